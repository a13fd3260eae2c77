package org.debacl.io.dataset;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Column;
import org.debacl.io.table.Names;
import org.debacl.io.table.Notes;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.table.Table;
import org.debacl.io.text.number.Units;
import org.jspecify.annotations.Nullable;

/** The part that each column plays. */
final class ColumnChoice {
  final List<Column> coordinates;

  /** The names that the data set gives the coordinates; empty if it has none. */
  final List<String> names;

  final Map<String, Column> attributes = new LinkedHashMap<>();

  /** The columns that tell curves apart; empty for points. */
  final List<Column> curveId = new ArrayList<>();

  final @Nullable Column curveTime;
  final @Nullable Column weights;
  final @Nullable Column text;

  /** Whether the coordinates are all the numeric columns, because nobody named any. */
  final boolean isAutomatic;

  /** The numeric columns that were left out as no measurements, as {@code --exclude} takes them. */
  final List<String> excludedNames = new ArrayList<>();

  private final Table table;
  private final ColumnIndex index;
  private final BitSet spokenFor = new BitSet();

  ColumnChoice(ConvertedTable table, ReadOptions options, Notes notes) {
    this.table = table;
    this.index = new ColumnIndex(table);
    boolean isOneName = options.curveId != null && !index.named(options.curveId).isEmpty();
    for (String name : isOneName ? List.of(options.curveId) : options.curveIdNames()) {
      curveId.add(claim(name, "--curve-id"));
    }
    curveTime = options.curveTime == null ? null : claim(options.curveTime, "--curve-time");
    weights = options.weights == null ? null : claim(options.weights, "--weights");
    text = options.textColumn == null ? null : claim(options.textColumn, "--text");
    for (String name : options.attributes) {
      attributes.put(name, claim(name, "A setting"));
    }
    List<Column> excluded = new ArrayList<>();
    for (String name : options.excluded) {
      excluded.add(claim(name, "--exclude"));
    }
    boolean byModelNames = options.matchesModelByName(table);
    isAutomatic = options.columns.isEmpty() && !byModelNames;
    if (text != null) {
      coordinates = List.of();
    } else if (isAutomatic) {
      List<Column> numeric = numericColumns(options, notes);
      coordinates = options.matrix ? numeric : measurements(numeric, options, notes);
    } else if (options.columns.isEmpty()) {
      coordinates = modelColumns(options.modelColumns);
    } else {
      coordinates = inModelOrder(namedColumns(options.columns, excluded), options.modelColumns);
    }
    if (options.modelColumnCount > 0) {
      requireModelWidth(options);
      names = options.modelColumns;
      if (isAutomatic && !names.isEmpty()) {
        notes.notice(
            table.name()
                + " has no header, so its columns are taken as "
                + Names.list(names)
                + ".");
      }
    } else {
      names = table.hasHeader() ? ColumnIndex.names(coordinates) : List.of();
    }
  }

  /**
   * Returns the columns that must hold numbers: coordinates, attributes, then any weights and time.
   */
  List<Column> numeric() {
    List<Column> all = new ArrayList<>(coordinates);
    all.addAll(attributes.values());
    if (weights != null) {
      all.add(weights);
    }
    if (curveTime != null) {
      all.add(curveTime);
    }
    return all;
  }

  private Column claim(String name, String setting) {
    Column column = index.find(name, setting);
    spokenFor.set(column.index());
    return column;
  }

  private List<Column> namedColumns(List<String> wanted, List<Column> excluded) {
    List<Column> chosen = new ArrayList<>();
    BitSet seen = new BitSet();
    for (String name : wanted) {
      Column column = index.find(name, "--columns");
      if (seen.get(column.index())) {
        throw new InvalidSettingException(
            "--columns names " + column.label() + " twice. Keep one.");
      }
      seen.set(column.index());
      if (!excluded.contains(column)) {
        chosen.add(column);
      }
    }
    if (chosen.isEmpty()) {
      throw new InvalidSettingException("--exclude removes all of --columns. Leave at least one.");
    }
    return chosen;
  }

  /** Columns that bear the model's names go by name, and any others by position. */
  private List<Column> inModelOrder(List<Column> chosen, List<String> modelNames) {
    List<Column> byName = new ArrayList<>();
    for (String name : modelNames) {
      byName.addAll(index.named(name));
    }
    return byName.size() == chosen.size() && byName.containsAll(chosen) ? byName : chosen;
  }

  private List<Column> modelColumns(List<String> modelNames) {
    List<Column> chosen = new ArrayList<>();
    Set<Column> taken = new HashSet<>();
    for (String name : modelNames) {
      List<Column> found = index.named(name);
      boolean isDoubtful =
          found.size() > 1 && modelNames.indexOf(name) == modelNames.lastIndexOf(name);
      found = new ArrayList<>(found);
      found.removeIf(taken::contains);
      if (found.isEmpty() || isDoubtful) {
        throw new InvalidDataException(
            "The model needs a column %s, but %s has %s. %s Rename one, or list the columns to use, in the model's order, with --columns."
                .formatted(
                    Names.quote(name),
                    table.name(),
                    isDoubtful ? "several" : "none",
                    index.offer()));
      }
      taken.add(found.get(0));
      chosen.add(found.get(0));
    }
    return chosen;
  }

  private void requireModelWidth(ReadOptions options) {
    if (coordinates.size() != options.modelColumnCount) {
      throw new InvalidDataException(
          "The model has %s, but %s gives %s. Pick the model's with --columns."
              .formatted(
                  Names.count(options.modelColumnCount, "column"),
                  table.name(),
                  coordinates.size()));
    }
  }

  private List<Column> numericColumns(ReadOptions options, Notes notes) {
    List<Column> chosen = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    List<String> blanks = new ArrayList<>();
    Map<String, List<String>> byRole = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      if (spokenFor.get(column.index())) {
        continue;
      }
      if (column.numbers() > 0 && !table.role(column).isEmpty()) {
        byRole.computeIfAbsent(table.role(column), role -> new ArrayList<>()).add(column.name());
      } else if (SuspectColumns.isRowIndex(column, table)
          && column.isNumeric()
          && column.has(CellKind.NUMBER & ~CellKind.PLAIN)
          && !options.matrix) {
        notes.warn(
            "Set aside column "
                + (column.index() + 1)
                + " as a row index, since it has no name. To use it, list it in --columns.");
      } else if (SuspectColumns.isRowIndex(column, table)) {
        notes.notice("Set aside column " + (column.index() + 1) + ", a row index without a name.");
      } else if (column.has(CellKind.WITH_UNIT)
          && (column.texts() > 0 || rowOfOtherUnit(table, column) >= 0)) {
        notes.warn(
            "%s, unlike other cells there. The column is set aside; give all its cells one unit if it is a coordinate."
                .formatted(
                    table.describe(
                        column.texts() > 0
                            ? table.firstRow(column, CellKind.TEXT)
                            : rowOfOtherUnit(table, column),
                        column)));
      } else if (column.isNumeric()) {
        chosen.add(column);
      } else if (column.numbers() > 0) {
        notes.warn(
            "%s. The column is set aside as text, though it also holds %s; correct it if it is a coordinate."
                .formatted(
                    table.describe(table.firstRow(column, CellKind.TEXT), column),
                    Names.count(column.numbers(), "number")));
      } else if (column.texts() > 0) {
        texts.add(column.name());
      } else if (!column.isBlank()) {
        blanks.add(column.name());
      }
    }
    noteSetAside(texts, blanks, byRole, notes);
    if (chosen.isEmpty() && !byRole.isEmpty()) {
      throw new InvalidDataException(
          "%s has no column of measurements. Name the coordinates with --columns. %s"
              .formatted(table.name(), index.offer()));
    }
    if (chosen.isEmpty()) {
      throw new InvalidDataException(
          "%s has no column of numbers%s; %s reads %s. If it was split wrongly, give --delimiter or --decimal."
              .formatted(
                  table.name(),
                  spokenFor.isEmpty() ? "" : " left to use",
                  table.place(0),
                  Names.list(table.cells(0))));
    }
    return options.matrix ? withoutRowLabels(chosen) : chosen;
  }

  /** Leaves out the columns that are plainly no measurements if that is wanted, or else warns. */
  private List<Column> measurements(List<Column> numeric, ReadOptions options, Notes notes) {
    List<SuspectColumns.Suspect> suspects = SuspectColumns.among(numeric, table);
    long plainCount = suspects.stream().filter(SuspectColumns.Suspect::isPlain).count();
    // New rows without a header must lose the columns that the model's rows lost.
    boolean leavesOut =
        plainCount < numeric.size()
            && (options.measurementsOnly
                || numeric.size() - plainCount == options.modelColumnCount);
    List<Column> kept = new ArrayList<>(numeric);
    for (SuspectColumns.Suspect suspect : suspects) {
      Column column = suspect.column();
      String position = Integer.toString(column.index() + 1);
      String header = column.header();
      String shown = header.isEmpty() ? position : Names.quote(header);
      if (leavesOut && suspect.isPlain()) {
        kept.remove(column);
        boolean goesByName =
            !header.isEmpty() && !header.contains(",") && index.named(header).size() == 1;
        excludedNames.add(goesByName ? header : position);
        notes.notice(
            "Left out column %s, which looks like %s. To use it, list it in --columns."
                .formatted(shown, suspect.looks()));
      } else {
        notes.warn(
            "Column %s looks like %s but is used as a coordinate. Leave it out with --exclude %s."
                .formatted(shown, suspect.looks(), shown));
      }
    }
    return kept;
  }

  private static void noteSetAside(
      List<String> texts, List<String> blanks, Map<String, List<String>> byRole, Notes notes) {
    if (!texts.isEmpty()) {
      notes.notice(
          "Set aside " + Names.count(texts.size(), "text column") + ": " + Names.list(texts) + ".");
    }
    if (!blanks.isEmpty()) {
      notes.notice(
          "Set aside "
              + Names.count(blanks.size(), "column")
              + " without values: "
              + Names.list(blanks)
              + ".");
    }
    byRole.forEach(
        (role, names) ->
            notes.notice(
                "Set aside as %s: %s. To use a column, list it in --columns."
                    .formatted(role, Names.list(names))));
  }

  /** Returns the first row whose unit is not that of the column's first, or -1. */
  static int rowOfOtherUnit(Table table, Column column) {
    int first = table.firstRow(column, CellKind.WITH_UNIT);
    String unit = Units.of(table.cell(first, column));
    for (int row = first; row < table.rowCount(); row++) {
      String other = Units.of(table.cell(row, column));
      // "1 day" goes with "2 days".
      if (!other.isEmpty()
          && !other.equals(unit)
          && !(other.length() > 2 && (other.equals(unit + "s") || unit.equals(other + "s")))) {
        return row;
      }
    }
    return -1;
  }

  /** One column more than rows, with zeros just right of the diagonal, means numeric labels. */
  private List<Column> withoutRowLabels(List<Column> chosen) {
    if (chosen.size() != table.rowCount() + 1) {
      return chosen;
    }
    boolean isShifted = true;
    for (int row = 0; row < table.rowCount() && isShifted; row++) {
      isShifted = table.values(List.of(chosen.get(row + 1)))[row] == 0;
    }
    return isShifted ? chosen.subList(1, chosen.size()) : chosen;
  }
}
