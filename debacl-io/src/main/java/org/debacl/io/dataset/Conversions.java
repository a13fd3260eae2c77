package org.debacl.io.dataset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.storage.NumberArray;
import org.debacl.io.source.Limits;
import org.debacl.io.table.ArrayTable;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Column;
import org.debacl.io.table.Names;
import org.debacl.io.table.Notes;
import org.debacl.io.table.NumberArrays;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.table.Table;
import org.debacl.io.text.number.Booleans;
import org.debacl.io.text.number.CellParser;
import org.debacl.io.text.number.Timestamps;

/** Makes numbers of the columns of text that are needed as such: vectors, booleans and times. */
final class Conversions {
  final ConvertedTable table;

  /** The caller's options, in which a vector is now named by its elements. */
  final ReadOptions options;

  private final Table base;
  private final Notes notes;
  private final ColumnIndex index;
  private final List<Column> open;

  Conversions(Table base, ReadOptions given, Notes notes) {
    this.base = base;
    this.notes = notes;
    table = new ConvertedTable(base);
    options = given.copy();
    index = new ColumnIndex(base);
    open = new ArrayList<>(base.columns());
    if (options.textColumn != null
        || open.stream().noneMatch(column -> column.has(CellKind.TEXT))) {
      return;
    }
    open.removeAll(lookUp(options.excluded));
    open.removeAll(lookUp(options.attributes));
    open.removeAll(lookUp(Stream.ofNullable(options.weights).toList()));
    open.removeAll(lookUp(options.curveIdNames()));
    if (options.curveTime != null) {
      Column time = index.find(options.curveTime, "--curve-time");
      open.remove(time);
      convertTimes(time);
    }
    if (!options.columns.isEmpty()) {
      convertNamed();
    } else if (options.matchesModelByName(base)) {
      convertLikeModel();
    } else {
      open.removeIf(column -> !base.role(column).isEmpty());
      if (!useLongestVector() && (options.booleans || !hasMeasurements())) {
        convertBooleans(open);
      }
    }
  }

  private Set<Column> lookUp(List<String> names) {
    Set<Column> found = new HashSet<>();
    names.forEach(name -> found.addAll(index.matching(name)));
    return found;
  }

  private void convertNamed() {
    List<String> names = new ArrayList<>();
    for (String name : options.columns) {
      List<Column> found = index.matching(name);
      Optional<VectorColumn> vector =
          found.size() == 1 && open.contains(found.get(0))
              ? VectorColumn.of(base, found.get(0), true, options)
              : Optional.empty();
      names.addAll(vector.map(one -> table.append(one.toTable())).orElse(List.of(name)));
    }
    open.retainAll(lookUp(options.columns));
    convertBooleans(open);
    options.columns = names;
  }

  private void convertLikeModel() {
    Set<String> wanted = options.modelColumns.stream().map(Names::fold).collect(Collectors.toSet());
    for (Column column : open) {
      if (wanted.contains(Names.fold(column.elementName(0)))) {
        VectorColumn.of(base, column, true, options)
            .ifPresent(vector -> table.append(vector.toTable()));
      }
    }
    convertBooleans(
        open.stream().filter(column -> wanted.contains(Names.fold(column.name()))).toList());
  }

  /** Beside an embedding, other numbers are mostly facts about the row, such as a rating. */
  private boolean useLongestVector() {
    List<VectorColumn> vectors = new ArrayList<>();
    open.forEach(column -> VectorColumn.of(base, column, false, options).ifPresent(vectors::add));
    if (vectors.isEmpty()) {
      return false;
    }
    VectorColumn best =
        Collections.max(
            vectors,
            Comparator.<VectorColumn, Boolean>comparing(vector -> vector.isEven)
                .thenComparingInt(vector -> vector.length));
    if (!best.isEven && !options.series && hasMeasurements()) {
      notes.warn(
          "The lists in %s differ in length, so they are no coordinates. If they should be, give --columns %s."
              .formatted(best.column.label(), best.column.argument()));
      return false;
    }
    List<Column> others = new ArrayList<>(open.stream().filter(Column::isNumeric).toList());
    vectors.stream()
        .filter(vector -> !vector.equals(best))
        .forEach(vector -> others.add(vector.column));
    if (!others.isEmpty()) {
      notes.notice(
          "Took the vectors in %s as the coordinates, and set aside %s. Choose others with --columns."
              .formatted(best.column.label(), Names.list(ColumnIndex.names(others))));
    }
    options.columns = table.append(best.toTable());
    return true;
  }

  private boolean hasMeasurements() {
    return open.stream()
        .anyMatch(
            column ->
                column.isNumeric()
                    && !SuspectColumns.isRowIndex(column, base)
                    && !SuspectColumns.isPlain(column, base));
  }

  private void convertBooleans(List<Column> candidates) {
    List<Column> flags = new ArrayList<>();
    List<String> first = base.cells(0);
    for (Column column : candidates) {
      if (column.texts() > 0 && column.numbers() == 0) {
        int row = column.has(CellKind.MISSING) ? base.firstRow(column, CellKind.TEXT) : 0;
        if (!Double.isNaN(
            Booleans.parse(row == 0 ? first.get(column.index()) : base.cell(row, column)))) {
          flags.add(column);
        }
      }
    }
    while (!flags.isEmpty()) {
      ArrayTable numbers = parse(flags, Booleans::parse, Float.BYTES);
      // A column with other words too stays text.
      if (!flags.retainAll(withoutOtherText(flags, numbers))) {
        table.replace(flags, numbers);
        notes.notice(
            "Read true as 1 and false as 0 in " + Names.count(flags.size(), "column") + ".");
        return;
      }
    }
  }

  private static Set<Column> withoutOtherText(List<Column> columns, Table numbers) {
    return numbers.columns().stream()
        .filter(parsed -> parsed.numbers() == columns.get(parsed.index()).texts())
        .map(parsed -> columns.get(parsed.index()))
        .collect(Collectors.toSet());
  }

  private void convertTimes(Column time) {
    if (time.texts() == 0 || time.isNumeric()) {
      return;
    }
    ArrayTable seconds = parse(List.of(time), Timestamps::parse, Double.BYTES);
    double[] values = seconds.values(seconds.columns());
    CellParser parser = new CellParser(options.missingMarks);
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(values[row])
          && !CellKind.is(parser.parse(base.cell(row, time)), CellKind.MISSING)) {
        throw new InvalidDataException(
            base.describe(row, time)
                + ", which is not a timestamp. Give only numbers, or dates with the year first, such as 2024-03-20T14:30:00.");
      }
    }
    table.replace(List.of(time), seconds);
    notes.notice("Read " + time.label() + " as timestamps, so times are in seconds.");
  }

  private ArrayTable parse(
      List<Column> columns, ToDoubleFunction<String> parser, int bytesPerValue) {
    Limits.requireShape(base.name(), base.rowCount(), columns.size());
    NumberArray values =
        NumberArrays.allocate(base.name(), bytesPerValue, base.rowCount() * columns.size());
    int at = 0;
    for (int row = 0; row < base.rowCount(); row++) {
      Execution.checkCancelled();
      List<String> cells = base.cells(row);
      for (Column column : columns) {
        values.set(at++, parser.applyAsDouble(cells.get(column.index())));
      }
    }
    return new ArrayTable(base.name(), values, columns.size(), List.of());
  }
}
