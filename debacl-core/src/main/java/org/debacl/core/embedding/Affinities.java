package org.debacl.core.embedding;

import org.debacl.core.floatsearch.NearestLists;

/**
 * Weighs a row's neighbors by exp(−(d − d_nearest) / σ), with σ such that the weights have one sum
 * for every row (McInnes, Healy and Melville 2018). So tight and loose groups hold together alike.
 */
final class Affinities {
  private static final int MOST_STEPS = 30;
  private static final double TOLERANCE = 1e-3;

  private Affinities() {}

  /** Writes the weights of a row's full list, nearest first, from this offset on. */
  static void of(NearestLists lists, int row, float[] weights, int offset) {
    int k = lists.capacity();
    double[] gaps = new double[k];
    double nearest = Math.sqrt(lists.square(row, 0));
    for (int rank = 0; rank < k; rank++) {
      gaps[rank] = Math.sqrt(lists.square(row, rank)) - nearest;
    }
    double wanted = StrictMath.log(k + 1) / StrictMath.log(2);
    // Newton's method on 1/σ. The sum is convex, so it comes down to the target from above.
    double rate = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double sum = 0;
      double slope = 0;
      for (int rank = 0; rank < k; rank++) {
        double weight = decay(rate * gaps[rank]);
        weights[offset + rank] = (float) weight;
        sum += weight;
        slope += weight * gaps[rank];
      }
      if (sum - wanted < TOLERANCE * wanted || slope == 0) {
        return;
      }
      rate += (sum - wanted) / slope;
    }
  }

  /** Close to exp(−x), in arithmetic that is quick and the same on every JVM. */
  private static double decay(double x) {
    double power = 1 + x / 64;
    for (int doubling = 0; doubling < 6; doubling++) {
      power *= power;
    }
    return 1 / power;
  }
}
