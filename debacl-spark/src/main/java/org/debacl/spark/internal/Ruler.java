package org.debacl.spark.internal;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import org.debacl.api.Execution;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Context;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.MetricProvider;
import org.debacl.core.component.metric.Cosine;
import org.debacl.core.component.metric.Euclidean;
import org.debacl.core.component.metric.Haversine;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.index.Space;
import org.jspecify.annotations.Nullable;

/** The metric, with the one power of two by which all cells scale their points. */
final class Ruler implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Metrics that learn nothing from the rows, so that each task can make its own. */
  static final Map<String, MetricProvider> METRICS =
      Map.of("euclidean", new Euclidean(), "cosine", new Cosine(), "haversine", new Haversine());

  /** Spark runs a task for each core, so a task keeps to its own thread. */
  static final Execution IN_TASK = Execution.defaults().withThreads(1);

  final String metric;
  final int columnCount;
  // The least and greatest magnitudes, other than 0, of any embedded coordinate.
  final double smallest;
  final double largest;
  final int dimension;
  private transient volatile @Nullable EuclideanSpace template;

  Ruler(String metric, int columnCount, int dimension, double smallest, double largest) {
    this.metric = metric;
    this.columnCount = columnCount;
    this.dimension = dimension;
    this.smallest = smallest;
    this.largest = largest;
  }

  static Geometry.Embedding embedding(String metric, int columnCount) {
    ComponentSpec spec = ComponentSpec.parse(metric);
    MetricProvider provider = Objects.requireNonNull(METRICS.get(spec.name()));
    return (Geometry.Embedding)
        provider
            .create(provider.declaration().bind(spec))
            .fit(Points.wrap(new double[columnCount], columnCount), new Silence());
  }

  /** Returns the space of coordinates that are already scaled. */
  EuclideanSpace space(double[] scaled) {
    return template().withCoordinates(scaled);
  }

  /** Scales embedded points. */
  EuclideanSpace scale(double[] embedded) {
    return embedded.length == 0
        ? space(embedded)
        : template().prepare(Points.wrap(embedded, dimension), IN_TASK);
  }

  /** Core chooses the scale from the extremes alone, so two points stand for all the data. */
  private EuclideanSpace template() {
    EuclideanSpace known = template;
    if (known == null) {
      double[] extremes = new double[2 * dimension];
      extremes[0] = Math.min(smallest, largest);
      extremes[1] = largest;
      Geometry embedded = new Embedded(embedding(metric, columnCount));
      known = (EuclideanSpace) Space.of(embedded, Points.wrap(extremes, dimension), IN_TASK);
      template = known;
    }
    return known;
  }

  private record Embedded(Geometry.Embedding metric) implements Geometry.Embedding {
    @Override
    public Points embed(Dataset points) {
      return (Points) points;
    }

    @Override
    public double fromEuclidean(double distance) {
      return metric.fromEuclidean(distance);
    }
  }

  /** These metrics neither warn nor choose. */
  private static final class Silence implements Context {
    @Override
    public Execution execution() {
      return IN_TASK;
    }

    @Override
    public void warn(String message) {}

    @Override
    public <T> void resolve(Parameter<T> parameter, T value) {}
  }
}
