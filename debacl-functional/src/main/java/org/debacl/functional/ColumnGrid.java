package org.debacl.functional;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Points;

/** The times of a table's columns, which need not come in order. */
final class ColumnGrid {
  private final int[] columnsByTime;
  private final double[] times;
  private final boolean stated;

  private ColumnGrid(double[] columnTimes, boolean stated) {
    this.columnsByTime =
        IntStream.range(0, columnTimes.length)
            .boxed()
            .sorted(Comparator.comparingDouble(column -> columnTimes[column]))
            .mapToInt(Integer::intValue)
            .toArray();
    this.times = Arrays.stream(columnsByTime).mapToDouble(column -> columnTimes[column]).toArray();
    this.stated = stated;
  }

  static ColumnGrid of(Points table, Optional<List<Double>> parameter, String component) {
    int count = table.columnCount();
    return parameter
        .map(given -> fromParameter(given, count, component))
        .or(() -> fromNames(table.columnNames()))
        .map(columnTimes -> new ColumnGrid(columnTimes, true))
        .orElseGet(() -> new ColumnGrid(Numbers.counting(count), false));
  }

  private static double[] fromParameter(List<Double> given, int count, String component) {
    if (given.size() == count) {
      return given.stream().mapToDouble(Double::doubleValue).toArray();
    }
    if (given.size() == 2 && count > 2) {
      return Numbers.evenlySpaced(given.get(0), given.get(1), count);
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

  /** Returns whether the user gave the times, as a parameter or as column names. */
  boolean isStated() {
    return stated;
  }

  int size() {
    return times.length;
  }

  Curve curve(Points table, int row) {
    double[] values = new double[times.length];
    Arrays.setAll(values, i -> table.get(row, columnsByTime[i]));
    return Curve.of(values, 1).withTimes(times);
  }

  /** Gathers curves with the same times. The column names carry those times to the next step. */
  Points table(Curve[] curves, List<String> formerNames) {
    Points table =
        Points.of(Arrays.stream(curves).map(Curve::coordinates).toArray(double[][]::new));
    double[] newTimes = CurveSource.times(curves[0]);
    if (stated || !Arrays.equals(newTimes, times)) {
      return table.withColumnNames(Arrays.stream(newTimes).mapToObj(Numbers::text).toList());
    }
    return formerNames.isEmpty() ? table : table.withColumnNames(formerNames);
  }
}
