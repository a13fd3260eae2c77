package org.debacl.io.dataset;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.debacl.api.data.Points;
import org.debacl.io.source.Limits;
import org.debacl.io.table.Column;
import org.debacl.io.table.Table;

/** A table in which some columns of text have become numbers, and vectors have become columns. */
final class ConvertedTable implements Table {
  private final Table base;
  private final List<Column> columns;

  /** For each column, the table that holds its numbers, and the column there. */
  private final List<Table> holders = new ArrayList<>();

  private final List<Column> held;

  ConvertedTable(Table base) {
    this.base = base;
    columns = new ArrayList<>(base.columns());
    held = new ArrayList<>(base.columns());
    holders.addAll(Collections.nCopies(columns.size(), base));
  }

  /** Gives these columns the numbers of another table's, in order. */
  void replace(List<Column> originals, Table numbers) {
    for (Column source : numbers.columns()) {
      Column original = originals.get(source.index());
      columns.set(
          original.index(),
          new Column(original.index(), original.header(), source.kinds(), source.numbers(), 0));
      holders.set(original.index(), numbers);
      held.set(original.index(), source);
    }
  }

  /** Adds the columns of another table at the right, and returns their names. */
  List<String> append(Table numbers) {
    for (Column source : numbers.columns()) {
      columns.add(new Column(columns.size(), source.header(), source.kinds(), source.numbers(), 0));
      holders.add(numbers);
      held.add(source);
    }
    return ColumnIndex.names(numbers.columns());
  }

  @Override
  public String name() {
    return base.name();
  }

  @Override
  public int rowCount() {
    return base.rowCount();
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public boolean hasHeader() {
    return base.hasHeader();
  }

  @Override
  public double[] values(List<Column> chosen) {
    if (haveOneHolder(chosen)) {
      return holderOf(chosen.get(0)).values(heldOf(chosen));
    }
    Limits.requireShape(name(), rowCount(), chosen.size());
    Limits.requireHeap(name(), (long) Double.BYTES * rowCount() * chosen.size());
    double[] values = new double[rowCount() * chosen.size()];
    for (int position = 0; position < chosen.size(); position++) {
      double[] column = values(List.of(chosen.get(position)));
      for (int row = 0; row < column.length; row++) {
        values[row * chosen.size() + position] = column[row];
      }
    }
    return values;
  }

  @Override
  public Points points(List<Column> chosen, BitSet leftOut) {
    return haveOneHolder(chosen)
        ? holderOf(chosen.get(0)).points(heldOf(chosen), leftOut)
        : Table.super.points(chosen, leftOut);
  }

  @Override
  public List<String> cells(int row) {
    return base.cells(row);
  }

  @Override
  public String cell(int row, Column column) {
    return isOwn(column)
        ? base.cell(row, column)
        : holderOf(column).cell(row, held.get(column.index()));
  }

  @Override
  public int firstRow(Column column, int kinds) {
    return holderOf(column).firstRow(held.get(column.index()), kinds);
  }

  @Override
  public String place(int row) {
    return base.place(row);
  }

  @Override
  public String role(Column column) {
    return isOwn(column) ? base.role(column) : "";
  }

  @Override
  public String alias(Column column) {
    return isOwn(column) ? base.alias(column) : "";
  }

  /** Returns whether the file has this column, and it is not part of a vector. */
  boolean isOwn(Column column) {
    return column.index() < base.columns().size();
  }

  private Table holderOf(Column column) {
    return holders.get(column.index());
  }

  private boolean haveOneHolder(List<Column> chosen) {
    Table first = holderOf(chosen.get(0));
    for (Column column : chosen) {
      if (!holderOf(column).equals(first)) {
        return false;
      }
    }
    return true;
  }

  private List<Column> heldOf(List<Column> chosen) {
    List<Column> sources = new ArrayList<>();
    for (Column column : chosen) {
      sources.add(held.get(column.index()));
    }
    return sources;
  }
}
