package org.debacl.functional;

import org.debacl.api.data.Curve;
import org.debacl.api.internal.ColumnTimes;

/** Places new vertices on the straight segments of a curve. */
public final class Resampling {
  /** The most vertices that a parameter may ask for. */
  public static final int MAX_POINTS = 1_000_000;

  private Resampling() {}

  /** Returns vertices in equal steps of arc length, from end to end. */
  public static Curve byLength(Curve curve, int count) {
    double scale = Numbers.unitScale(Numbers.magnitude(curve.coordinates()));
    double[] lengths = new double[curve.vertexCount()];
    for (int vertex = 1; vertex < lengths.length; vertex++) {
      double squared = 0;
      for (int axis = 0; axis < curve.dimension(); axis++) {
        double step = (curve.get(vertex, axis) - curve.get(vertex - 1, axis)) * scale;
        squared += step * step;
      }
      lengths[vertex] = lengths[vertex - 1] + Math.sqrt(squared);
    }
    return evenly(Samples.of(curve, lengths), count);
  }

  /** Returns vertices in equal steps from the first time of the samples to their last. */
  public static Curve evenly(Samples samples, int count) {
    double[] times = samples.times();
    return at(samples, ColumnTimes.evenlySpaced(times[0], times[times.length - 1], count));
  }

  /** Returns the vertices at these rising times. Beyond its ends a curve stands still. */
  public static Curve at(Samples samples, double[] newTimes) {
    double[] times = samples.times();
    double[] coordinates = new double[Math.multiplyExact(newTimes.length, samples.means().length)];
    int cell = 0;
    int before = 0;
    for (double time : newTimes) {
      while (before + 1 < times.length && times[before + 1] <= time) {
        before++;
      }
      int after = time > times[before] ? Math.min(before + 1, times.length - 1) : before;
      double share = after == before ? 0 : (time - times[before]) / (times[after] - times[before]);
      for (double[] axis : samples.means()) {
        coordinates[cell++] = axis[before] + share * (axis[after] - axis[before]);
      }
    }
    return Curve.of(coordinates, samples.means().length);
  }
}
