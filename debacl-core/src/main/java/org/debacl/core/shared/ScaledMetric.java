package org.debacl.core.shared;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import org.debacl.api.Execution;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.MetricProvider;
import org.debacl.core.component.metric.Cosine;
import org.debacl.core.component.metric.Euclidean;
import org.debacl.core.component.metric.FixedMetric;
import org.debacl.core.component.metric.Haversine;
import org.debacl.core.index.EuclideanSpace;
import org.jspecify.annotations.Nullable;

/**
 * A metric that learns nothing from the rows, with the one power of two by which all tasks scale
 * their points.
 */
public final class ScaledMetric implements Serializable {
  private static final long serialVersionUID = 1L;

  static final Map<String, MetricProvider> PROVIDERS =
      Map.of("euclidean", new Euclidean(), "cosine", new Cosine(), "haversine", new Haversine());

  /** Spark runs a task for each core, so a task keeps to its own thread. */
  static final Execution IN_TASK = Execution.defaults().withThreads(1);

  public final String spec;
  public final int columnCount;
  public final int dimension;
  // The least and greatest magnitudes, other than 0, of any embedded coordinate.
  public final double smallest;
  public final double largest;
  private transient volatile @Nullable EuclideanSpace emptySpace;

  public ScaledMetric(
      String spec, int columnCount, int dimension, double smallest, double largest) {
    this.spec = spec;
    this.columnCount = columnCount;
    this.dimension = dimension;
    this.smallest = smallest;
    this.largest = largest;
  }

  /** Returns the map from rows to points under the metric of this spec. */
  public static Geometry.Embedding embedding(String metric, int columnCount) {
    ComponentSpec spec = ComponentSpec.parse(metric);
    MetricProvider provider = Objects.requireNonNull(PROVIDERS.get(spec.name()));
    return ((FixedMetric) provider.create(provider.declaration().bind(spec)))
        .forColumns(columnCount);
  }

  /** Returns the points with these coordinates, which are already scaled. */
  public ScaledPoints points(double[] scaled) {
    return new ScaledPoints(emptySpace().withCoordinates(scaled));
  }

  /** Scales a copy of embedded points. */
  public ScaledPoints scale(double[] embedded) {
    return new ScaledPoints(emptySpace().withEmbedded(embedded.clone()));
  }

  private EuclideanSpace emptySpace() {
    EuclideanSpace known = emptySpace;
    if (known == null) {
      known = EuclideanSpace.empty(embedding(spec, columnCount), dimension, smallest, largest);
      emptySpace = known;
    }
    return known;
  }
}
