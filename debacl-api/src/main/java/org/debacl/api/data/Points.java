package org.debacl.api.data;

import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.debacl.api.InvalidDataException;
import org.debacl.api.storage.NumberArray;

/**
 * A table of finite numbers: each row is a point, each column a coordinate. Doubles, floats and
 * bytes are held as they were given. Results depend on the values alone, and never on their type.
 */
public final class Points extends Dataset {
  /** The most cells, rows times columns, that a table can hold. */
  public static final int MAX_CELLS = Integer.MAX_VALUE - 8;

  /** The greatest magnitude of a coordinate; beyond it a distance might not fit in a double. */
  public static final double MAX_MAGNITUDE = 1e300;

  private final NumberArray values;
  private final int columnCount;
  private final List<String> columnNames;

  private Points(NumberArray values, int columnCount, List<String> columnNames, RowExtras extras) {
    super(values.length() / columnCount, extras);
    this.values = values;
    this.columnCount = columnCount;
    this.columnNames = columnNames;
  }

  /**
   * Copies the rows.
   *
   * @throws InvalidDataException if there are none, their lengths differ or a value is not finite
   */
  public static Points of(double[][] rows) {
    int columns = commonLength(rows, row -> row.length);
    double[] values = new double[rows.length * columns];
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(rows[row], 0, values, row * columns, columns);
    }
    return wrap(values, columns);
  }

  /** Copies the rows as {@link #of(double[][])} does, and holds them in four bytes a value. */
  public static Points of(float[][] rows) {
    int columns = commonLength(rows, row -> row.length);
    float[] values = new float[rows.length * columns];
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(rows[row], 0, values, row * columns, columns);
    }
    return wrap(values, columns);
  }

  private static <R> int commonLength(R[] rows, ToIntFunction<R> length) {
    int columns = rows.length == 0 || rows[0] == null ? 1 : length.applyAsInt(rows[0]);
    if ((long) rows.length * columns > MAX_CELLS) {
      throw tooManyCells(rows.length, columns);
    }
    for (int row = 0; row < rows.length; row++) {
      if (rows[row] == null) {
        throw new InvalidDataException("Row " + row + " is null. Remove it or give it values.");
      }
      if (length.applyAsInt(rows[row]) != columns) {
        throw new InvalidDataException(
            "Row "
                + row
                + " has "
                + length.applyAsInt(rows[row])
                + " values, but row 0 has "
                + columns
                + ". Give every row the same number.");
      }
    }
    return columns;
  }

  /**
   * Adopts values laid out row after row, without copying; the caller must not change them again.
   *
   * @throws InvalidDataException if they do not fill whole rows or one is not finite
   */
  public static Points wrap(double[] values, int columnCount) {
    return checked(new NumberArray.Doubles(values), columnCount);
  }

  /** Adopts floats as {@link #wrap(double[], int)} adopts doubles. */
  public static Points wrap(float[] values, int columnCount) {
    return checked(new NumberArray.Floats(values), columnCount);
  }

  /** Adopts bytes, read as 0 to 255, as {@link #wrap(double[], int)} adopts doubles. */
  public static Points wrapUnsigned(byte[] values, int columnCount) {
    return checked(new NumberArray.UnsignedBytes(values), columnCount);
  }

  private static InvalidDataException tooManyCells(int rows, int columns) {
    return new InvalidDataException(
        "%s rows of %s columns exceed the limit of %s cells. Use fewer columns, or the Spark estimator."
            .formatted(rows, columns, MAX_CELLS));
  }

  private static Points checked(NumberArray values, int columnCount) {
    if (columnCount < 1) {
      throw new InvalidDataException("The data has no columns. Give at least one.");
    }
    if (values.length() % columnCount != 0) {
      throw new InvalidDataException(
          values.length()
              + " values do not fill rows of "
              + columnCount
              + ". Complete the last row.");
    }
    int cell = values.nextBeyond(MAX_MAGNITUDE, 0);
    if (cell < values.length()) {
      throw new InvalidDataException(
          "Row "
              + cell / columnCount
              + ", column "
              + cell % columnCount
              + " is "
              + values.get(cell)
              + ". Remove the row, or give a finite number of magnitude at most 1e300. Coordinates count from 0 here.");
    }
    return new Points(values, columnCount, List.of(), RowExtras.NONE);
  }

  /** Returns a copy with these column names, one for each column. */
  public Points withColumnNames(List<String> names) {
    if (names.size() != columnCount) {
      throw new InvalidDataException(
          names.size()
              + " column names were given for "
              + columnCount
              + " columns. Give one for each.");
    }
    return new Points(values, columnCount, List.copyOf(names), extras);
  }

  @Override
  public Points withAttribute(String name, double[] rowValues) {
    return new Points(
        values, columnCount, columnNames, extras.withAttribute(name, rowValues, rowCount()));
  }

  @Override
  public Points withLeftOutRows(int... sourceRows) {
    return new Points(
        values, columnCount, columnNames, extras.withLeftOutRows(sourceRows, rowCount()));
  }

  @Override
  public Points withMetadata(String key, String value) {
    return new Points(values, columnCount, columnNames, extras.withMetadata(key, value));
  }

  @Override
  public Points withWeights(double[] weights) {
    return new Points(values, columnCount, columnNames, extras.withWeights(weights, this));
  }

  @Override
  public Points select(int... rows) {
    RowExtras picked = extras.select(rows, this);
    if ((long) rows.length * columnCount > MAX_CELLS) {
      throw tooManyCells(rows.length, columnCount);
    }
    NumberArray cells = NumberArray.allocate(bytesPerValue(), rows.length * columnCount);
    for (int i = 0; i < rows.length; i++) {
      for (int column = 0; column < columnCount; column++) {
        cells.set(i * columnCount + column, values.get(rows[i] * columnCount + column));
      }
    }
    return new Points(cells, columnCount, columnNames, picked);
  }

  /** Returns the number of columns, at least 1. */
  public int columnCount() {
    return columnCount;
  }

  /** Returns the memory that a value takes: 8 for doubles, 4 for floats and 1 for bytes. */
  public int bytesPerValue() {
    return values.bytesPerValue();
  }

  /** Returns the column names, or an empty list if the columns have none. */
  public List<String> columnNames() {
    return columnNames;
  }

  /** Returns one coordinate. */
  public double get(int row, int column) {
    return values.get(
        Objects.checkIndex(row, rowCount()) * columnCount
            + Objects.checkIndex(column, columnCount));
  }

  /** Returns a copy of one row. */
  public double[] row(int row) {
    return values.copy(Objects.checkIndex(row, rowCount()) * columnCount, columnCount);
  }

  /** Writes one row into an array from this offset on, each value rounded to the nearest float. */
  public void copyRow(int row, float[] into, int offset) {
    values.copy(Objects.checkIndex(row, rowCount()) * columnCount, into, offset, columnCount);
  }

  /** Returns a copy of one column. */
  public double[] column(int column) {
    Objects.checkIndex(column, columnCount);
    double[] copy = new double[rowCount()];
    for (int row = 0; row < copy.length; row++) {
      copy[row] = values.get(row * columnCount + column);
    }
    return copy;
  }

  /** Returns a copy of all values, row after row. */
  public double[] values() {
    return values.copy(0, values.length());
  }
}
