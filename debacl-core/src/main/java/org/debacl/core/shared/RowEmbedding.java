package org.debacl.core.shared;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Weights;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.ComponentProvider;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.MetricProvider;
import org.debacl.api.spi.TransformProvider;
import org.debacl.core.component.metric.Cosine;
import org.debacl.core.component.metric.Euclidean;
import org.debacl.core.component.metric.FixedMetric;
import org.debacl.core.component.metric.Haversine;
import org.debacl.core.component.transform.Arcsinh;
import org.debacl.core.component.transform.Jitter;
import org.debacl.core.component.transform.Standardize;

/**
 * The way from rows as they are given to the points that are searched. Every argument is written
 * out, so each task can take it alone.
 *
 * @param transforms the specs of the transforms, in turn
 * @param metric the spec of the metric
 */
public record RowEmbedding(List<String> transforms, String metric, int columnCount)
    implements Serializable {
  static final Map<String, TransformProvider> TRANSFORMS =
      Map.of("standardize", new Standardize(), "jitter", new Jitter(), "arcsinh", new Arcsinh());
  static final Map<String, MetricProvider> METRICS =
      Map.of("euclidean", new Euclidean(), "cosine", new Cosine(), "haversine", new Haversine());

  /** Takes resolved settings. */
  public static RowEmbedding of(Settings settings, int columnCount) {
    return new RowEmbedding(
        settings.get(Kind.TRANSFORM).stream().map(ComponentSpec::toString).toList(),
        settings.get(Kind.METRIC).get(0).toString(),
        columnCount);
  }

  private static <T> T create(Map<String, ? extends ComponentProvider<T>> providers, String text) {
    ComponentSpec spec = ComponentSpec.parse(text);
    ComponentProvider<T> provider = Objects.requireNonNull(providers.get(spec.name()));
    return provider.create(provider.declaration().bind(spec));
  }

  Geometry.Embedding geometry() {
    return ((FixedMetric) create(METRICS, metric)).forColumns(columnCount);
  }

  /** Returns the rows after the transforms, with their weights. */
  Points transform(Points rows) {
    Dataset changed = rows;
    for (String spec : transforms) {
      changed = create(TRANSFORMS, spec).fit(changed, InTask.CONTEXT).apply(changed);
    }
    return rows.isWeighted()
        ? ((Points) changed).withWeights(Weights.givenIn(rows))
        : (Points) changed;
  }

  /** Returns the points, one after another. */
  public double[] embed(Points rows) {
    return geometry().embed(transform(rows)).values();
  }

  /** Throws {@link InvalidSettingException} if the steps do not suit the number of columns. */
  public void checkColumns() {
    Points ones =
        Points.wrap(DoubleStream.generate(() -> 1).limit(columnCount).toArray(), columnCount);
    transform(ones);
    geometry().embed(ones);
  }
}
