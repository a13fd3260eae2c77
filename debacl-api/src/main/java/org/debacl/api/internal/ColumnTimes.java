package org.debacl.api.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Points;

/** The times of the columns of a table that has a curve in each row, for metrics and plots. */
public final class ColumnTimes {
  /** The name of the parameter that gives them. */
  public static final String PARAMETER = "times";

  private ColumnTimes() {}

  /**
   * Returns each column's time: by the parameter, or else its name if all names are numbers.
   *
   * @param component the owner of the parameter, for the error message
   * @throws InvalidSettingException if the parameter has the wrong number of values
   */
  public static Optional<double[]> stated(
      Points table, Optional<List<Double>> parameter, String component) {
    return parameter
        .map(given -> fromParameter(given, table.columnCount(), component))
        .or(() -> fromNames(table.columnNames()));
  }

  /** Returns the columns from the earliest to the latest. */
  public static int[] order(double[] times) {
    return IntStream.range(0, times.length)
        .boxed()
        .sorted(Comparator.comparingDouble(column -> times[column]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Returns two or more times in equal steps, with exactly these ends. */
  public static double[] evenlySpaced(double first, double last, int count) {
    double step = (last - first) / (count - 1);
    double[] times = new double[count];
    Arrays.setAll(times, i -> first + i * step);
    times[count - 1] = last;
    return times;
  }

  private static double[] fromParameter(List<Double> given, int count, String component) {
    if (given.size() == count) {
      return given.stream().mapToDouble(Double::doubleValue).toArray();
    }
    if (given.size() == 2 && count > 2) {
      return evenlySpaced(given.get(0), given.get(1), count);
    }
    throw new InvalidSettingException(
        "Parameter times of '%s' has %s values for %s columns."
                .formatted(component, given.size(), count)
            + " Give one for each column, or the first and last.");
  }

  private static Optional<double[]> fromNames(List<String> names) {
    try {
      double[] numbers =
          names.stream().mapToDouble(name -> new BigDecimal(name.strip()).doubleValue()).toArray();
      return numbers.length > 0 && Arrays.stream(numbers).allMatch(Double::isFinite)
          ? Optional.of(numbers)
          : Optional.empty();
    } catch (NumberFormatException word) {
      return Optional.empty();
    }
  }
}
