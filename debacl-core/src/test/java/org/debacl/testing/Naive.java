package org.debacl.testing;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;

/** Distances and neighbors, straight from their definitions. */
public final class Naive {
  private Naive() {}

  /** The Euclidean distance. */
  public static double euclidean(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return Math.sqrt(sum);
  }

  /** All Euclidean distances. */
  public static double[][] distances(double[][] points) {
    return distances(points, Naive::euclidean);
  }

  /** All distances under a function. */
  public static double[][] distances(
      double[][] points, ToDoubleBiFunction<double[], double[]> metric) {
    return Arrays.stream(points)
        .map(a -> Arrays.stream(points).mapToDouble(b -> metric.applyAsDouble(a, b)).toArray())
        .toArray(double[][]::new);
  }

  /** Each row's r_k, counting itself. */
  public static double[] radii(double[][] distances, int k) {
    return Arrays.stream(distances)
        .mapToDouble(row -> Arrays.stream(row).sorted().toArray()[k - 1])
        .toArray();
  }

  /** Minus each value. */
  public static double[] negated(double[] values) {
    return Arrays.stream(values).map(value -> 0.0 - value).toArray();
  }
}
