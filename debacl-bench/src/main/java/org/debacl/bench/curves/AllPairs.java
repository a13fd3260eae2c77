package org.debacl.bench.curves;

import java.util.Arrays;
import java.util.function.Supplier;
import org.debacl.api.Execution;

/** The baseline: finds every r_k by measuring each pair of rows once, on all threads. */
final class AllPairs {
  /** One thread's way to measure two rows. */
  interface Distance {
    double between(int rowA, int rowB);
  }

  private AllPairs() {}

  static double[] radii(int rows, int k, Execution execution, Supplier<Distance> distances) {
    double[][] nearest = new double[rows][k];
    for (double[] list : nearest) {
      Arrays.fill(list, 1, k, Double.POSITIVE_INFINITY);
    }
    execution.forEachRange(
        "all pairs",
        rows,
        8,
        () -> {
          Distance distance = distances.get();
          return (from, to) -> {
            for (int a = from; a < to; a++) {
              for (int b = a + 1; b < rows; b++) {
                double value = distance.between(a, b);
                offer(nearest[a], value);
                offer(nearest[b], value);
              }
            }
          };
        });
    return Arrays.stream(nearest).mapToDouble(list -> list[k - 1]).toArray();
  }

  private static void offer(double[] sorted, double distance) {
    int place = sorted.length - 1;
    // The last entry only falls, so a stale reading costs a needless lock and nothing else.
    if (distance < sorted[place]) {
      synchronized (sorted) {
        if (distance < sorted[place]) {
          for (; sorted[place - 1] > distance; place--) {
            sorted[place] = sorted[place - 1];
          }
          sorted[place] = distance;
        }
      }
    }
  }
}
