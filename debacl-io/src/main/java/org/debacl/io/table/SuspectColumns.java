package org.debacl.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Warns of coordinates that are probably not measurements, and of a row of totals. */
final class SuspectColumns {
  private static final Set<String> ID_NAMES =
      Set.of("id", "index", "idx", "row", "rowid", "rowname", "rownames", "key", "no", "nr", "#");
  private static final Set<String> LABEL_NAMES =
      Set.of(
          "label",
          "labels",
          "class",
          "cluster",
          "target",
          "category",
          "group",
          "species",
          "type",
          "truth");
  private static final Set<String> TOTAL_NAMES =
      Set.of("total", "totals", "grand total", "sum", "mean", "average");
  private static final Set<String> TIME_NAMES = Set.of("t", "time", "timestamp");
  private static final Set<String> DATE_NAMES = Set.of("date", "datetime");
  private static final int MIN_COUNTER_ROWS = 10;

  private SuspectColumns() {}

  static void warn(List<Column> coordinates, double[] values, Notes notes) {
    int width = coordinates.size();
    for (int position = 0; position < width && width > 1; position++) {
      Column column = coordinates.get(position);
      String word = lastWord(column.header());
      String looks = "";
      if (DATE_NAMES.contains(word)) {
        looks = "a date";
      } else if (LABEL_NAMES.contains(word) && isWhole(values, position, width)) {
        looks = "a class label";
      } else if (ID_NAMES.contains(word)
          ? isWhole(values, position, width)
          : position == 0 && counts(values, width)) {
        looks = "an id";
      }
      if (!looks.isEmpty()) {
        String name =
            column.header().isEmpty()
                ? Integer.toString(column.index() + 1)
                : Names.quote(column.header());
        notes.warn(
            "Column "
                + name
                + " looks like "
                + looks
                + " but is used as a coordinate. Leave it out with --exclude "
                + name
                + ".");
      }
    }
  }

  static void warnOfTime(List<Column> coordinates, Notes notes) {
    for (Column column : coordinates) {
      if (TIME_NAMES.contains(lastWord(column.header()))) {
        notes.notice(
            "Column "
                + Names.quote(column.header())
                + " is a coordinate of the curves. To make it their time, give --curve-time.");
      }
    }
  }

  static void warnOfTotals(Table table, Notes notes) {
    int last = table.rowCount() - 1;
    if (table.columns().get(0).has(Cell.TEXT)
        && TOTAL_NAMES.contains(Names.fold(table.cells(last).get(0)))) {
      notes.warn(
          table.describe(last, table.columns().get(0))
              + ", but is read as data. Remove it if it sums up the rest.");
    }
  }

  /** Returns "id" for sample_id, Sample ID and sampleId alike. */
  private static String lastWord(String name) {
    int start = 0;
    for (int i = 1; i < name.length(); i++) {
      char before = name.charAt(i - 1);
      if (!Character.isLetterOrDigit(before)
          || (Character.isLowerCase(before) && Character.isUpperCase(name.charAt(i)))) {
        start = i;
      }
    }
    return name.substring(start).toLowerCase(Locale.ROOT);
  }

  private static boolean isWhole(double[] values, int position, int width) {
    for (int row = 0; row < values.length / width; row++) {
      double value = values[row * width + position];
      if (Math.abs(value - Math.rint(value)) > 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean counts(double[] values, int width) {
    int rows = values.length / width;
    for (int row = 1; row < rows; row++) {
      if (values[row * width] != values[0] + row) {
        return false;
      }
    }
    return rows >= MIN_COUNTER_ROWS;
  }
}
