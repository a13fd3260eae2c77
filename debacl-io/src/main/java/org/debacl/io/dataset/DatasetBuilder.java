package org.debacl.io.dataset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Items;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Metadata;
import org.debacl.api.weight.GivenWeights;
import org.debacl.io.table.ArrayTable;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Column;
import org.debacl.io.table.CurveList;
import org.debacl.io.table.Names;
import org.debacl.io.table.Notes;
import org.debacl.io.table.NumberArrays;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.table.Table;
import org.debacl.io.text.number.Units;
import org.jspecify.annotations.Nullable;

/** Checks the chosen columns of a table, and makes a data set of them. */
public final class DatasetBuilder {
  private static final double SHARE_OF_A_COSTLY_COLUMN = 0.1;

  private final Table original;
  private final ConvertedTable table;
  private final ReadOptions options;
  private final Notes notes;
  private final ColumnChoice choice;

  /**
   * A data set and how it came from its table.
   *
   * @param columns the names of the columns that became coordinates
   * @param excluded the columns that were left out as no measurements
   * @param curveOfLine for curves, the source row that each row of the table is part of
   * @param text the table whose rows those of the data set are, if the file is one
   */
  public record Assembly(
      Dataset data,
      List<String> columns,
      List<String> excluded,
      int[] curveOfLine,
      @Nullable Table text) {
    /** Lets go of the table, which may be large. */
    public Assembly withoutText() {
      return new Assembly(data, columns, excluded, curveOfLine, null);
    }
  }

  private DatasetBuilder(Table original, ReadOptions given, Notes notes) {
    Conversions conversions = new Conversions(original, given, notes);
    this.original = original;
    this.table = conversions.table;
    this.options = conversions.options;
    this.notes = notes;
    this.choice = new ColumnChoice(table, options, notes);
  }

  public static Assembly assemble(Table table, ReadOptions options, Notes notes) {
    if (options.curveId == null
        && (options.curveTime != null
            || (options.modelType == Curves.class && !options.modelIsSeries))) {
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
    return new DatasetBuilder(table, options, new Notes()).choice.numeric();
  }

  private Assembly assemble() {
    if (choice.weights != null) {
      requireWeights(choice.weights);
    }
    for (Column column : choice.numeric()) {
      requireNumbers(column);
    }
    List<String> used = ColumnIndex.names(choice.coordinates);
    if (options.matrix
        && options.modelColumnCount == 0
        && choice.numeric().equals(choice.coordinates)) {
      Optional<Points> completed = Triangle.complete(table, choice.coordinates);
      if (completed.isPresent()) {
        return ofTriangle(completed.get());
      }
    }
    if (choice.curveId.isEmpty()
        && choice.text == null
        && options.series
        && (options.modelIsSeries || (options.modelType != Points.class && isPadded()))) {
      return new Assembly(toSeries(), used, choice.excludedNames, new int[0], original);
    }
    BitSet incomplete = incompleteRows();
    SuspectColumns.warnOfTotals(table, notes);
    if (!choice.curveId.isEmpty()) {
      CurveGroups groups = new CurveGroups(table, choice.curveId, incomplete);
      return new Assembly(
          groups.toCurves(choice, notes), used, choice.excludedNames, groups.curveOfLine, original);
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
        new int[0],
        original);
  }

  private Points points(BitSet incomplete) {
    Points points = table.points(choice.coordinates, incomplete);
    Optional<String> transform = original.transformFor(choice.coordinates);
    if (transform.isPresent()) {
      points = points.withMetadata(Metadata.TRANSFORM, transform.get());
    }
    if (!choice.names.isEmpty()) {
      return points.withColumnNames(choice.names);
    }
    int[] indices = Column.indices(choice.coordinates);
    boolean haveMoved =
        choice.coordinates.stream().allMatch(table::isOwn)
            && !Column.areAll(indices, indices.length);
    return haveMoved ? Metadata.withColumnIndices(points, indices) : points;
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
      if (!GivenWeights.isAllowed(values[row])) {
        throw cellError(row, column, ", which is no weight. Give a finite number from 0 up.");
      }
    }
  }

  private Assembly ofTriangle(Points matrix) {
    int size = matrix.rowCount();
    notes.notice(
        "Completed a triangle of distances to a matrix of " + Names.count(size, "row") + ".");
    Table text =
        size == table.rowCount()
            ? original
            : new ArrayTable(table.name(), NumberArrays.of(matrix), size, List.of());
    return new Assembly(
        matrix,
        IntStream.rangeClosed(1, size).mapToObj(column -> "column" + column).toList(),
        List.of(),
        new int[0],
        text);
  }

  /** Returns whether some row has values at its start and none at its end. */
  private boolean isPadded() {
    Column last = choice.coordinates.get(choice.coordinates.size() - 1);
    if (!last.has(CellKind.MISSING)) {
      return false;
    }
    double[] ends = table.values(List.of(choice.coordinates.get(0), last));
    return IntStream.range(0, table.rowCount())
        .anyMatch(row -> !Double.isNaN(ends[2 * row]) && Double.isNaN(ends[2 * row + 1]));
  }

  /** Makes a curve of each row, as long as its values go. */
  private Dataset toSeries() {
    int width = choice.coordinates.size();
    double[] values = table.values(choice.coordinates);
    CurveList list = new CurveList(table.name(), options);
    for (int start = 0; start < values.length; start += width) {
      list.addPadded(Arrays.copyOfRange(values, start, start + width), 1);
    }
    notes.notice("Read each row as a series that ends where its values do.");
    Dataset series = list.toCurves(notes).withMetadata(Metadata.SERIES, "rows");
    BitSet leftOut = new BitSet();
    IntStream.of(series.leftOutRows()).forEach(leftOut::set);
    for (Map.Entry<String, Column> attribute : choice.attributes.entrySet()) {
      Column column = attribute.getValue();
      if (column.has(CellKind.MISSING)) {
        throw cellError(
            table.firstRow(column, CellKind.MISSING), column, ". Give a number for every series.");
      }
      series = series.withAttribute(attribute.getKey(), valuesOf(column, leftOut));
    }
    return choice.weights == null ? series : series.withWeights(valuesOf(choice.weights, leftOut));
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
    if (column.has(CellKind.WITH_UNIT)) {
      String unit = Units.of(table.cell(table.firstRow(column, CellKind.WITH_UNIT), column));
      int other = ColumnChoice.rowOfOtherUnit(table, column);
      if (other >= 0) {
        throw cellError(
            other, column, ", but earlier cells are in " + unit + ". Convert them to one unit.");
      }
      notes.notice("Read " + column.label() + " without its unit, " + unit + ".");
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
    BitSet incomplete = rowsWithGaps(gapped);
    if (!incomplete.isEmpty()) {
      int firstRow = incomplete.nextSetBit(0);
      Column first =
          gapped.stream()
              .filter(column -> Double.isNaN(table.values(List.of(column))[firstRow]))
              .findFirst()
              .orElseThrow();
      reportMissing(incomplete, gapped, first);
    }
    return incomplete;
  }

  private void reportMissing(BitSet incomplete, List<Column> gapped, Column firstColumn) {
    int firstRow = incomplete.nextSetBit(0);
    String where = Names.list(ColumnIndex.names(gapped));
    if (options.matrix) {
      throw cellError(
          firstRow,
          firstColumn,
          ". A matrix needs a number in every cell, or in every cell on one side of the diagonal.");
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
            + (choice.curveId.isEmpty() ? " rows" : " vertices")
            + " for missing values in "
            + where
            + "; the first is "
            + table.place(firstRow)
            + curveOf(firstRow)
            + ". "
            + remedyForGaps(gapped, incomplete.cardinality()));
  }

  /** Names the columns whose gaps cost many rows, if leaving them out brings those rows back. */
  private String remedyForGaps(List<Column> gapped, int lost) {
    List<Column> costly = new ArrayList<>(choice.coordinates);
    costly.removeIf(
        column ->
            !table.isOwn(column)
                || table.rowCount() - column.numbers()
                    < Math.max(2, SHARE_OF_A_COSTLY_COLUMN * table.rowCount()));
    if (costly.isEmpty() || costly.size() == choice.coordinates.size()) {
      return "To refuse such rows, give --missing error.";
    }
    List<Column> rest = new ArrayList<>(gapped);
    rest.removeAll(new HashSet<>(costly));
    int regained = lost - rowsWithGaps(rest).cardinality();
    boolean maySeries = costly.size() > 1 && choice.curveId.isEmpty() && isPadded();
    return "To keep %s of them, give --exclude %s.%s"
        .formatted(
            regained == lost ? "all" : regained,
            costly.stream().map(Column::argument).collect(Collectors.joining(",")),
            maySeries ? " If the rows are series of unequal length, give --metric dtw." : "");
  }

  private BitSet rowsWithGaps(List<Column> columns) {
    BitSet rows = new BitSet();
    double[] values = columns.isEmpty() ? new double[0] : table.values(columns);
    for (int cell = 0; cell < values.length; cell++) {
      if (Double.isNaN(values[cell])) {
        rows.set(cell / columns.size());
      }
    }
    return rows;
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
    return choice.curveId.isEmpty()
        ? ""
        : " in curve " + Names.quote(CurveGroups.idOf(table, choice.curveId, row));
  }
}
