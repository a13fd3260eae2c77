package org.debacl.io.table;

import java.util.BitSet;
import java.util.List;
import org.debacl.api.data.Points;

/** The rows and columns of a file, whatever its format. */
public interface Table {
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
  List<String> cells(int row);

  /** Returns one cell as the file spells it. */
  String cell(int row, Column column);

  /** Returns the first row whose cell is of one of the {@link CellKind} kinds, which must occur. */
  int firstRow(Column column, int kinds);

  /** Returns where a user finds a row, such as "line 12". */
  String place(int row);

  /** Returns the start of a message about a cell. */
  default String describe(int row, Column column) {
    String text = cell(row, column);
    return "%s, %s, %s is %s"
        .formatted(
            name(), place(row), column.label(), text.isEmpty() ? "empty" : Names.quote(text));
  }
}
