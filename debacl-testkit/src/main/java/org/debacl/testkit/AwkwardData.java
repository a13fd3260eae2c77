package org.debacl.testkit;

import java.util.Arrays;
import java.util.Random;

/** Seeded data with the ties, copies and scales that break neighbor searches. */
public enum AwkwardData {
  /** Four Gaussian groups. */
  BLOBS,
  /** The same, rounded to whole numbers. */
  LATTICE,
  /** A few distinct rows, each many times. */
  FEW_VALUES,
  /** Zeros and ones. */
  BINARY,
  /** Tight groups whose coordinates share most digits. */
  FAR_FROM_ORIGIN,
  /** Groups whose sizes differ by factors of 1e25. */
  MIXED_SCALES,
  /** Evenly spaced rows, in order. */
  SORTED_LINE,
  /** Groups, and a few rows very far away. */
  STRAYS;

  /** Draws rows of this kind. */
  public double[][] draw(Random random, int rows, int columns) {
    double[][] centers = new double[4][];
    Arrays.setAll(centers, center -> random.doubles(columns, -6, 6).toArray());
    double[][] points = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      int group = random.nextInt(centers.length);
      for (int column = 0; column < columns; column++) {
        double noise = random.nextGaussian();
        double center = centers[group][column];
        points[row][column] =
            switch (this) {
              case BLOBS -> center + noise;
              case LATTICE -> Math.rint(center + 1.5 * noise);
              case FEW_VALUES -> row % 3 == 0 ? center : Math.rint((center + noise) / 4);
              case BINARY -> noise > 0.5 ? 1 : 0;
              case FAR_FROM_ORIGIN -> 1e8 * (1 + group) + 1e-3 * noise;
              case MIXED_SCALES -> (center + noise) * Math.pow(1e25, group - 2);
              case SORTED_LINE -> column == 0 ? 0.1 * row : 7;
              case STRAYS -> (center + noise) * (row % 50 == 7 ? 1e9 : 1);
            };
      }
    }
    return points;
  }

  /** Draws rows of a random kind, number and width. */
  public static double[][] any(Random random, int mostRows) {
    int[] widths = {1, 2, 2, 3, 5, 9, 20};
    return values()[random.nextInt(values().length)].draw(
        random, 2 + random.nextInt(mostRows - 1), widths[random.nextInt(widths.length)]);
  }

  /** Draws a k that suits the rows, mostly a small one. */
  public static int anyK(Random random, int rows) {
    return 2 + random.nextInt(Math.min(rows - 1, random.nextInt(8) == 0 ? rows : 10));
  }
}
