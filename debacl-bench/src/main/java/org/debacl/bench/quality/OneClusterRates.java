package org.debacl.bench.quality;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.debacl.Debacl;
import org.debacl.api.data.Points;
import org.debacl.api.model.Pipeline;

/**
 * Prints how often the defaults find one cluster in a single Gaussian or a uniform cube, as a
 * Markdown table. Each argument is {@code ROWS:DRAWS}. Draws are seeded, so a run repeats exactly.
 */
public final class OneClusterRates {
  private static final String[] DEFAULT_SIZES = {
    "300:2000", "400:2000", "1000:2000", "3000:1000", "10000:200", "30000:100", "100000:60"
  };
  private static final int[] DIMENSIONS = {1, 2, 5};

  private enum Shape {
    GAUSSIAN,
    CUBE
  }

  private OneClusterRates() {}

  /** Runs the draws on one thread. */
  public static void main(String[] arguments) {
    Pipeline pipeline = Debacl.builder().threads(1).build();
    StringJoiner header = row().add("Rows").add("Draws");
    for (Shape shape : Shape.values()) {
      for (int dimension : DIMENSIONS) {
        header.add((shape == Shape.CUBE ? "Cube " : "Gaussian ") + dimension + "-D");
      }
    }
    System.out.println(header);
    System.out.println("|--:".repeat(2 + Shape.values().length * DIMENSIONS.length) + "|");
    for (String size : arguments.length == 0 ? DEFAULT_SIZES : arguments) {
      String[] parts = size.split(":", 2);
      int rows = Integer.parseInt(parts[0]);
      int draws = Integer.parseInt(parts[1]);
      StringJoiner line = row().add(parts[0]).add(parts[1]);
      for (Shape shape : Shape.values()) {
        for (int dimension : DIMENSIONS) {
          double percent = 100.0 * countSingle(pipeline, shape, rows, dimension, draws) / draws;
          line.add(String.format(Locale.ROOT, "%.1f", percent));
        }
      }
      System.out.println(line);
    }
  }

  private static StringJoiner row() {
    return new StringJoiner(" | ", "| ", " |");
  }

  private static int countSingle(
      Pipeline pipeline, Shape shape, int rows, int dimension, int draws) {
    SplittableRandom seeds = new SplittableRandom(31L * rows + dimension);
    int single = 0;
    for (int draw = 0; draw < draws; draw++) {
      Random random = new Random(seeds.nextLong());
      double[] values = new double[rows * dimension];
      Arrays.setAll(
          values, cell -> shape == Shape.CUBE ? random.nextDouble() : random.nextGaussian());
      // The default labeler makes a cluster of every leaf.
      single += pipeline.fit(Points.wrap(values, dimension)).tree().leaves().size() == 1 ? 1 : 0;
    }
    return single;
  }
}
