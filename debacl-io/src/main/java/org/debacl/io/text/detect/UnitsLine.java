package org.debacl.io.text.detect;

import java.util.List;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Names;
import org.debacl.io.text.number.Units;

/** Recognizes the line of units, or the rule of dashes, that some tables have below the header. */
final class UnitsLine {

  private UnitsLine() {}

  /** Returns whether the columns of numbers hold units here, and otherwise nothing. */
  static boolean fill(ParsedRecord line, FirstRecords sample) {
    if (sample.countInNumericColumns(line, CellKind.NUMBER) > 0
        || sample.countInNumericColumns(line, CellKind.TEXT) == 0) {
      return false;
    }
    List<String> cells = line.cells();
    for (int cell = 0; cell < line.used; cell++) {
      if (sample.isNumeric(cell)
          && line.is(cell, CellKind.TEXT)
          && !isUnit(Names.fold(cells.get(cell)))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isUnit(String text) {
    boolean isRule = text.length() >= 3 && text.chars().allMatch(c -> c == '-' || c == ':');
    return isRule
        || Units.isUnit(text)
        || (text.startsWith("[") && text.endsWith("]"))
        || (text.startsWith("(") && text.endsWith(")"));
  }
}
