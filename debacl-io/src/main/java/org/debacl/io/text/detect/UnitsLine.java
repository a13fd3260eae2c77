package org.debacl.io.text.detect;

import java.util.List;
import java.util.Set;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Names;

/** Recognizes the line of units, or the rule of dashes, that some tables have below the header. */
final class UnitsLine {
  private static final Set<String> COMMON =
      Set.of(
          ("nm \u03bcm um mm cm m km in ft mg g kg lb ml l ms s sec min h d years % ppm \u00b0 \u00b0c \u00b0f"
                  + " deg rad k hz khz pa kpa hpa bar v mv a ma w kw m/s km/h mg/l $ \u20ac usd eur count unit units")
              .split(" "));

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
        || COMMON.contains(text)
        || (text.startsWith("[") && text.endsWith("]"))
        || (text.startsWith("(") && text.endsWith(")"));
  }
}
