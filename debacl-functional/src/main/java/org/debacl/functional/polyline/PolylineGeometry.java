package org.debacl.functional.polyline;

import java.util.Optional;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Dataset;
import org.debacl.api.internal.Sketcher;
import org.debacl.api.settings.Arguments;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.Metric;
import org.debacl.functional.CurveSource;
import org.debacl.functional.Numbers;

/** Fits a {@link PolylineMeasure} to data: reads rows as polylines and scales them into range. */
final class PolylineGeometry<P extends Polyline>
    implements Geometry.Pairwise<P>, Sketcher.Source<P> {
  // Data within these magnitudes is left as it is. Larger data is brought down no further than it
  // must be, so that ordinary curves beside a huge one keep their distances.
  private static final double SMALLEST_UNSCALED = 0x1p-100;
  private static final double LARGEST_UNSCALED = 0x1p400;

  /** The greatest magnitude at which sums of squares still fit. */
  private static final double LARGEST_SAFE = 0x1p490;

  private final PolylineMeasure<P> measure;
  private final CurveSource source;
  private final boolean readsGraphs;
  private final double scale;
  private final double inverseScale;

  private PolylineGeometry(
      PolylineMeasure<P> measure, CurveSource source, boolean readsGraphs, Dataset training) {
    this.measure = measure;
    this.source = source;
    this.readsGraphs = readsGraphs;
    double magnitude = 0;
    for (int row = 0; row < training.rowCount(); row++) {
      magnitude = Math.max(magnitude, Numbers.magnitude(curve(training, row).coordinates()));
    }
    if (magnitude > LARGEST_UNSCALED) {
      scale = Numbers.unitScale(magnitude) * LARGEST_UNSCALED;
    } else {
      scale = magnitude < SMALLEST_UNSCALED ? Numbers.unitScale(magnitude) : 1;
    }
    inverseScale = 1 / scale;
  }

  /** Returns the metric that takes a row of a table as the sequence of its values. */
  static Metric ofSequences(PolylineMeasure<?> measure, Arguments arguments) {
    return (training, context) ->
        new PolylineGeometry<>(
            measure, CurveSource.fit(training, arguments, context), false, training);
  }

  /** Returns the metric that takes a row of a table as its graph, the points (time, value). */
  static Metric ofShapes(PolylineMeasure<?> measure, Arguments arguments) {
    return (training, context) -> {
      CurveSource source = CurveSource.fit(training, arguments, context);
      if (!source.isTable() && source.dimension() == 1 && !measure.keepsDirection()) {
        context.warn(
            "'%s' ignores time, so a series that rises is like one that falls. Leave out --metric, or give dtw."
                .formatted(arguments.spec().name()));
      }
      return new PolylineGeometry<>(measure, source, source.isTable(), training);
    };
  }

  @Override
  public P prepare(Dataset data, int row) {
    Curve curve = measure.outline(curve(data, row));
    int stride = Math.max(Vertices.MIN_STRIDE, curve.dimension());
    double[] cells = new double[curve.vertexCount() * stride];
    for (int vertex = 0; vertex < curve.vertexCount(); vertex++) {
      for (int axis = 0; axis < curve.dimension(); axis++) {
        cells[vertex * stride + axis] = curve.get(vertex, axis) * scale;
      }
    }
    if (Numbers.magnitude(cells) > LARGEST_SAFE) {
      throw new InvalidDataException(
          "The new %s is too large to compare with the training curves. Check its units."
              .formatted(CurveSource.name(data, row)));
    }
    return measure.prepare(cells, stride);
  }

  private Curve curve(Dataset data, int row) {
    Curve curve = source.curve(data, row);
    if (!readsGraphs) {
      return curve;
    }
    double[] times = CurveSource.times(curve);
    double[] graph = new double[2 * times.length];
    for (int vertex = 0; vertex < times.length; vertex++) {
      graph[2 * vertex] = times[vertex];
      graph[2 * vertex + 1] = curve.get(vertex, 0);
    }
    return Curve.of(graph, 2);
  }

  @Override
  public double distance(P a, P b) {
    return measure.distance(a, b, Double.POSITIVE_INFINITY) * inverseScale;
  }

  @Override
  public double distance(P a, P b, double limit) {
    // MIN_NORMAL covers a distance that rounds down to the limit as it is scaled back.
    double cutoff = (limit + Double.MIN_NORMAL) * scale * Vertices.WIDENING + (a.slack + b.slack);
    double distance = measure.distance(a, b, cutoff);
    return distance == PolylineMeasure.BEYOND ? Double.MAX_VALUE : distance * inverseScale;
  }

  @Override
  public double estimate(P a, P b) {
    return measure.estimate(a, b) * inverseScale;
  }

  @Override
  public boolean obeysTriangleInequality() {
    return measure.obeysTriangleInequality();
  }

  @Override
  public Optional<Sketcher<P>> sketcher() {
    return measure.sketcher(inverseScale);
  }
}
