package org.debacl.bench.data;

import java.util.Arrays;
import java.util.Random;
import org.debacl.api.data.Points;

/**
 * Rows like the embeddings of texts: floats of length 1, in topics that belong to themes. A topic
 * spreads along a few directions of its own, and a little along all.
 */
public final class Topics {
  /** Row i is of topic i % topics, and that of theme topic / this. */
  public static final int TOPICS_PER_THEME = 4;

  private static final int DIRECTIONS = 16;
  private static final double TOPIC_OFFSET = 0.55;
  private static final double SPREAD = 0.16;
  private static final double NOISE = 0.2;

  private Topics() {}

  /** Draws rows. Fewer rows of the same topics and columns are the first of more. */
  public static Points draw(int rows, int columns, int topics) {
    Random random = new Random(1);
    double[][] themes = gaussian(random, topics / TOPICS_PER_THEME + 1, columns);
    double[][] offsets = gaussian(random, topics, columns);
    double[][] directions = gaussian(random, topics * DIRECTIONS, columns);
    float[] values = new float[rows * columns];
    double[] point = new double[columns];
    for (int row = 0; row < rows; row++) {
      int topic = row % topics;
      Arrays.setAll(point, column -> NOISE * random.nextGaussian());
      add(point, 1, themes[topic / TOPICS_PER_THEME]);
      add(point, TOPIC_OFFSET, offsets[topic]);
      for (int i = 0; i < DIRECTIONS; i++) {
        add(point, SPREAD * random.nextGaussian(), directions[topic * DIRECTIONS + i]);
      }
      double length = Math.sqrt(Arrays.stream(point).map(value -> value * value).sum());
      for (int column = 0; column < columns; column++) {
        values[row * columns + column] = (float) (point[column] / length);
      }
    }
    return Points.wrap(values, columns);
  }

  private static void add(double[] sum, double factor, double[] vector) {
    for (int column = 0; column < sum.length; column++) {
      sum[column] += factor * vector[column];
    }
  }

  private static double[][] gaussian(Random random, int rows, int columns) {
    double[][] points = new double[rows][columns];
    for (double[] point : points) {
      Arrays.setAll(point, column -> random.nextGaussian());
    }
    return points;
  }
}
