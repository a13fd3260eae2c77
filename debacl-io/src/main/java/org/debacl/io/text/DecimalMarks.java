package org.debacl.io.text;

import java.util.List;
import org.debacl.api.InvalidDataException;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Column;
import org.debacl.io.table.Names;
import org.debacl.io.table.Notes;
import org.debacl.io.table.Table;
import org.debacl.io.text.scan.Dialect;

/** Settles whether 1,234 and 1.234 have decimals: by their column, or else by the other columns. */
final class DecimalMarks {
  private static final int POINTS = CellKind.POINT | CellKind.DOUBTFUL_POINT;
  private static final int COMMAS = CellKind.COMMA | CellKind.DOUBTFUL_COMMA;

  private static final int MIN_TELLING_ROWS = 20;

  private DecimalMarks() {}

  /**
   * Fills in the mark of each used column that has thousands separators which were read as decimal
   * marks, and returns whether there are any.
   */
  static boolean correct(
      Table table, List<Column> used, Dialect dialect, char[] marks, Notes notes) {
    int fileKinds = 0;
    for (Column column : table.columns()) {
      fileKinds |= column.isNumeric() ? column.kinds() & (CellKind.POINT | CellKind.COMMA) : 0;
    }
    boolean isCorrected = false;
    boolean hasDecimalCommas = false;
    for (Column column : used) {
      char mark = markOf(table, column, fileKinds, dialect);
      hasDecimalCommas |= mark == ',' && column.has(COMMAS);
      int misread = mark == '.' ? CellKind.DOUBTFUL_COMMA : CellKind.DOUBTFUL_POINT;
      if (column.has(misread)) {
        marks[column.index()] = mark;
        isCorrected = true;
        notes.notice(
            table.describe(table.firstRow(column, misread), column)
                + ", read as having a thousands separator. If it has decimals, give --decimal.");
      }
    }
    if (hasDecimalCommas) {
      notes.notice("Read commas in numbers as decimal marks.");
    }
    return isCorrected;
  }

  /** Returns whether any number might have been read with the wrong decimal mark. */
  static boolean areInDoubt(Table table, Dialect dialect) {
    for (Column column : table.columns()) {
      if (column.has(COMMAS)
          || (column.has(CellKind.DOUBTFUL_POINT) && mayGroupByPoints(column, dialect))) {
        return true;
      }
    }
    return false;
  }

  /** Semicolons go with decimal commas, and a long mix of 567 and 1.234 with whole numbers. */
  private static boolean mayGroupByPoints(Column column, Dialect dialect) {
    return dialect.delimiter() == ';'
        || (dialect.delimiter() != ','
            && column.has(CellKind.PLAIN)
            && !column.has(CellKind.POINT)
            && column.numbers() >= MIN_TELLING_ROWS);
  }

  private static char markOf(Table table, Column column, int fileKinds, Dialect dialect) {
    if (column.has(CellKind.POINT) && column.has(CellKind.COMMA)) {
      int point = table.firstRow(column, CellKind.POINT);
      int comma = table.firstRow(column, CellKind.COMMA);
      int earlier = Math.min(point, comma);
      throw new InvalidDataException(
          "%s, but %s has %s. Use one decimal mark throughout the column."
              .formatted(
                  table.describe(Math.max(point, comma), column),
                  table.place(earlier),
                  Names.quote(table.cell(earlier, column))));
    }
    if (column.has(CellKind.POINT | CellKind.COMMA) || !column.has(POINTS | COMMAS)) {
      return column.has(CellKind.COMMA) ? ',' : '.';
    }
    boolean arePointsUsual =
        dialect.delimiter() == ',' || (fileKinds == 0 && !mayGroupByPoints(column, dialect));
    if (fileKinds == CellKind.POINT || (arePointsUsual && !column.has(COMMAS))) {
      return '.';
    }
    if (fileKinds == CellKind.COMMA) {
      return ',';
    }
    throw new InvalidDataException(
        table.describe(table.firstRow(column, POINTS | COMMAS), column)
            + ", which may have decimals or a thousands separator, and no other cell tells which. Name the decimal mark with --decimal point or --decimal comma.");
  }
}
