package org.debacl.plot.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.debacl.api.tree.Level;
import org.debacl.plot.axis.Range;

/**
 * An axis of a chart. XChart finds ticks only among numbers of ordinary size, so others are shifted
 * and scaled, and the title says how: {@code (x − 1e9) / 1e−4}.
 *
 * @param range what the axis spans, in the chart's numbers
 */
public record ChartAxis(String name, double offset, double unit, Range range) {
  private static final int LEAST_PLAIN_POWER = -2;
  private static final int GREATEST_PLAIN_POWER = 5;

  /** How many times its own length a range may lie from 0 before its labels grow too long. */
  private static final double MAX_DISTANCE = 1e5;

  /** Returns an axis that is {@code padding} times as long as a range of values. */
  public static ChartAxis of(String name, Range values, double padding) {
    int power = (int) Math.floor(Math.log10(values.length()));
    double offset =
        Math.abs(values.low()) > MAX_DISTANCE * values.length()
            ? BigDecimal.valueOf(values.low())
                .setScale(-power - 1, RoundingMode.HALF_UP)
                .doubleValue()
            : 0;
    boolean isPlain = power >= LEAST_PLAIN_POWER && power <= GREATEST_PLAIN_POWER;
    double unit = isPlain ? 1 : Double.parseDouble("1e" + power);
    Range range = new Range((values.low() - offset) / unit, (values.high() - offset) / unit);
    return new ChartAxis(name, offset, unit, range.stretched(padding));
  }

  /** Returns the chart's number for a value of the data. */
  public double number(double value) {
    return (value - offset) / unit;
  }

  /** Returns an axis this many times as long, with the same center. */
  ChartAxis stretched(double factor) {
    return new ChartAxis(name, offset, unit, range.stretched(factor));
  }

  /** Returns what the chart's numbers are, in terms of a name for the values. */
  String title(String shownName) {
    String shifted =
        offset == 0
            ? shownName
            : shownName + (offset > 0 ? " − " : " + ") + label(Math.abs(offset), 17);
    return unit == 1
        ? shifted
        : (offset == 0 ? shifted : "(" + shifted + ")") + " / " + label(unit, 1);
  }

  /** Writes a number with a true minus sign, the same in any locale. */
  static String label(double number, int maxDigits) {
    return Level.of(number).format(maxDigits).replace('-', '−');
  }
}
