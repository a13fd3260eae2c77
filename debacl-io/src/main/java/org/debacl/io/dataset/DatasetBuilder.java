package org.debacl.io.dataset;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Items;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Metadata;
import org.debacl.api.internal.Weights;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Column;
import org.debacl.io.table.Names;
import org.debacl.io.table.Notes;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.table.Table;

/** Checks the chosen columns of a table, and makes a data set of them. */
public final class DatasetBuilder {
  private final Table table;
  private final ReadOptions options;
  private final Notes notes;
  private final ColumnChoice choice;

  /**
   * A data set and how it came from its table.
   *
   * @param columns the names of the columns that became coordinates
   * @param excluded the columns that were left out as no measurements
   * @param curveOfLine for curves, the source row that each row of the table is part of
   */
  public record Assembly(
      Dataset data, List<String> columns, List<String> excluded, int[] curveOfLine) {}

  private DatasetBuilder(Table table, ReadOptions options, Notes notes) {
    this.table = table;
    this.options = options;
    this.notes = notes;
    this.choice = new ColumnChoice(table, options, notes);
  }

  public static Assembly assemble(Table table, ReadOptions options, Notes notes) {
    if (options.curveId == null
        && (options.curveTime != null || options.modelType == Curves.class)) {
      throw new InvalidSettingException(
          "Reading "
              + table.name()
              + " as curves needs --curve-id, the column that tells them apart.");
    }
    if (options.curveId != null && (options.matrix || options.modelType == Points.class)) {
      throw new InvalidSettingException(
          "--curve-id does not apply to "
              + (options.matrix ? "a matrix" : "a model of points")
              + ". Remove it.");
    }
    if (options.textColumn != null
        && (options.curveId != null || options.matrix || !options.columns.isEmpty())) {
      throw new InvalidSettingException(
          "With --text the rows are that column's cells. Leave out --columns, --curve-id and the metric 'precomputed'.");
    }
    return new DatasetBuilder(table, options, notes).assemble();
  }

  /** Returns the columns whose numbers the data set will hold. */
  public static List<Column> numericColumns(Table table, ReadOptions options) {
    return new ColumnChoice(table, options, new Notes()).numeric();
  }

  private Assembly assemble() {
    if (choice.weights != null) {
      requireWeights(choice.weights);
    }
    for (Column column : choice.numeric()) {
      requireNumbers(column);
    }
    BitSet incomplete = incompleteRows();
    List<String> used = ColumnIndex.names(choice.coordinates);
    SuspectColumns.warnOfTotals(table, notes);
    if (choice.curveId != null) {
      CurveGroups groups = new CurveGroups(table, choice.curveId, incomplete);
      return new Assembly(
          groups.toCurves(choice, notes), used, choice.excludedNames, groups.curveOfLine);
    }
    Dataset rows = choice.text == null ? points(incomplete) : texts(choice.text, incomplete);
    for (Map.Entry<String, Column> attribute : choice.attributes.entrySet()) {
      rows = rows.withAttribute(attribute.getKey(), valuesOf(attribute.getValue(), incomplete));
    }
    if (options.matrix) {
      requireLabelsInOneOrder();
    }
    if (!incomplete.isEmpty()) {
      rows = rows.withLeftOutRows(incomplete.stream().toArray());
    }
    if (choice.weights != null) {
      rows = rows.withWeights(valuesOf(choice.weights, incomplete));
    }
    return new Assembly(
        rows,
        choice.text == null ? used : List.of(choice.text.name()),
        choice.excludedNames,
        new int[0]);
  }

  private Points points(BitSet incomplete) {
    Points points = table.points(choice.coordinates, incomplete);
    return choice.names.isEmpty() ? points : points.withColumnNames(choice.names);
  }

  private Items<String> texts(Column column, BitSet incomplete) {
    List<String> cells =
        IntStream.range(0, table.rowCount())
            .filter(row -> !incomplete.get(row))
            .mapToObj(row -> table.cell(row, column))
            .toList();
    String name =
        column.header().isEmpty() ? Integer.toString(column.index() + 1) : column.header();
    return Items.<String>of(cells).withMetadata(Metadata.TEXT_COLUMN, name);
  }

  private double[] valuesOf(Column column, BitSet incomplete) {
    return Column.without(incomplete, table.values(List.of(column)), 1);
  }

  private void requireWeights(Column column) {
    double[] values = table.values(List.of(column));
    for (int row = 0; row < values.length; row++) {
      if (!Weights.isAllowed(values[row])) {
        throw cellError(row, column, ", which is no weight. Give a finite number from 0 up.");
      }
    }
  }

  private void requireNumbers(Column column) {
    if (column.has(CellKind.TEXT)) {
      int row = table.firstRow(column, CellKind.TEXT);
      boolean mayBeHeader = row == 0 && !table.hasHeader();
      throw cellError(
          row,
          column,
          ", which is not a number. "
              + (mayBeHeader
                  ? "If that line names the columns, give --header. Otherwise correct"
                  : "Correct")
              + " it, declare it with --missing-mark, or leave the column out with --exclude.");
    }
    if (column.has(CellKind.HUGE)) {
      throw cellError(
          table.firstRow(column, CellKind.HUGE),
          column,
          ". Give a finite number of magnitude at most 1e300, or declare it with --missing-mark.");
    }
    if (column.has(CellKind.FORMATTED)) {
      notes.notice(
          "Read "
              + column.label()
              + " as a spreadsheet would: $5 is 5, 5% is 0.05, and (5) is -5.");
    }
  }

  private BitSet incompleteRows() {
    List<Column> gapped = new ArrayList<>();
    for (Column column : choice.numeric()) {
      if (column.has(CellKind.MISSING)) {
        gapped.add(column);
      }
    }
    BitSet incomplete = new BitSet();
    if (gapped.isEmpty()) {
      return incomplete;
    }
    double[] values = table.values(gapped);
    int firstCell = -1;
    for (int cell = values.length - 1; cell >= 0; cell--) {
      if (Double.isNaN(values[cell])) {
        incomplete.set(cell / gapped.size());
        firstCell = cell;
      }
    }
    reportMissing(incomplete, gapped, gapped.get(firstCell % gapped.size()));
    return incomplete;
  }

  private void reportMissing(BitSet incomplete, List<Column> gapped, Column firstColumn) {
    int firstRow = incomplete.nextSetBit(0);
    String where = Names.list(ColumnIndex.names(gapped));
    if (options.matrix) {
      throw cellError(
          firstRow,
          firstColumn,
          ". A matrix needs a number in every cell, on both sides of the diagonal.");
    }
    if (options.missingRefused) {
      throw cellError(
          firstRow,
          firstColumn,
          ", and missing values are refused. Fill it in, or remove the row.");
    }
    if (incomplete.cardinality() == table.rowCount()) {
      throw new InvalidDataException(
          "Every row of %s has a missing value in one of %s. Leave the emptiest columns out with --exclude."
              .formatted(table.name(), where));
    }
    notes.warn(
        "Left out "
            + incomplete.cardinality()
            + " of "
            + table.rowCount()
            + (choice.curveId == null ? " rows" : " vertices")
            + " for missing values in "
            + where
            + "; the first is "
            + table.place(firstRow)
            + curveOf(firstRow)
            + ". To refuse such rows, give --missing error.");
  }

  /** A matrix whose rows were sorted after it was made would pair the wrong items. */
  private void requireLabelsInOneOrder() {
    Column first = table.columns().get(0);
    if (options.modelColumnCount > 0
        || choice.names.size() != table.rowCount()
        || choice.coordinates.contains(first)) {
      return;
    }
    List<String> labels = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      labels.add(Names.tidy(table.cell(row, first)));
    }
    if (new HashSet<>(labels).equals(new HashSet<>(choice.names))) {
      for (int row = 0; row < labels.size(); row++) {
        if (!labels.get(row).equals(choice.names.get(row))) {
          throw cellError(
              row,
              first,
              ", but the column in that position is %s. Put the matrix's rows and columns in one order."
                  .formatted(Names.quote(choice.names.get(row))));
        }
      }
    }
  }

  private InvalidDataException cellError(int row, Column column, String rest) {
    return new InvalidDataException(table.describe(row, column) + curveOf(row) + rest);
  }

  private String curveOf(int row) {
    return choice.curveId == null
        ? ""
        : " in curve " + Names.quote(table.cell(row, choice.curveId));
  }
}
