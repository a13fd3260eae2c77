package org.debacl.functional;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.internal.ColumnTimes;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Context;
import org.jspecify.annotations.Nullable;

/**
 * Reads the training rows, and new rows like them, as curves. A row of a table becomes a curve of
 * one dimension whose times are the grid.
 */
public final class CurveSource {
  /** The parameter of every component that needs the times of a table's columns. */
  public static final Parameter<List<Double>> TIMES =
      Parameter.reals(
              ColumnTimes.PARAMETER,
              "The time of each column of a table, or of the first and last of evenly spaced ones."
                  + " Without it: the column names if they are numbers, else 0, 1, ...")
          .optional();

  /** An id, a time and three coordinates: a table this narrow may well be in long form. */
  private static final int LONG_FORM_COLUMNS = 5;

  private final @Nullable ColumnGrid grid;
  private final int dimension;

  private CurveSource(@Nullable ColumnGrid grid, int dimension) {
    this.grid = grid;
    this.dimension = dimension;
  }

  /**
   * Learns the form of the training rows.
   *
   * @throws InvalidSettingException if they are not curves, or {@link #TIMES} does not suit them
   */
  public static CurveSource fit(Dataset training, Arguments arguments, Context context) {
    String component = arguments.spec().name();
    Optional<List<Double>> times = arguments.find(TIMES);
    if (training instanceof Points table) {
      ColumnGrid grid = ColumnGrid.of(table, times, component);
      if (!grid.isStated()
          && !table.columnNames().isEmpty()
          && table.columnCount() <= LONG_FORM_COLUMNS) {
        context.warn(
            "'%s' takes each row of the columns %s as a whole curve."
                    .formatted(component, table.columnNames())
                + " If a row is one vertex, name the column of curve ids with --curve-id.");
      }
      return new CurveSource(grid, 1);
    }
    if (!(training instanceof Curves curves)) {
      throw new InvalidSettingException(
          "'%s' works on curves, not on a list of objects. Give Curves, or Points with a curve a row."
              .formatted(component));
    }
    if (times.isPresent()) {
      throw new InvalidSettingException(
          "Parameter times of '%s' is for a table with a curve a row.".formatted(component)
              + " Leave it out, and give the times with --curve-time or Curve.withTimes.");
    }
    return new CurveSource(null, curves.dimension());
  }

  /** Returns whether the rows are those of a table. */
  public boolean isTable() {
    return grid != null;
  }

  /** Returns the number of values that a curve has at each time. */
  public int dimension() {
    return dimension;
  }

  /**
   * Returns one row as a curve.
   *
   * @throws InvalidDataException if its form is not that of the training rows
   */
  public Curve curve(Dataset data, int row) {
    if (grid != null && data instanceof Points table && table.columnCount() == grid.size()) {
      return grid.curve(table, row);
    }
    if (grid == null && data instanceof Curves curves && curves.dimension() == dimension) {
      return curves.get(row);
    }
    throw new InvalidDataException(
        "The new %s is not like the training data. Give %s."
            .formatted(
                name(data, row),
                grid == null
                    ? "curves (--curve-id) of dimension " + dimension
                    : "a table of " + grid.size() + " columns"));
  }

  /**
   * Changes every curve, in parallel, and returns data of the same kind. Each thread takes one
   * function. For a table, the functions must give all curves the same times.
   */
  public Dataset map(
      Dataset data, String stage, Execution execution, Supplier<UnaryOperator<Curve>> changes) {
    Curve[] changed = new Curve[data.rowCount()];
    execution.forEachRange(
        stage,
        changed.length,
        32,
        () -> {
          UnaryOperator<Curve> change = changes.get();
          return (from, to) -> {
            for (int row = from; row < to; row++) {
              changed[row] = change.apply(curve(data, row));
            }
          };
        });
    if (grid != null) {
      return grid.table(changed, ((Points) data).columnNames());
    }
    Curves before = (Curves) data;
    Curves after = Curves.of(Arrays.asList(changed), before.ids());
    return before.columnNames().isEmpty() ? after : after.withColumnNames(before.columnNames());
  }

  /** Returns a curve's times, or 0, 1, ... if it has none. */
  public static double[] times(Curve curve) {
    return curve.times().orElseGet(() -> Numbers.counting(curve.vertexCount()));
  }

  /** Returns how a message refers to a row. */
  public static String name(Dataset data, int row) {
    return data instanceof Curves curves
        ? "curve '" + curves.ids().get(row) + "'"
        : "row " + data.sourceRow(row);
  }
}
