package org.debacl.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;

/** Rows of many columns whose clusters are known. */
public final class WideData {
  private WideData() {}

  /** Row i lies in group i % groups. The groups are far apart, at the corners of a simplex. */
  public static double[][] groups(Random random, int rows, int columns, int groups) {
    double[][] points = gaussian(random, rows, columns);
    for (int row = 0; row < rows; row++) {
      points[row][row % groups] += 9;
    }
    return points;
  }

  /** One standard Gaussian. */
  public static double[][] gaussian(Random random, int rows, int columns) {
    double[][] points = new double[rows][columns];
    for (double[] point : points) {
      Arrays.setAll(point, column -> random.nextGaussian());
    }
    return points;
  }

  /** An evenly filled square in a random plane, with noise in every column. */
  public static double[][] sheet(Random random, int rows, int columns, double noise) {
    return lifted(random, rows, columns, noise, t -> new double[] {t, random.nextDouble(), 0});
  }

  /** An evenly filled piece of a helix, with noise in every column. */
  public static double[][] curve(Random random, int rows, int columns, double noise) {
    return lifted(
        random, rows, columns, noise, t -> new double[] {t, Math.sin(4 * t), Math.cos(4 * t)});
  }

  private static double[][] lifted(
      Random random, int rows, int columns, double noise, DoubleFunction<double[]> shape) {
    double[][] axes = gaussian(random, 3, columns);
    double[][] points = gaussian(random, rows, columns);
    for (double[] point : points) {
      double[] at = shape.apply(random.nextDouble());
      Arrays.setAll(
          point,
          c -> noise * point[c] + at[0] * axes[0][c] + at[1] * axes[1][c] + at[2] * axes[2][c]);
    }
    return points;
  }
}
