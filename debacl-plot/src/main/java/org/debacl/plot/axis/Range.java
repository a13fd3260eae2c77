package org.debacl.plot.axis;

import java.util.stream.DoubleStream;

/** An interval of positive length that maps to positions from 0 to 1. */
public record Range(double low, double high) {
  /** Returns the range between two values, widened if they are equal. */
  public static Range between(double low, double high) {
    if (high / 2 > low / 2) {
      return new Range(low, high);
    }
    double margin = Math.abs(low) < Double.MIN_NORMAL ? 1 : Math.abs(low) / 10;
    return new Range(
        Math.max(-Double.MAX_VALUE, low - margin), Math.min(Double.MAX_VALUE, high + margin));
  }

  /** Returns the range of one or more values. */
  public static Range of(double[] values) {
    double low = values[0];
    double high = low;
    for (double value : values) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    return between(low, high);
  }

  /**
   * Returns the range of the middle 99% of the values that are numbers, which a few cannot stretch.
   */
  public static Range inner(double[] values) {
    double[] rising = DoubleStream.of(values).filter(Double::isFinite).sorted().toArray();
    if (rising.length == 0) {
      return new Range(0, 1);
    }
    int tail = rising.length / 200;
    return rising[tail] < rising[rising.length - 1 - tail]
        ? between(rising[tail], rising[rising.length - 1 - tail])
        : of(rising);
  }

  /** Returns high minus low. */
  public double length() {
    return high - low;
  }

  /** Returns where a value lies. Halving first keeps differences within the range of a double. */
  public double position(double value) {
    return (value / 2 - low / 2) / (high / 2 - low / 2);
  }

  /** Returns the value at a position. */
  public double valueAt(double position) {
    return low * (1 - position) + high * position;
  }

  /** Returns a range with the same center that is this many times as long. */
  public Range stretched(double factor) {
    double margin = length() * (factor - 1) / 2;
    return new Range(low - margin, high + margin);
  }
}
