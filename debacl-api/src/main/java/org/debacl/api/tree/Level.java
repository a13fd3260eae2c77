package org.debacl.api.tree;

import java.math.BigDecimal;
import java.math.MathContext;
import org.debacl.api.InvalidSettingException;
import org.jspecify.annotations.Nullable;

/**
 * A value on the λ scale. Densities in many dimensions leave the range of a double, so a positive
 * level is also held as its logarithm, and 7.4e-1131 compares and prints as such.
 */
public final class Level implements Comparable<Level> {
  private static final double LN_10 = StrictMath.log(10);
  private static final MathContext DIGITS_FROM_LOG = new MathContext(13);

  private final double value;
  private final double log;

  private Level(double value, double log) {
    this.value = value;
    this.log = log;
  }

  /** Returns the level with this value, which may be infinite but not NaN. */
  public static Level of(double value) {
    if (Double.isNaN(value)) {
      throw new InvalidSettingException("The level is NaN. Give a number.");
    }
    return new Level(value + 0.0, StrictMath.log(value));
  }

  /** Returns the level with this natural logarithm. */
  public static Level ofLog(double log) {
    double value = StrictMath.exp(log);
    return value < Double.MIN_NORMAL || Double.isInfinite(value)
        ? new Level(value, log)
        : of(value);
  }

  /**
   * Reads a decimal number with any exponent, {@code inf} or {@code -inf}.
   *
   * @throws InvalidSettingException for anything else
   */
  public static Level parse(String text) {
    if (text.equals("inf") || text.equals("-inf")) {
      return of(text.equals("inf") ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
    }
    try {
      BigDecimal number = new BigDecimal(text);
      long exponent = (long) number.precision() - number.scale();
      if (number.signum() <= 0 || Math.abs(exponent) < 308) {
        return of(Double.parseDouble(text));
      }
      double mantissa = new BigDecimal(number.unscaledValue(), number.precision()).doubleValue();
      return ofLog(StrictMath.log(mantissa) + (double) exponent * LN_10);
    } catch (NumberFormatException notNumber) {
      throw new InvalidSettingException(
          "'" + text + "' is not a level. Give a number such as 2.5e-4.", notNumber);
    }
  }

  /** Returns the nearest double: 0 or infinity where the level is beyond a double's range. */
  public double doubleValue() {
    return value;
  }

  /** Returns the natural logarithm, which never overflows; NaN for a negative level. */
  public double log() {
    return log;
  }

  @Override
  public int compareTo(Level other) {
    int byValue = Double.compare(value, other.value);
    return byValue != 0 ? byValue : Double.compare(log, other.log);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Level level && compareTo(level) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(value);
  }

  /** Returns the level rounded to this many significant digits, in any locale the same. */
  public String format(int significantDigits) {
    return format(new MathContext(significantDigits));
  }

  private String format(MathContext digits) {
    if (Double.isInfinite(value) && !Double.isFinite(log)) {
      return value > 0 ? "inf" : "-inf";
    }
    BigDecimal number = decimal().round(digits).stripTrailingZeros();
    long exponent = (long) number.precision() - number.scale() - 1;
    if (exponent >= -3 && exponent < 7) {
      return number.toPlainString();
    }
    return new BigDecimal(number.unscaledValue(), number.precision() - 1).toPlainString()
        + "e"
        + exponent;
  }

  private BigDecimal decimal() {
    if (Double.isFinite(log) && (value < Double.MIN_NORMAL || Double.isInfinite(value))) {
      double exponent = Math.floor(log / LN_10);
      if (Math.abs(exponent) > 1e9) {
        return BigDecimal.valueOf(Math.min(value, Double.MAX_VALUE));
      }
      return BigDecimal.valueOf(StrictMath.exp(log - exponent * LN_10))
          .round(DIGITS_FROM_LOG)
          .scaleByPowerOfTen((int) exponent);
    }
    return BigDecimal.valueOf(value);
  }

  /** Returns text that {@link #parse} reads back, exactly if the level fits in a double. */
  @Override
  public String toString() {
    return format(MathContext.UNLIMITED);
  }
}
