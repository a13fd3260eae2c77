package org.debacl.io.dataset;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.data.Points;
import org.debacl.io.source.Limits;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Column;
import org.debacl.io.table.Table;

/** Completes a distance matrix of which a file has one half. */
final class Triangle {
  /** A diagonal this much smaller than the other distances is zeros and rounding. */
  private static final double DIAGONAL_SHARE = 1e-3;

  private Triangle() {}

  /** Returns the whole matrix, unless the columns are no triangle. */
  static Optional<Points> complete(Table table, List<Column> columns) {
    int size = columns.size();
    if (size == 1) {
      return ofCondensed(table, table.values(columns));
    }
    if (columns.stream().noneMatch(column -> column.has(CellKind.MISSING))) {
      return size == table.rowCount() ? ofZeroFilled(table, columns) : Optional.empty();
    }
    double[] values = table.values(columns);
    List<Integer> starts =
        IntStream.range(0, table.rowCount())
            .map(row -> row * size)
            .filter(
                start ->
                    Arrays.stream(values, start, start + size)
                        .anyMatch(value -> !Double.isNaN(value)))
            .boxed()
            .toList();
    long filled = Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
    if (starts.size() != size || filled != size * (size + 1L) / 2) {
      return Optional.empty();
    }
    Half lower = (i, j) -> values[starts.get(i) + j];
    Half upper = (i, j) -> values[starts.get(j) + i];
    Half upperAtTheLeft = (i, j) -> values[starts.get(j) + i - j];
    return Stream.of(lower, upper, upperAtTheLeft)
        .filter(half -> half.all(size, value -> !Double.isNaN(value)))
        .findFirst()
        .map(
            half ->
                hasDiagonal(half, size)
                    ? mirror(table, half, size)
                    : mirror(table, (i, j) -> i == j ? 0 : half.get(i - 1, j), size + 1));
  }

  /** SciPy's pdist lists the upper triangle row after row. */
  private static Optional<Points> ofCondensed(Table table, double[] values) {
    long size = Math.round((1 + Math.sqrt(1 + 8.0 * values.length)) / 2);
    if (size < 3
        || size * (size - 1) / 2 != values.length
        || Arrays.stream(values).anyMatch(Double::isNaN)) {
      return Optional.empty();
    }
    return Optional.of(
        mirror(
            table,
            (i, j) -> i == j ? 0 : values[(int) (j * (2 * size - j - 1) / 2) + i - j - 1],
            (int) size));
  }

  private static Optional<Points> ofZeroFilled(Table table, List<Column> columns) {
    int size = columns.size();
    boolean mayBeLower = isZero(table, columns.get(size - 1));
    if (mayBeLower == isZero(table, columns.get(0))) {
      return Optional.empty();
    }
    double[] values = table.values(columns);
    Half lower = (i, j) -> values[i * size + j];
    Half upper = (i, j) -> values[j * size + i];
    return (mayBeLower ? upper : lower).all(size, value -> value == 0)
        ? Optional.of(mirror(table, mayBeLower ? lower : upper, size))
        : Optional.empty();
  }

  private static boolean isZero(Table table, Column column) {
    return Arrays.stream(table.values(List.of(column))).allMatch(value -> value == 0);
  }

  /** A diagonal of ones marks similarities, which the metric then refuses. */
  private static boolean hasDiagonal(Half half, int size) {
    double mean = IntStream.range(1, size).mapToDouble(i -> half.get(i, 0)).average().orElse(0);
    return IntStream.range(0, size).allMatch(i -> Math.abs(half.get(i, i)) <= DIAGONAL_SHARE * mean)
        || (half.all(size, value -> value <= 1)
            && IntStream.range(0, size).allMatch(i -> half.get(i, i) == 1));
  }

  private static Points mirror(Table table, Half half, int size) {
    Limits.requireShape(table.name(), size, size);
    Limits.requireHeap(table.name(), (long) Double.BYTES * size * size);
    double[] values = new double[size * size];
    Arrays.setAll(
        values,
        cell -> half.get(Math.max(cell / size, cell % size), Math.min(cell / size, cell % size)));
    return Points.wrap(values, size);
  }

  /** The cells (i, j) with j up to i. */
  private interface Half {
    double get(int i, int j);

    default boolean all(int size, DoublePredicate holds) {
      return IntStream.range(0, size)
          .allMatch(i -> IntStream.rangeClosed(0, i).allMatch(j -> holds.test(get(i, j))));
    }
  }
}
