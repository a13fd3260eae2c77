package org.debacl.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.debacl.api.data.Points;
import org.debacl.api.storage.NumberArray;

/** A table of nothing but numbers, which lie row after row. NaN is a missing value. */
public class ArrayTable implements Table {
  private final String name;
  private final NumberArray values;
  private final int width;
  private final List<Column> columns = new ArrayList<>();

  /** Adopts the values. The header has a name for each column, or none at all. */
  public ArrayTable(String name, NumberArray values, int width, List<String> header) {
    this.name = name;
    this.values = values;
    this.width = width;
    int[] kinds = new int[width];
    int[] missing = new int[width];
    for (int at = nextOddCell(0); at < values.length(); at = nextOddCell(at + 1)) {
      kinds[at % width] |= CellKind.of(values.get(at));
      missing[at % width] += Double.isNaN(values.get(at)) ? 1 : 0;
    }
    for (int column = 0; column < width; column++) {
      columns.add(
          new Column(
              column,
              header.isEmpty() ? "" : header.get(column),
              kinds[column],
              values.length() / width - missing[column],
              0));
    }
  }

  private int nextOddCell(int from) {
    return values.nextBeyond(Points.MAX_MAGNITUDE, from);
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
    return !columns.get(0).header().isEmpty();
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
  public String cell(int row, Column column) {
    return Names.number(values.get(row * width + column.index()));
  }

  @Override
  public int firstRow(Column column, int kinds) {
    int row = 0;
    while (!CellKind.is(CellKind.of(values.get(row * width + column.index())), kinds)) {
      row++;
    }
    return row;
  }

  @Override
  public String place(int row) {
    return "row " + row;
  }
}
