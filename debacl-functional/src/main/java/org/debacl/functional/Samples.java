package org.debacl.functional;

import java.util.Arrays;
import org.debacl.api.data.Curve;

/**
 * A curve as a function of time: vertices that share a time are merged into their mean. The arrays
 * are not copied, and nobody changes them.
 *
 * @param times the distinct times, rising
 * @param counts the number of vertices at each time
 * @param means the mean at each time, axis by axis
 */
public record Samples(double[] times, int[] counts, double[][] means) {
  /** Times closer than this share of the whole span differ by little more than rounding. */
  private static final double SAME_TIME = 1e-13;

  /** Samples a curve at its own times, or at 0, 1, ... if it has none. */
  public static Samples of(Curve curve) {
    return of(curve, CurveSource.times(curve));
  }

  /** Samples a curve whose vertices have these times, which never fall. */
  public static Samples of(Curve curve, double[] vertexTimes) {
    double tolerance = SAME_TIME * (vertexTimes[vertexTimes.length - 1] - vertexTimes[0]);
    double[] times = new double[vertexTimes.length];
    int[] counts = new int[vertexTimes.length];
    double[][] means = new double[curve.dimension()][vertexTimes.length];
    int last = -1;
    for (int vertex = 0; vertex < vertexTimes.length; vertex++) {
      if (last < 0 || vertexTimes[vertex] - times[last] > tolerance) {
        times[++last] = vertexTimes[vertex];
      }
      counts[last]++;
      for (int axis = 0; axis < means.length; axis++) {
        means[axis][last] += (curve.get(vertex, axis) - means[axis][last]) / counts[last];
      }
    }
    for (int axis = 0; axis < means.length; axis++) {
      means[axis] = Arrays.copyOf(means[axis], last + 1);
    }
    return new Samples(Arrays.copyOf(times, last + 1), Arrays.copyOf(counts, last + 1), means);
  }

  /** Returns the number of distinct times. */
  public int size() {
    return times.length;
  }

  /** Returns the mean step between two or more distinct times. */
  public double step() {
    return (times[size() - 1] - times[0]) / (size() - 1);
  }

  /** Returns the times in steps from the first, which keeps their powers in range. */
  public double[] positions() {
    double step = step();
    return Arrays.stream(times).map(time -> (time - times[0]) / step).toArray();
  }

  /** Returns whether the other samples were taken at the same times, and as often. */
  public boolean hasDesignOf(Samples other) {
    return Arrays.equals(times, other.times) && Arrays.equals(counts, other.counts);
  }

  /** Returns samples with other values at the same times. */
  public Samples withMeans(double[][] values) {
    return new Samples(times, counts, values);
  }

  /** Returns the samples with their values multiplied by a factor. */
  public Samples scaled(double factor) {
    return withMeans(
        Arrays.stream(means).map(axis -> Numbers.scaled(axis, factor)).toArray(double[][]::new));
  }

  /** Returns coordinates, vertex after vertex, that repeat each mean for each of its vertices. */
  public double[] vertices() {
    double[] coordinates = new double[Arrays.stream(counts).sum() * means.length];
    int cell = 0;
    for (int sample = 0; sample < size(); sample++) {
      for (int copy = 0; copy < counts[sample]; copy++) {
        for (double[] axis : means) {
          coordinates[cell++] = axis[sample];
        }
      }
    }
    return coordinates;
  }

  /** Returns the sum of squared differences from a curve's vertices, each first scaled. */
  public double residualSumOfSquares(Curve curve, double scale) {
    double[] fitted = vertices();
    double[] observed = curve.coordinates();
    double sum = 0;
    for (int cell = 0; cell < fitted.length; cell++) {
      double residual = (fitted[cell] - observed[cell]) * scale;
      sum += residual * residual;
    }
    return sum;
  }
}
