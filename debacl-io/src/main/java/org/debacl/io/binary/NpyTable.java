package org.debacl.io.binary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Points;
import org.debacl.api.storage.NumberArray;
import org.debacl.api.tree.Level;
import org.debacl.io.source.Limits;
import org.debacl.io.source.Source;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Column;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.table.Table;
import org.debacl.io.text.number.CellParser;

/** A NumPy array of one or two dimensions. NaN is a missing value. */
final class NpyTable implements Table {
  private static final int CHUNK_VALUES = 1 << 15;

  private final String name;
  private final NumberArray values;
  private final int width;
  private final List<Column> columns = new ArrayList<>();

  private NpyTable(String name, NumberArray values, int width) {
    this.name = name;
    this.values = values;
    this.width = width;
    int[] kinds = new int[width];
    int[] missing = new int[width];
    for (int at = nextOddCell(0); at < values.length(); at = nextOddCell(at + 1)) {
      kinds[at % width] |= kind(values.get(at));
      missing[at % width] += Double.isNaN(values.get(at)) ? 1 : 0;
    }
    for (int column = 0; column < width; column++) {
      columns.add(
          new Column(column, "", kinds[column], values.length() / width - missing[column], 0));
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
    // A byte has no value to spare for a missing cell.
    boolean needsNaN = header.type().heldSize() == Byte.BYTES && !options.missingMarks.isEmpty();
    int size = needsNaN ? Float.BYTES : header.type().heldSize();
    NumberArray values =
        NumberArrays.allocate(source.name(), size, (int) (header.rows() * header.columns()));
    readValues(source, header, values);
    if (source.stream().read() >= 0) {
      throw new InvalidDataException(
          source.name() + " goes on after its array ends. Save one array to a file.");
    }
    CellParser parser = new CellParser(List.of());
    for (String mark : options.missingMarks) {
      parser.parse(mark);
      double marked = header.type() == NpyType.F4 ? (float) parser.value() : parser.value();
      for (int cell = 0; cell < values.length(); cell++) {
        if (values.get(cell) == marked) {
          values.set(cell, Double.NaN);
        }
      }
    }
    return new NpyTable(source.name(), values, (int) header.columns());
  }

  private static void readValues(Source source, NpyHeader header, NumberArray values)
      throws IOException {
    int rows = (int) header.rows();
    int width = (int) header.columns();
    int size = header.type().size;
    byte[] bytes = new byte[CHUNK_VALUES * size];
    int done = 0;
    while (done < values.length()) {
      Execution.checkCancelled();
      int count = Math.min(CHUNK_VALUES, values.length() - done);
      int read = source.stream().readNBytes(bytes, 0, count * size);
      if (read < count * size) {
        throw cutOff(source, header, (long) done * size + read);
      }
      ByteBuffer buffer = ByteBuffer.wrap(bytes).order(header.order());
      if (header.isColumnMajor()) {
        for (int at = done; at < done + count; at++) {
          values.set(at % rows * width + at / rows, header.type().next(buffer));
        }
      } else {
        header.type().read(buffer, values, done, count);
      }
      done += count;
    }
  }

  private static InvalidDataException cutOff(Source source, NpyHeader header, long bytes) {
    return new InvalidDataException(
        "%s is cut off or damaged: its header promises %s rows of %s columns, but only %s values follow. Copy or save it again."
            .formatted(source.name(), header.rows(), header.columns(), bytes / header.type().size));
  }

  private int nextOddCell(int from) {
    return values.nextBeyond(Points.MAX_MAGNITUDE, from);
  }

  private static int kind(double value) {
    if (Double.isNaN(value)) {
      return CellKind.MARKED_MISSING;
    }
    return Math.abs(value) <= Points.MAX_MAGNITUDE ? CellKind.PLAIN : CellKind.HUGE;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int rowCount() {
    return values.length() / width;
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
    double[] picked = new double[rowCount() * indices.length];
    for (int at = 0; at < picked.length; at++) {
      picked[at] = values.get(at / indices.length * width + indices[at % indices.length]);
    }
    return picked;
  }

  @Override
  public Points points(List<Column> chosen, BitSet leftOut) {
    int[] indices = Column.indices(chosen);
    if (Column.areAll(indices, width) && leftOut.isEmpty()) {
      return NumberArrays.toPoints(values, width);
    }
    int length = (rowCount() - leftOut.cardinality()) * indices.length;
    NumberArray picked = NumberArrays.allocate(name, values.bytesPerValue(), length);
    int at = 0;
    for (int row = leftOut.nextClearBit(0); at < length; row = leftOut.nextClearBit(row + 1)) {
      for (int index : indices) {
        picked.set(at++, values.get(row * width + index));
      }
    }
    return NumberArrays.toPoints(picked, indices.length);
  }

  @Override
  public List<String> cells(int row) {
    return columns.stream().map(column -> cell(row, column)).toList();
  }

  @Override
  public String cell(int row, Column column) {
    double value = values.get(row * width + column.index());
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.isNaN(value) ? "" : Level.of(value).toString();
  }

  @Override
  public int firstRow(Column column, int kinds) {
    int row = 0;
    while (!CellKind.is(kind(values.get(row * width + column.index())), kinds)) {
      row++;
    }
    return row;
  }

  @Override
  public String place(int row) {
    return "row " + row;
  }
}
