package org.debacl.api.internal;

import java.util.Arrays;

/** Values in rising order, with the weight at or below each. Immutable. */
public final class WeightedRanks {
  private final double[] rising;
  private final double[] cumulative;
  private final boolean areWhole;

  /** Takes one or more values, none of them NaN or -0.0, and a weight for each. */
  public WeightedRanks(double[] values, Weights weights) {
    rising = values.clone();
    Arrays.sort(rising);
    cumulative = new double[rising.length];
    for (int i = 0; i < values.length; i++) {
      cumulative[weights.areOnes() ? i : countUpTo(rising, values[i]) - 1] += weights.get(i);
    }
    for (int i = 1; i < cumulative.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
    areWhole = weights.areWhole();
  }

  /** Returns how many of some rising values do not exceed a limit. */
  public static int countUpTo(double[] rising, double limit) {
    int low = 0;
    for (int high = rising.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (rising[middle] <= limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public double total() {
    return cumulative[cumulative.length - 1];
  }

  public double weightAtOrBelow(double value) {
    int count = countUpTo(rising, value);
    return count == 0 ? 0 : cumulative[count - 1];
  }

  /** Returns the least value with this weight, or at least some, at or below it. */
  public double valueAt(double weight) {
    int below = countUpTo(cumulative, Math.max(0, Math.nextDown(weight)));
    return rising[Math.min(rising.length - 1, below)];
  }

  /** Returns the value at ⌊share (n − 1)⌋ among n copies, or else at that share of the weight. */
  public double quantile(double share) {
    return valueAt(areWhole ? Math.floor(share * (total() - 1)) + 1 : share * total());
  }

  /** Returns the middle value, the upper one of two. */
  public double median() {
    return valueAt(Math.nextUp(total() / 2));
  }
}
