package org.debacl.io.dataset;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Column;
import org.debacl.io.table.Names;
import org.debacl.io.table.Notes;
import org.debacl.io.table.Table;

/** Finds columns that are probably not measurements, and a row of totals. */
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
  private static final Set<String> YEAR_NAMES = Set.of("year", "yr");
  private static final int MOST_CLASSES = 60;
  private static final int LEAST_LENGTH_OF_A_SERIES = 8;
  private static final int FIRST_YEAR = 1000;
  private static final int LAST_YEAR = 2200;
  private static final int MIN_COUNTER_ROWS = 10;
  private static final int MOST_COLUMNS_TRIED_AS_COUNTERS = 20;

  private SuspectColumns() {}

  /**
   * A numeric column that is probably no measurement.
   *
   * @param looks what it is taken for
   * @param isPlain whether that is sure enough to leave it out unasked
   */
  record Suspect(Column column, String looks, boolean isPlain) {}

  /** Returns the suspects among two or more columns. Row order does not change them. */
  static List<Suspect> among(List<Column> columns, Table table) {
    List<Suspect> suspects = new ArrayList<>();
    for (int position = 0; position < columns.size() && columns.size() > 1; position++) {
      boolean mayCountRows = position == 0 || columns.size() <= MOST_COLUMNS_TRIED_AS_COUNTERS;
      int at = position;
      examine(columns.get(at), table, mayCountRows)
          .or(() -> asUnnamedClass(columns, at, table))
          .ifPresent(suspects::add);
    }
    return suspects;
  }

  static boolean isPlainlyNoMeasurement(Column column, Table table) {
    return examine(column, table, true).filter(Suspect::isPlain).isPresent();
  }

  /** Returns whether a column is plainly no measurement, whatever the others are. */
  static boolean isPlain(Column column, Table table) {
    return examine(column, table, true).filter(Suspect::isPlain).isPresent();
  }

  /**
   * Knows a few whole numbers at either end of a table of fractions without a header. Before a long
   * series, as in the UCR archive, they are surely the class.
   */
  private static Optional<Suspect> asUnnamedClass(List<Column> columns, int position, Table table) {
    int last = columns.size() - 1;
    if (table.hasHeader() || last < 2 || (position > 0 && position < last)) {
      return Optional.empty();
    }
    double[] values = sortedWholeNumbers(columns.get(position), table);
    long classes =
        IntStream.range(0, values.length).filter(i -> i == 0 || values[i] > values[i - 1]).count();
    if (classes < 2 || classes > MOST_CLASSES || 2 * classes > values.length) {
      return Optional.empty();
    }
    int compared = Math.min(last, LEAST_LENGTH_OF_A_SERIES);
    List<Column> beside =
        position == 0 ? columns.subList(1, 1 + compared) : columns.subList(last - compared, last);
    return beside.stream().allMatch(other -> sortedWholeNumbers(other, table).length == 0)
        ? Optional.of(
            new Suspect(
                columns.get(position),
                "a class label",
                position == 0 && last >= LEAST_LENGTH_OF_A_SERIES))
        : Optional.empty();
  }

  private static Optional<Suspect> examine(Column column, Table table, boolean mayCountRows) {
    String word = lastWord(column.header());
    if (DATE_NAMES.contains(word)) {
      return Optional.of(new Suspect(column, "a date", false));
    }
    boolean isNamed =
        Stream.of(LABEL_NAMES, YEAR_NAMES, ID_NAMES).anyMatch(names -> names.contains(word));
    double[] values = isNamed || mayCountRows ? sortedWholeNumbers(column, table) : new double[0];
    if (values.length == 0) {
      return Optional.empty();
    }
    double least = values[0];
    double greatest = values[values.length - 1];
    boolean allDiffer = IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
    if (LABEL_NAMES.contains(word)) {
      return Optional.of(new Suspect(column, "a class label", true));
    }
    if (YEAR_NAMES.contains(word) && least >= FIRST_YEAR && greatest <= LAST_YEAR) {
      return Optional.of(new Suspect(column, "a year", true));
    }
    if (ID_NAMES.contains(word)) {
      // A UV index or a musical key repeats.
      return Optional.of(new Suspect(column, "an id", allDiffer || word.equals("id")));
    }
    return allDiffer && values.length >= MIN_COUNTER_ROWS && greatest - least == values.length - 1
        ? Optional.of(new Suspect(column, "an id", true))
        : Optional.empty();
  }

  /** Returns the values that are not missing, or none if one of them has a fraction. */
  private static double[] sortedWholeNumbers(Column column, Table table) {
    double[] values = table.values(List.of(column));
    return DoubleStream.of(values).anyMatch(value -> Math.abs(value - Math.rint(value)) > 0)
        ? new double[0]
        : DoubleStream.of(values).filter(value -> !Double.isNaN(value)).sorted().toArray();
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
    if (table.columns().get(0).has(CellKind.TEXT)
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

  /** Knows the index that pandas and R write, and what they call it after reading it back. */
  static boolean isRowIndex(Column column, Table table) {
    String header = column.header();
    if (header.startsWith("Unnamed: 0")
        || header.equals("...1")
        || header.startsWith("__index_level_")) {
      return true;
    }
    if (!table.hasHeader() || !header.isEmpty() || !column.has(CellKind.NUMBER | CellKind.TEXT)) {
      return false;
    }
    for (Column before : table.columns().subList(0, column.index())) {
      if (!before.header().isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
