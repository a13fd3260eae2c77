package org.debacl.plot.axis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Round numbers for ticks, as text. Decimal arithmetic keeps them round at any magnitude. */
public final class RoundNumbers {
  private RoundNumbers() {}

  /** Returns the multiples of a round step from low to high, in about this many steps. */
  public static List<String> linear(double low, double high, int count) {
    return linear(BigDecimal.valueOf(low), BigDecimal.valueOf(high), count);
  }

  private static List<String> linear(BigDecimal low, BigDecimal high, int count) {
    List<BigDecimal> values = multiples(low, high, step(high.subtract(low), count));
    boolean scientific =
        exponent(low.abs().max(high.abs())) < -4
            || values.stream().allMatch(v -> v.signum() == 0 || v.scale() <= -5);
    return values.stream().map(value -> text(value, scientific)).toList();
  }

  /** Returns about this many round numbers between two powers of ten. */
  static List<String> logarithmic(double lowPower, double highPower, int count) {
    double decades = highPower - lowPower;
    if (decades < 1) {
      return linear(powerOfTen(lowPower), powerOfTen(highPower), count);
    }
    List<BigDecimal> values = new ArrayList<>();
    if (count < 2 * decades) {
      BigDecimal step = step(BigDecimal.valueOf(decades), count).max(BigDecimal.ONE);
      for (BigDecimal power :
          multiples(BigDecimal.valueOf(lowPower), BigDecimal.valueOf(highPower), step)) {
        values.add(BigDecimal.ONE.scaleByPowerOfTen(power.intValue()));
      }
    } else {
      for (int power = (int) Math.floor(lowPower); power <= highPower; power++) {
        for (int tenths : mantissaTenths(count / decades)) {
          double exactPower = power + Math.log10(tenths / 10.0);
          if (exactPower >= lowPower && exactPower <= highPower) {
            values.add(BigDecimal.valueOf(tenths, 1 - power).stripTrailingZeros());
          }
        }
      }
    }
    boolean scientific = values.stream().anyMatch(v -> exponent(v) < -4 || exponent(v) > 4);
    return values.stream().map(value -> text(value, scientific)).toList();
  }

  private static int[] mantissaTenths(double perDecade) {
    return perDecade < 8
        ? new int[] {10, 20, 50}
        : new int[] {10, 12, 15, 20, 25, 30, 40, 50, 60, 80};
  }

  /** Returns a count with commas between thousands, in any locale. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  private static BigDecimal powerOfTen(double power) {
    double whole = Math.floor(power);
    return BigDecimal.valueOf(Math.pow(10, power - whole)).scaleByPowerOfTen((int) whole);
  }

  private static BigDecimal step(BigDecimal span, int count) {
    if (span.signum() <= 0) {
      return BigDecimal.ONE;
    }
    BigDecimal rough = span.divide(BigDecimal.valueOf(count), MathContext.DECIMAL32);
    int power = exponent(rough);
    double mantissa = rough.scaleByPowerOfTen(-power).doubleValue();
    int round = mantissa < 1.42 ? 1 : mantissa < 3.17 ? 2 : mantissa < 7.08 ? 5 : 10;
    return BigDecimal.valueOf(round, -power).stripTrailingZeros();
  }

  private static List<BigDecimal> multiples(BigDecimal low, BigDecimal high, BigDecimal step) {
    List<BigDecimal> values = new ArrayList<>();
    BigDecimal first = low.divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (BigDecimal value = first; value.compareTo(high) <= 0; value = value.add(step)) {
      values.add(value);
    }
    return values;
  }

  private static int exponent(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }

  private static String text(BigDecimal value, boolean scientific) {
    if (value.signum() == 0) {
      return "0";
    }
    if (!scientific) {
      return value.toPlainString();
    }
    int power = exponent(value);
    return value.scaleByPowerOfTen(-power).stripTrailingZeros().toPlainString() + "e" + power;
  }
}
