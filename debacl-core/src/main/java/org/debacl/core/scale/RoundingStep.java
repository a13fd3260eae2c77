package org.debacl.core.scale;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Parts;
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
  public static double[] ofColumns(Parts<Points> rows) {
    double[][] values = rows.map(RoundingStep::fewValues).reduce(RoundingStep::union);
    return Stream.of(values).mapToDouble(RoundingStep::of).toArray();
  }

  /**
   * Returns the distinct values of each column, rising, as far as to one more than are of interest.
   */
  private static double[][] fewValues(Points points) {
    double[][] values = new double[points.columnCount()][];
    for (int column = 0; column < values.length; column++) {
      Set<Double> seen = new HashSet<>();
      for (int row = 0; row < points.rowCount() && seen.size() <= MOST_VALUES; row++) {
        seen.add(points.get(row, column) + 0.0);
      }
      values[column] = seen.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }
    return values;
  }

  private static double[][] union(double[][] a, double[][] b) {
    return IntStream.range(0, a.length)
        .mapToObj(
            column ->
                DoubleStream.concat(DoubleStream.of(a[column]), DoubleStream.of(b[column]))
                    .distinct()
                    .sorted()
                    .limit(MOST_VALUES + 1)
                    .toArray())
        .toArray(double[][]::new);
  }

  private static double of(double[] values) {
    if (values.length <= LEAST_STEPS || values.length > MOST_VALUES) {
      return 0;
    }
    double[] gaps = new double[values.length - 1];
    Arrays.setAll(gaps, gap -> values[gap + 1] - values[gap]);
    double step = Sorting.median(gaps);
    long even = Arrays.stream(gaps).filter(gap -> Math.abs(gap / step - 1) < TOLERANCE).count();
    return even >= LEAST_STEPS && 2 * even > gaps.length
        ? new BigDecimal(step).round(PRINTED_DIGITS).doubleValue()
        : 0;
  }
}
