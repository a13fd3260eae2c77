package org.debacl.core.primitive;

import org.debacl.api.internal.FixedPointSum;
import org.debacl.api.internal.Weights;

/**
 * The mean and standard deviation of some values, whatever their order and magnitude.
 *
 * @param mean the mean
 * @param deviation the root mean square distance from the mean
 */
public record Moments(double mean, double deviation) {
  /** Summarizes one or more finite values. */
  public static Moments of(double[] values) {
    return of(values, Weights.ones(values.length));
  }

  /** Summarizes values whose weights are above 0. */
  public static Moments of(double[] values, Weights weights) {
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
    for (int i = 0; i < values.length; i++) {
      shares.add((values[i] - low) / range, weights.get(i));
    }
    double mean = low + range * (shares.value() / weights.total());
    FixedPointSum squares = new FixedPointSum();
    for (int i = 0; i < values.length; i++) {
      double share = (values[i] - mean) / range;
      squares.add(share * share, weights.get(i));
    }
    return new Moments(mean, range * Math.sqrt(squares.value() / weights.total()));
  }
}
