package org.debacl.io.graph;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.spi.Context;
import org.debacl.api.spi.Graph;
import org.debacl.io.dataset.DatasetBuilder;
import org.debacl.io.format.Input;
import org.debacl.io.source.Source;
import org.debacl.io.table.Column;
import org.debacl.io.table.Names;
import org.debacl.io.table.Notes;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.table.Table;
import org.debacl.io.text.Formats;

/** An edge list or adjacency matrix, numbered as the data's file is, rows left out included. */
final class EdgeFile {
  private static final int WEIGHTED_LIST_WIDTH = 3;

  private final Notes notes = new Notes();
  private final Table table;
  private final List<Column> columns;
  private final Points numbers;
  private final Dataset data;
  private final IntStream.Builder from = IntStream.builder();
  private final IntStream.Builder to = IntStream.builder();

  private EdgeFile(Path file, ReadOptions options, Dataset data) {
    this.data = data;
    table = Source.read(file, source -> Formats.readTable(new Input(source, options, notes)));
    ReadOptions byShape = options.copy();
    byShape.matrix = DatasetBuilder.numericColumns(table, options).size() > WEIGHTED_LIST_WIDTH;
    columns = DatasetBuilder.numericColumns(table, byShape);
    numbers = (Points) DatasetBuilder.assemble(table, byShape, new Notes()).data();
  }

  static Graph read(Path file, int base, Dataset data, Context context) {
    ReadOptions options = new ReadOptions();
    options.missingRefused = true;
    options.execution = context.execution();
    EdgeFile edges = new EdgeFile(file, options, data);
    if (edges.columns.size() > WEIGHTED_LIST_WIDTH && !edges.isMatrix()) {
      // A matrix whose labels are numbers is square only once they are known for labels.
      options.matrix = true;
      edges = new EdgeFile(file, options, data);
    }
    if (edges.isMatrix()) {
      edges.addMatrix();
    } else {
      edges.addList(base);
    }
    edges.notes.warnings().forEach(warning -> context.warn(file + ": " + warning));
    return Graph.ofEdges(data.rowCount(), edges.from.build().toArray(), edges.to.build().toArray());
  }

  /** A small square of nothing but 0 and 1 could also be a list, but hardly is. */
  private boolean isMatrix() {
    int size = data.sourceRowCount();
    return numbers.rowCount() == size
        && numbers.columnCount() == size
        && (size > WEIGHTED_LIST_WIDTH
            || Arrays.stream(numbers.values()).allMatch(value -> value >= 0 && value <= 1));
  }

  private void addMatrix() {
    for (int row = 0; row < numbers.rowCount(); row++) {
      for (int column = 0; column < numbers.columnCount(); column++) {
        if (numbers.get(row, column) < 0) {
          throw new InvalidDataException(
              table.describe(row, columns.get(column))
                  + ". Give 0 where rows are apart, and more where they are joined.");
        }
        if (numbers.get(row, column) > 0) {
          add(row, column);
        }
      }
    }
  }

  private void addList(int base) {
    if (columns.size() < 2 || columns.size() > WEIGHTED_LIST_WIDTH) {
      throw new InvalidDataException(
          "%s has %s of %s. Give an edge list with two row numbers to a line, or a square matrix of size %s."
              .formatted(
                  table.name(),
                  Names.count(numbers.rowCount(), "row"),
                  Names.count(columns.size(), "number"),
                  data.sourceRowCount()));
    }
    if (columns.size() == WEIGHTED_LIST_WIDTH) {
      notes.warn(
          "Edges join the first two columns of numbers; "
              + columns.get(2).label()
              + " is ignored, since edges have no weights.");
    }
    int lowest = Integer.MAX_VALUE;
    for (int line = 0; line < numbers.rowCount(); line++) {
      int first = sourceRow(line, 0, base);
      int second = sourceRow(line, 1, base);
      lowest = Math.min(lowest, Math.min(first, second));
      add(first, second);
    }
    if (base == 0 && lowest > 0) {
      notes.warn("No edge names row 0. If the list counts rows from 1, add base=1.");
    }
  }

  private int sourceRow(int line, int end, int base) {
    double number = numbers.get(line, end);
    int last = data.sourceRowCount() - 1 + base;
    if (number < base || number > last || number != Math.rint(number)) {
      throw new InvalidDataException(
          "%s, which is not a row. Give a whole number from %s to %s%s."
              .formatted(
                  table.describe(line, columns.get(end)),
                  base,
                  last,
                  base == 0 ? ", or add base=1 if the list counts from 1" : ""));
    }
    return (int) number - base;
  }

  private void add(int firstSourceRow, int secondSourceRow) {
    int first = data.rowAt(firstSourceRow);
    int second = data.rowAt(secondSourceRow);
    if (first >= 0 && second >= 0) {
      from.add(first);
      to.add(second);
    }
  }
}
