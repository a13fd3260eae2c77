package org.debacl.bench.data;

import java.util.Arrays;
import java.util.Random;
import org.debacl.api.data.Points;

/** The kinds of benchmark data. */
public enum Shape {
  /** Ten unit Gaussians with centers uniform in [-10, 10]^d. */
  CLUSTERED,
  /** One unit Gaussian. */
  GAUSSIAN,
  /** The unit cube. */
  UNIFORM,
  /** A three-dimensional Gaussian, mapped linearly into d dimensions, with a trace of noise. */
  LOW_RANK;

  private static final int CLUSTERS = 10;
  private static final int RANK = 3;

  /** Returns the same rows on every call. */
  public Points draw(int rows, int columns) {
    Random random = new Random(columns);
    double[] centers = random.doubles((long) CLUSTERS * columns, -10, 10).toArray();
    double[] values = new double[Math.multiplyExact(rows, columns)];
    double[] factors = new double[RANK];
    for (int row = 0; row < rows; row++) {
      int cluster = random.nextInt(CLUSTERS);
      if (this == LOW_RANK) {
        Arrays.setAll(factors, unused -> random.nextGaussian());
      }
      for (int column = 0; column < columns; column++) {
        values[row * columns + column] =
            switch (this) {
              case CLUSTERED -> centers[cluster * columns + column] + random.nextGaussian();
              case GAUSSIAN -> random.nextGaussian();
              case UNIFORM -> random.nextDouble();
              case LOW_RANK ->
                  factors[0] * centers[column]
                      + factors[1] * centers[columns + column]
                      + factors[2] * centers[2 * columns + column]
                      + 1e-3 * random.nextGaussian();
            };
      }
    }
    return Points.wrap(values, columns);
  }
}
