package org.debacl.functional.embedding;

import java.util.Arrays;
import java.util.function.Function;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.settings.Arguments;
import org.debacl.api.spi.Context;
import org.debacl.api.spi.Geometry;
import org.debacl.functional.CurveSource;
import org.debacl.functional.Numbers;
import org.debacl.functional.Samples;

/** The times that all curves share, for the metrics that compare curves time by time. */
final class CommonGrid {
  private final String metric;
  private final CurveSource source;
  private final Execution execution;
  private final String firstName;
  private final double[] times;
  private final Samples design;
  private final double[] rootWeights;

  CommonGrid(Dataset training, Arguments arguments, Context context) {
    metric = arguments.spec().name();
    source = CurveSource.fit(training, arguments, context);
    execution = context.execution();
    firstName = CurveSource.name(training, 0);
    Curve first = source.curve(training, 0);
    times = CurveSource.times(first);
    design = Samples.of(first);
    for (int row = 1; row < training.rowCount(); row++) {
      curve(training, row);
    }
    requireTimes(2);
    double[] positions = design.positions();
    int last = positions.length - 1;
    rootWeights = new double[positions.length];
    Arrays.setAll(
        rootWeights,
        i -> Math.sqrt((positions[Math.min(last, i + 1)] - positions[Math.max(0, i - 1)]) / 2));
  }

  /** Returns samples at the grid's times. */
  Samples design() {
    return design;
  }

  void requireTimes(long count) {
    if (design.size() < count) {
      throw new InvalidSettingException(
          "'%s' needs curves with at least %s different times here, but %s has %s."
                  .formatted(metric, count, firstName, design.size())
              + " Give longer curves, or use dtw, frechet or hausdorff.");
    }
  }

  /**
   * Returns a vector whose norm, times {@link #weightedUnit}, is the trapezoid rule's L2 norm. The
   * weights are relative to the mean step, so inside an even grid they are 1 and round nothing.
   */
  double[] weighted(Samples samples) {
    double[] vector = concatenated(samples.means());
    Arrays.setAll(vector, i -> vector[i] * rootWeights[i % rootWeights.length]);
    return vector;
  }

  double weightedUnit() {
    return Math.sqrt(design.step());
  }

  static double[] concatenated(double[][] axes) {
    return Arrays.stream(axes).flatMapToDouble(Arrays::stream).toArray();
  }

  /** Maps each row to a vector, in parallel. */
  double[][] vectors(Dataset data, Function<Samples, double[]> map) {
    double[][] vectors = new double[data.rowCount()][];
    execution.forEachRange(
        "embedding",
        vectors.length,
        64,
        () ->
            (from, to) -> {
              for (int row = from; row < to; row++) {
                vectors[row] = map.apply(Samples.of(curve(data, row)));
              }
            });
    return vectors;
  }

  /** Returns the geometry whose distances are those between vectors, times a unit. */
  Geometry embedding(Function<Samples, double[]> map, double unit) {
    if (!(unit >= Double.MIN_NORMAL && unit <= Double.MAX_VALUE)) {
      throw new InvalidDataException(
          "With times in steps of %s, '%s' distances do not fit in a double. Rescale the times."
              .formatted(design.step(), metric));
    }
    return new Geometry.Embedding() {
      @Override
      public Points embed(Dataset data) {
        return Points.of(vectors(data, map));
      }

      @Override
      public double fromEuclidean(double distance) {
        return distance * unit;
      }
    };
  }

  private Curve curve(Dataset data, int row) {
    Curve curve = source.curve(data, row);
    double[] own = CurveSource.times(curve);
    if (own.length != times.length) {
      throw offGrid(data, row, own.length + " vertices", Integer.toString(times.length));
    }
    for (int vertex = 0; vertex < own.length; vertex++) {
      if (own[vertex] != times[vertex]) {
        throw offGrid(
            data,
            row,
            "vertex " + vertex + " at time " + Numbers.text(own[vertex]),
            "it at " + Numbers.text(times[vertex]));
      }
    }
    return curve;
  }

  private InvalidDataException offGrid(Dataset data, int row, String has, String firstHas) {
    return new InvalidDataException(
        "'%s' needs curves on a common grid, but %s has %s and training %s has %s."
                .formatted(metric, CurveSource.name(data, row), has, firstName, firstHas)
            + " Add --transform resample, or use a metric for polylines such as mdf or dtw.");
  }
}
