package org.debacl.io.binary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Points;
import org.debacl.api.tree.Level;
import org.debacl.io.source.Limits;
import org.debacl.io.source.Source;
import org.debacl.io.table.Cell;
import org.debacl.io.table.Column;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.table.Table;
import org.debacl.io.text.CellParser;

/** A NumPy array of one or two dimensions. NaN is a missing value. */
final class NpyTable implements Table {
  private static final int CHUNK_VALUES = 1 << 15;

  private final String name;
  private final double[] values;
  private final int width;
  private final List<Column> columns = new ArrayList<>();

  private NpyTable(String name, double[] values, int width) {
    this.name = name;
    this.values = values;
    this.width = width;
    int[] kinds = new int[width];
    int[] missing = new int[width];
    for (int cell = nextOddCell(0); cell < values.length; cell = nextOddCell(cell + 1)) {
      kinds[cell % width] |= kind(values[cell]);
      missing[cell % width] += Double.isNaN(values[cell]) ? 1 : 0;
    }
    for (int column = 0; column < width; column++) {
      columns.add(
          new Column(column, "", kinds[column], values.length / width - missing[column], 0));
    }
  }

  static Table read(Source source, ReadOptions options) throws IOException {
    NpyHeader header = NpyHeader.read(source);
    double promised = (double) header.rows() * (double) header.columns() * header.type().size;
    if (source.size() != Source.UNKNOWN_SIZE
        && promised > (double) (source.size() - header.length())) {
      throw cutOff(source, header, source.size() - header.length());
    }
    Limits.requireShape(source.name(), header.rows(), header.columns());
    Limits.requireHeap(source.name(), header.rows() * header.columns() * Double.BYTES);
    double[] values = readValues(source, header);
    if (source.stream().read() >= 0) {
      throw new InvalidDataException(
          source.name() + " goes on after its array ends. Save one array to a file.");
    }
    CellParser parser = new CellParser(List.of());
    for (String mark : options.missingMarks) {
      parser.parse(mark);
      double marked = header.type() == NpyType.F4 ? (float) parser.value() : parser.value();
      for (int cell = 0; cell < values.length; cell++) {
        values[cell] = values[cell] == marked ? Double.NaN : values[cell];
      }
    }
    return new NpyTable(source.name(), values, (int) header.columns());
  }

  private static double[] readValues(Source source, NpyHeader header) throws IOException {
    int rows = (int) header.rows();
    int width = (int) header.columns();
    int size = header.type().size;
    double[] values = new double[rows * width];
    double[] chunk = new double[header.isColumnMajor() ? CHUNK_VALUES : 0];
    byte[] bytes = new byte[CHUNK_VALUES * size];
    int done = 0;
    while (done < values.length) {
      Execution.checkCancelled();
      int count = Math.min(CHUNK_VALUES, values.length - done);
      int read = source.stream().readNBytes(bytes, 0, count * size);
      if (read < count * size) {
        throw cutOff(source, header, (long) done * size + read);
      }
      ByteBuffer buffer = ByteBuffer.wrap(bytes).order(header.order());
      if (header.isColumnMajor()) {
        header.type().read(buffer, chunk, 0, count);
        for (int i = 0; i < count; i++) {
          values[(done + i) % rows * width + (done + i) / rows] = chunk[i];
        }
      } else {
        header.type().read(buffer, values, done, count);
      }
      done += count;
    }
    return values;
  }

  private static InvalidDataException cutOff(Source source, NpyHeader header, long bytes) {
    return new InvalidDataException(
        "%s is cut off or damaged: its header promises %s rows of %s columns, but only %s values follow. Copy or save it again."
            .formatted(source.name(), header.rows(), header.columns(), bytes / header.type().size));
  }

  private int nextOddCell(int from) {
    int cell = from;
    while (cell < values.length && Math.abs(values[cell]) <= Points.MAX_MAGNITUDE) {
      cell++;
    }
    return cell;
  }

  private static int kind(double value) {
    if (Double.isNaN(value)) {
      return Cell.MARKED_MISSING;
    }
    return Math.abs(value) <= Points.MAX_MAGNITUDE ? Cell.PLAIN : Cell.HUGE;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int rowCount() {
    return values.length / width;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public boolean hasHeader() {
    return false;
  }

  @Override
  public double[] values(List<Column> chosen) {
    int[] indices = Column.indices(chosen);
    if (Column.areAll(indices, width)) {
      return values;
    }
    double[] picked = new double[rowCount() * indices.length];
    Column.copy(values, width, indices, rowCount(), picked, 0);
    return picked;
  }

  @Override
  public List<String> cells(int row) {
    return columns.stream().map(column -> cell(row, column)).toList();
  }

  @Override
  public String cell(int row, Column column) {
    double value = values[row * width + column.index()];
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.isNaN(value) ? "" : Level.of(value).toString();
  }

  @Override
  public int firstRow(Column column, int kinds) {
    int row = 0;
    while (!Cell.is(kind(values[row * width + column.index()]), kinds)) {
      row++;
    }
    return row;
  }

  @Override
  public String place(int row) {
    return "row " + row;
  }
}
