package org.debacl.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.format.OutputColumn;
import org.debacl.api.internal.LabelCsv;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.RowScores;
import org.debacl.io.dataset.TypedColumns;
import org.debacl.io.table.Table;
import org.jspecify.annotations.Nullable;

/** The table that {@link LabelWriter} writes, as typed columns for a {@link FileFormat}. */
record LabelColumns(Clustering clustering, @Nullable RowScores scores, Dataset data) {
  /** Returns a file's own columns; for streamlines, their ids. */
  static List<OutputColumn> ownOf(DataFile file) {
    Table text = file.text();
    if (text == null && file.data() instanceof Curves curves) {
      return List.of(
          new OutputColumn(
              "id",
              OutputColumn.Type.TEXT,
              line -> curves.rowAt(line) < 0 ? null : curves.ids().get(curves.rowAt(line))));
    }
    Table table = file.requireText();
    return table.columns().stream()
        .filter(column -> !column.isBlank())
        .map(column -> TypedColumns.of(table, column))
        .toList();
  }

  /** Returns some columns and then those of the labels, given the source row of each line. */
  List<OutputColumn> after(List<OutputColumn> own, IntUnaryOperator sourceRows) {
    List<String> names =
        LabelCsv.header(
            own.stream().map(OutputColumn::name).toList(),
            scores == null ? LabelCsv.COLUMNS : LabelCsv.SCORED_COLUMNS);
    List<OutputColumn> columns = new ArrayList<>(own);
    columns.add(
        new OutputColumn(
            names.get(own.size()),
            OutputColumn.Type.LONG,
            line -> sourceRows.applyAsInt(line) < 0 ? null : (long) sourceRows.applyAsInt(line)));
    BiConsumer<OutputColumn.Type, IntFunction<Object>> add =
        (type, ofRow) ->
            columns.add(
                new OutputColumn(
                    names.get(columns.size()),
                    type,
                    line -> {
                      int sourceRow = sourceRows.applyAsInt(line);
                      int row = sourceRow < 0 ? -1 : data.rowAt(sourceRow);
                      return row < 0 ? null : ofRow.apply(row);
                    }));
    add.accept(OutputColumn.Type.INTEGER, clustering::cluster);
    add.accept(OutputColumn.Type.BOOLEAN, clustering::isForeground);
    add.accept(OutputColumn.Type.INTEGER, clustering::nodeId);
    add.accept(OutputColumn.Type.DOUBLE, clustering::mass);
    if (scores != null) {
      add.accept(OutputColumn.Type.DOUBLE, scores::strength);
      add.accept(OutputColumn.Type.INTEGER, scores::runnerUp);
      add.accept(OutputColumn.Type.DOUBLE, scores::outlier);
    }
    return columns;
  }
}
