package org.debacl.functional;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Points;
import org.debacl.api.internal.ColumnTimes;

/** The times of a table's columns, which need not come in order. */
final class ColumnGrid {
  private final int[] columnsByTime;
  private final double[] times;
  private final boolean stated;

  private ColumnGrid(double[] columnTimes, boolean stated) {
    this.columnsByTime = ColumnTimes.order(columnTimes);
    this.times = Arrays.stream(columnsByTime).mapToDouble(column -> columnTimes[column]).toArray();
    this.stated = stated;
  }

  static ColumnGrid of(Points table, Optional<List<Double>> parameter, String component) {
    return ColumnTimes.stated(table, parameter, component)
        .map(columnTimes -> new ColumnGrid(columnTimes, true))
        .orElseGet(() -> new ColumnGrid(Numbers.counting(table.columnCount()), false));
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
