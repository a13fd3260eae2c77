package org.debacl.bench.speed;

import java.util.Arrays;
import org.debacl.core.primitive.Sorting;

/** Times work inside this JVM, once it has been compiled. */
final class Warm {
  private static final int RUNS = 3;
  private static final int UNTIMED_RUNS = 2;

  private Warm() {}

  /**
   * Runs the jobs in turn, twice untimed and then three times, and returns the median seconds of
   * each.
   */
  static double[] medians(Runnable... jobs) {
    for (int run = 0; run < UNTIMED_RUNS; run++) {
      Arrays.stream(jobs).forEach(Runnable::run);
    }
    double[][] seconds = new double[jobs.length][RUNS];
    for (int run = 0; run < RUNS; run++) {
      for (int i = 0; i < jobs.length; i++) {
        long start = System.nanoTime();
        jobs[i].run();
        seconds[i][run] = (System.nanoTime() - start) / 1e9;
      }
    }
    return Arrays.stream(seconds).mapToDouble(Sorting::median).toArray();
  }
}
