package org.debacl.core.primitive;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.debacl.api.data.Points;
import org.debacl.api.internal.FixedPointSum;
import org.debacl.api.internal.Parts;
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
    return of(Parts.of(new Table(values.length, 1, (row, column) -> values[row], weights)), 1)
        .get(0);
  }

  /** Summarizes each column of some rows, by their weights. */
  public static List<Moments> ofColumns(Parts<Points> rows, int columnCount) {
    return of(
        rows.map(
            points -> new Table(points.rowCount(), columnCount, points::get, Weights.of(points))),
        columnCount);
  }

  private interface Cells {
    double get(int row, int column);
  }

  private record Table(int rowCount, int columnCount, Cells cells, Weights weights) {
    /** Returns the least value of each column, and then minus the greatest. */
    double[] extremes() {
      double[] least = new double[2 * columnCount];
      Arrays.fill(least, Double.POSITIVE_INFINITY);
      for (int row = 0; row < rowCount; row++) {
        for (int column = 0; column < columnCount; column++) {
          least[column] = Math.min(least[column], cells.get(row, column));
          least[columnCount + column] =
              Math.min(least[columnCount + column], -cells.get(row, column));
        }
      }
      return least;
    }

    /** Sums each column's distances from an origin, or their squares, in units of its range. */
    Sums sums(double[] origins, double[] ranges, boolean squared) {
      FixedPointSum[] sums = new FixedPointSum[columnCount];
      Arrays.setAll(sums, column -> new FixedPointSum());
      for (int row = 0; row < rowCount; row++) {
        for (int column = 0; column < columnCount; column++) {
          double share =
              ranges[column] == 0 ? 0 : (cells.get(row, column) - origins[column]) / ranges[column];
          sums[column].add(squared ? share * share : share, weights.get(row));
        }
      }
      return new Sums(sums, weights.total());
    }
  }

  private record Sums(FixedPointSum[] columns, double weight) implements Serializable {
    Sums plus(Sums other) {
      IntStream.range(0, columns.length)
          .forEach(column -> columns[column].add(other.columns[column]));
      return new Sums(columns, weight + other.weight);
    }

    double mean(int column) {
      return columns[column].value() / weight;
    }
  }

  private static List<Moments> of(Parts<Table> tables, int columnCount) {
    double[] lows =
        tables
            .map(Table::extremes)
            .reduce(
                (a, b) ->
                    IntStream.range(0, a.length).mapToDouble(i -> Math.min(a[i], b[i])).toArray());
    double[] ranges = new double[columnCount];
    Arrays.setAll(ranges, column -> -lows[columnCount + column] - lows[column]);
    Sums shares = tables.map(table -> table.sums(lows, ranges, false)).reduce(Sums::plus);
    double[] means = new double[columnCount];
    Arrays.setAll(
        means,
        column ->
            ranges[column] == 0
                ? lows[column]
                : lows[column] + ranges[column] * shares.mean(column));
    Sums squares = tables.map(table -> table.sums(means, ranges, true)).reduce(Sums::plus);
    return IntStream.range(0, columnCount)
        .mapToObj(
            column ->
                new Moments(means[column], ranges[column] * Math.sqrt(squares.mean(column)) + 0.0))
        .toList();
  }
}
