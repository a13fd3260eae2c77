package org.debacl.io.dataset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.storage.NumberArray;
import org.debacl.io.source.Limits;
import org.debacl.io.table.ArrayTable;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Column;
import org.debacl.io.table.Names;
import org.debacl.io.table.NumberArrays;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.table.Table;
import org.debacl.io.text.number.CellParser;
import org.debacl.io.text.number.VectorText;
import org.jspecify.annotations.Nullable;

/** A column whose cells are lists of numbers. */
final class VectorColumn {
  private static final int SAMPLED_CELLS = 50;
  private static final int ROWS_PER_TASK = 256;

  final Column column;

  /** The usual length among the first cells, and whether nearly all of them have it. */
  final int length;

  final boolean isEven;

  private final Table table;
  private final ReadOptions options;

  private VectorColumn(Table table, Column column, ReadOptions options) {
    this.table = table;
    this.column = column;
    this.options = options;
    CellParser parser = new CellParser(options.missingMarks);
    List<Integer> lengths = new ArrayList<>();
    for (int row = table.firstRow(column, CellKind.TEXT);
        row < table.rowCount() && lengths.size() < SAMPLED_CELLS;
        row++) {
      double[] vector = read(row, parser);
      if (vector == null || vector.length > 0) {
        lengths.add(vector == null ? Integer.MAX_VALUE : vector.length);
      }
    }
    length =
        lengths.stream()
            .max(Comparator.comparingInt(one -> Collections.frequency(lengths, one)))
            .orElse(0);
    isEven = length > 0 && Collections.frequency(lengths, length) >= 0.8 * lengths.size();
  }

  /** Goes by the first cell of text. In a column that the user named it needs no brackets. */
  static Optional<VectorColumn> of(
      Table table, Column column, boolean isNamed, ReadOptions options) {
    if (column.texts() == 0 || column.isNumeric()) {
      return Optional.empty();
    }
    int row = table.firstRow(column, CellKind.TEXT);
    CellParser parser = new CellParser(options.missingMarks);
    boolean isVector = table.vector(row, column) != null;
    if (!isVector) {
      String cell = table.cell(row, column);
      isVector =
          VectorText.isVector(cell, parser) || (isNamed && VectorText.parse(cell, parser) != null);
    }
    return isVector ? Optional.of(new VectorColumn(table, column, options)) : Optional.empty();
  }

  /** Returns a table with a column for each element. Series are padded to the longest. */
  Table toTable() {
    int width = 1;
    boolean areFloats = true;
    boolean isStored = table.vector(table.firstRow(column, CellKind.TEXT), column) != null;
    CellParser parser = new CellParser(options.missingMarks);
    for (int row = 0;
        row < table.rowCount() && (isStored || options.series || length == Integer.MAX_VALUE);
        row++) {
      double[] vector = require(row, parser);
      width = Math.max(width, vector.length);
      for (double value : vector) {
        areFloats &= (float) value == value || Double.isNaN(value);
      }
    }
    return fill(
        options.series ? width : Math.max(1, length),
        isStored && areFloats ? Float.BYTES : Double.BYTES);
  }

  private Table fill(int width, int bytesPerValue) {
    Limits.requireShape(table.name(), table.rowCount(), width);
    NumberArray values =
        NumberArrays.allocate(table.name(), bytesPerValue, table.rowCount() * width);
    AtomicInteger firstFlawed = new AtomicInteger(table.rowCount());
    options.execution.forEachRange(
        "reading vectors",
        table.rowCount(),
        ROWS_PER_TASK,
        () -> {
          CellParser parser = new CellParser(options.missingMarks);
          return (from, to) -> {
            for (int row = from; row < to; row++) {
              double[] vector = read(row, parser);
              if (vector == null
                  || (vector.length != width && vector.length > 0 && !options.series)) {
                firstFlawed.accumulateAndGet(row, Math::min);
                return;
              }
              for (int i = 0; i < width; i++) {
                values.set(row * width + i, i < vector.length ? vector[i] : Double.NaN);
              }
            }
          };
        });
    int flawed = firstFlawed.get();
    if (flawed < table.rowCount()) {
      int count = require(flawed, new CellParser(options.missingMarks)).length;
      throw new InvalidDataException(
          "%s, a list of %s where others have %s. Give all the same length, or compare them as series with --metric dtw."
              .formatted(table.describe(flawed, column), Names.count(count, "number"), width));
    }
    return new ArrayTable(
        table.name(),
        values,
        width,
        IntStream.range(0, width).mapToObj(column::elementName).toList());
  }

  private double[] require(int row, CellParser parser) {
    double[] vector = read(row, parser);
    if (vector == null) {
      throw new InvalidDataException(
          table.describe(row, column)
              + (VectorText.isShortened(table.cell(row, column))
                  ? ", which lost its middle when it was printed. Save the vectors with tolist(), or as .npy or Parquet."
                  : ", which is not a list of numbers. Correct it, or leave the column out with --exclude."));
    }
    return vector;
  }

  /** Returns no numbers for a missing cell, and null for text. */
  private double @Nullable [] read(int row, CellParser parser) {
    double[] vector = table.vector(row, column);
    if (vector == null) {
      vector = VectorText.parse(table.cell(row, column), parser);
    }
    return vector != null && vector.length == 1 && Double.isNaN(vector[0]) ? new double[0] : vector;
  }
}
