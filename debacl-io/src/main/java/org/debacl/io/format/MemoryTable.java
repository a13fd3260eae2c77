package org.debacl.io.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.format.ColumnBuilder;
import org.debacl.api.format.TableBuilder;
import org.debacl.api.storage.NumberArray;
import org.debacl.io.source.Limits;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Column;
import org.debacl.io.table.Names;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.table.Table;
import org.debacl.io.text.number.CellParser;
import org.jspecify.annotations.Nullable;

/** A table whose cells a format sets one by one. */
public final class MemoryTable implements Table, TableBuilder {
  private static final long FIRST_HEAP_CHECK = 1 << 22;
  private static final int OBJECT_BYTES = 48;

  private final String name;
  private final CellParser parser;
  private final double[] missingNumbers;
  private final List<StoredColumn> stored = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private int rowCount;
  private long bytes;
  private long nextHeapCheck = FIRST_HEAP_CHECK;

  MemoryTable(String name, ReadOptions options) {
    this.name = name;
    parser = new CellParser(options.missingMarks);
    missingNumbers = parser.missingNumbers();
  }

  @Override
  public ColumnBuilder addColumn(String header) {
    Limits.requireShape(name, 1, stored.size() + 1L);
    StoredColumn column = new StoredColumn(Names.tidy(header));
    stored.add(column);
    return column;
  }

  @Override
  public Table build(int rows) {
    if (rows <= 0 || stored.isEmpty()) {
      throw new InvalidDataException(
          name + " has no " + (rows <= 0 ? "rows" : "columns") + ". Give at least one.");
    }
    Limits.requireShape(name, rows, stored.size());
    rowCount = rows;
    columns.clear();
    for (StoredColumn column : stored) {
      columns.add(column.tally(columns.size()));
    }
    return this;
  }

  /** Making rows of the cells takes as much memory again, so that much must still be free. */
  private void account(long more) {
    bytes += more;
    if (bytes >= nextHeapCheck) {
      Execution.checkCancelled();
      Limits.requireHeap(name, bytes / 2);
      nextHeapCheck = bytes + bytes / 4;
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int rowCount() {
    return rowCount;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public boolean hasHeader() {
    return columns.stream().anyMatch(column -> !column.header().isEmpty());
  }

  @Override
  public double[] values(List<Column> chosen) {
    int width = chosen.size();
    Limits.requireHeap(name, (long) Double.BYTES * rowCount * width);
    double[] values = new double[rowCount * width];
    for (int position = 0; position < width; position++) {
      StoredColumn column = stored.get(chosen.get(position).index());
      for (int row = 0; row < rowCount; row++) {
        values[row * width + position] = column.number(row);
      }
    }
    return values;
  }

  @Override
  public String cell(int row, Column column) {
    StoredColumn cells = stored.get(column.index());
    if (cells.object(row) instanceof String text) {
      return text;
    }
    double[] vector = vector(row, column);
    return vector == null
        ? Names.number(cells.number(row))
        : Arrays.stream(vector)
            .mapToObj(value -> Double.isNaN(value) ? "nan" : Names.number(value))
            .collect(Collectors.joining(", ", "[", "]"));
  }

  @Override
  public double @Nullable [] vector(int row, Column column) {
    Object cell = stored.get(column.index()).object(row);
    if (cell instanceof float[] floats) {
      return new NumberArray.Floats(floats).copy(0, floats.length);
    }
    return cell instanceof double[] doubles ? doubles : null;
  }

  @Override
  public int firstRow(Column column, int kinds) {
    int row = 0;
    while (row + 1 < rowCount && !CellKind.is(stored.get(column.index()).kind(row), kinds)) {
      row++;
    }
    return row;
  }

  @Override
  public String place(int row) {
    return "row " + row;
  }

  @Override
  public String role(Column column) {
    return stored.get(column.index()).role;
  }

  @Override
  public boolean isText(Column column) {
    return stored.get(column.index()).isText;
  }

  private final class StoredColumn implements ColumnBuilder {
    private final String header;
    private String role = "";
    private boolean isText;
    private double[] numbers = new double[0];

    /** The text or vector of the cells that have one, as far as any do. */
    private @Nullable Object[] objects = new Object[0];

    StoredColumn(String header) {
      this.header = header;
    }

    @Override
    public void setNumber(int row, double number) {
      if (row >= numbers.length) {
        int filled = numbers.length;
        numbers = Arrays.copyOf(numbers, grown(filled, row));
        Arrays.fill(numbers, filled, numbers.length, Double.NaN);
      }
      numbers[row] = number;
      for (double mark : missingNumbers) {
        if (number == mark || number == (float) mark) {
          numbers[row] = Double.NaN;
        }
      }
    }

    @Override
    public void setInteger(int row, long number) {
      if (number > 1e15 || number < -1e15) {
        setSpelled(row, Long.toString(number));
      } else {
        setNumber(row, (double) number);
      }
    }

    @Override
    public void setText(int row, String text) {
      isText = true;
      setSpelled(row, text);
    }

    private void setSpelled(int row, String text) {
      setObject(row, text, text.length());
      if (CellKind.is(kind(row), CellKind.NUMBER)) {
        setNumber(row, parser.value());
      }
    }

    @Override
    public void setVector(int row, double[] vector) {
      // Most embeddings are float32, and then take half the memory.
      float[] floats = new float[vector.length];
      boolean fits = true;
      for (int i = 0; i < vector.length && fits; i++) {
        floats[i] = (float) vector[i];
        fits = floats[i] == vector[i];
      }
      setObject(
          row, fits ? floats : vector, (long) vector.length * (fits ? Float.BYTES : Double.BYTES));
    }

    @Override
    public void setAside(String what) {
      role = what;
    }

    private void setObject(int row, Object cell, long size) {
      if (row >= objects.length) {
        objects = Arrays.copyOf(objects, grown(objects.length, row));
      }
      objects[row] = cell;
      account(OBJECT_BYTES + size);
    }

    private int grown(int length, int row) {
      Limits.requireShape(name, row + 1L, 1);
      int capacity = Math.max(row + 1, length + length / 2 + 4);
      account((long) Double.BYTES * (capacity - length));
      return capacity;
    }

    double number(int row) {
      return row < numbers.length ? numbers[row] : Double.NaN;
    }

    @Nullable Object object(int row) {
      return row < objects.length ? objects[row] : null;
    }

    int kind(int row) {
      Object cell = object(row);
      if (cell instanceof String text) {
        return parser.parse(text.strip(), '.');
      }
      return cell == null ? CellKind.of(number(row)) : CellKind.TEXT;
    }

    Column tally(int index) {
      int kinds = 0;
      int numberCount = 0;
      int textCount = 0;
      for (int row = 0; row < rowCount; row++) {
        int kind = kind(row);
        kinds |= kind;
        numberCount += CellKind.is(kind, CellKind.NUMBER) ? 1 : 0;
        textCount += kind == CellKind.TEXT ? 1 : 0;
      }
      return new Column(index, header, kinds, numberCount, textCount);
    }
  }
}
