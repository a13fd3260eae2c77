package org.debacl.core.primitive;

import org.debacl.api.internal.FixedPointSum;

/**
 * The mean and standard deviation of some values, whatever their order and magnitude.
 *
 * @param mean the mean
 * @param deviation the root mean square distance from the mean
 */
public record Moments(double mean, double deviation) {
  /** Summarizes one or more finite values. */
  public static Moments of(double[] values) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    double range = high - low;
    if (range == 0) {
      return new Moments(low, 0);
    }
    FixedPointSum shares = new FixedPointSum();
    for (double value : values) {
      shares.add((value - low) / range, 1);
    }
    double mean = low + range * (shares.value() / values.length);
    FixedPointSum squares = new FixedPointSum();
    for (double value : values) {
      double share = (value - mean) / range;
      squares.add(share * share, 1);
    }
    return new Moments(mean, range * Math.sqrt(squares.value() / values.length));
  }
}
