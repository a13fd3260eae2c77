package org.debacl.io.table;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.debacl.api.data.Points;
import org.debacl.api.format.FileContent;
import org.jspecify.annotations.Nullable;

/** The rows and columns of a file, whatever its format. */
public interface Table extends FileContent {
  /** Returns what messages call the file. */
  String name();

  int rowCount();

  List<Column> columns();

  boolean hasHeader();

  /**
   * Returns the columns' numbers, row after row, with NaN for any other cell. Not to be changed.
   */
  double[] values(List<Column> chosen);

  /** Returns the columns' numbers in all rows but those left out, which must hold any gaps. */
  default Points points(List<Column> chosen, BitSet leftOut) {
    return Points.wrap(Column.without(leftOut, values(chosen), chosen.size()), chosen.size());
  }

  /** Returns the cells of a row as the file spells them. */
  default List<String> cells(int row) {
    return columns().stream().map(column -> cell(row, column)).toList();
  }

  /** Returns one cell as the file spells it. */
  String cell(int row, Column column);

  /** Returns the first row whose cell is of one of the {@link CellKind} kinds, which must occur. */
  int firstRow(Column column, int kinds);

  /** Returns where a user finds a row, such as "line 12". */
  String place(int row);

  /** Returns what a column is, if the format says that it is no coordinate; otherwise empty. */
  default String role(Column column) {
    return "";
  }

  /** Returns whether the format stores a column as text, even where that spells numbers. */
  default boolean isText(Column column) {
    return false;
  }

  /** Returns a second name that a column answers to; empty if it has none. */
  default String alias(Column column) {
    return "";
  }

  /** Returns the list of numbers in a cell, if the format stores it as one and not as text. */
  default double @Nullable [] vector(int row, Column column) {
    return null;
  }

  /** Returns the transform that the values in these columns call for, if the format knows one. */
  default Optional<String> transformFor(List<Column> chosen) {
    return Optional.empty();
  }

  /** Returns the start of a message about a cell. */
  default String describe(int row, Column column) {
    String text = cell(row, column);
    return "%s, %s, %s is %s"
        .formatted(
            name(), place(row), column.label(), text.isEmpty() ? "empty" : Names.quote(text));
  }
}
