package org.debacl.core.scale;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.debacl.api.data.Points;
import org.debacl.core.primitive.Sorting;

/** Finds the step to which a column was rounded. */
public final class RoundingStep {
  /** Fewer even steps than this are categories, such as yes and no. */
  private static final int LEAST_STEPS = 4;

  private static final int MOST_VALUES = 10_000;
  private static final double TOLERANCE = 0.1;

  private static final MathContext PRINTED_DIGITS = new MathContext(6);

  private RoundingStep() {}

  /** Returns the gap that most adjacent values of each column have, or 0 where there is none. */
  public static double[] ofColumns(Points points) {
    double[] steps = new double[points.columnCount()];
    Arrays.setAll(steps, column -> of(points, column));
    return steps;
  }

  private static double of(Points points, int column) {
    Set<Double> seen = new HashSet<>();
    for (int row = 0; row < points.rowCount() && seen.size() <= MOST_VALUES; row++) {
      seen.add(points.get(row, column) + 0.0);
    }
    if (seen.size() <= LEAST_STEPS || seen.size() > MOST_VALUES) {
      return 0;
    }
    double[] values = seen.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    double[] gaps = new double[values.length - 1];
    Arrays.setAll(gaps, gap -> values[gap + 1] - values[gap]);
    double step = Sorting.median(gaps);
    long even = Arrays.stream(gaps).filter(gap -> Math.abs(gap / step - 1) < TOLERANCE).count();
    return even >= LEAST_STEPS && 2 * even > gaps.length
        ? new BigDecimal(step).round(PRINTED_DIGITS).doubleValue()
        : 0;
  }
}
