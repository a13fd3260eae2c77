package org.debacl.bench.speed;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.debacl.Debacl;
import org.debacl.api.model.Model;

/** Times {@code predict} on one row at a time, as a service calls it. */
public final class Latency {
  private static final int CALLS = 50_000;
  private static final int ROUNDS = 5;

  private Latency() {}

  /** Prints the mean time of a call in the median round, for each size of model. */
  public static void main(String[] arguments) {
    System.out.println("| Training rows | Settings | Microseconds a call |\n|--:|---|--:|");
    for (int rows : new int[] {1_000, 1_000_000}) {
      double[][] points = draw(rows, 1);
      time(rows, "`--k 20`", Debacl.builder().k(20).build().fit(points));
      time(rows, "none", Debacl.builder().build().fit(points));
    }
  }

  /** Four Gaussians in the plane. */
  private static double[][] draw(int rows, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, rows)
        .mapToObj(
            row ->
                new double[] {
                  random.nextGaussian() + 5 * (row % 2), random.nextGaussian() + 5 * (row / 2 % 2)
                })
        .toArray(double[][]::new);
  }

  private static void time(int rows, String settings, Model model) {
    double[][] queries = draw(CALLS, 2);
    double[] microseconds = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      for (double[] query : queries) {
        model.predict(new double[][] {query}).cluster(0);
      }
      microseconds[round] = (System.nanoTime() - start) / 1e3 / CALLS;
    }
    Arrays.sort(microseconds);
    System.out.printf(
        Locale.ROOT, "| %,d | %s | %.1f |%n", rows, settings, microseconds[ROUNDS / 2]);
  }
}
