package org.debacl.api.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;

/**
 * One or more rows to cluster, numbered from 0. Immutable.
 *
 * <p>Rows may carry <em>attributes</em>, named values that take no part in distances. A data set
 * read from a file also knows which of the file's rows were left out, so that results can be lined
 * up with the file again.
 */
public abstract sealed class Dataset permits Points, Curves, Items {
  private final int rowCount;
  final Map<String, double[]> attributes;
  final int[] leftOutRows;

  Dataset(int rowCount, Map<String, double[]> attributes, int[] leftOutRows) {
    if (rowCount == 0) {
      throw new InvalidDataException("The data has no rows. Give at least one.");
    }
    this.rowCount = rowCount;
    this.attributes = attributes;
    this.leftOutRows = leftOutRows;
  }

  /** Returns the number of rows, at least 1. */
  public final int rowCount() {
    return rowCount;
  }

  /** Returns a copy that also has this attribute: one finite value for each row. */
  public abstract Dataset withAttribute(String name, double[] values);

  /** Returns a copy whose source also had rows, not held here, at these rising positions. */
  public abstract Dataset withLeftOutRows(int... sourceRows);

  /** Returns the attribute names in the order they were added. */
  public final List<String> attributeNames() {
    return List.copyOf(attributes.keySet());
  }

  /**
   * Returns one row's value of an attribute.
   *
   * @throws InvalidSettingException if there is no such attribute
   */
  public final double attribute(String name, int row) {
    double[] values = attributes.get(name);
    if (values == null) {
      throw new InvalidSettingException(
          "The data has no attribute '"
              + name
              + "'; it has "
              + attributes.keySet()
              + ". Add it with withAttribute(name, values).");
    }
    return values[row];
  }

  /** Returns the positions in the source, rising, of the rows that were left out. */
  public final int[] leftOutRows() {
    return leftOutRows.clone();
  }

  /** Returns the number of rows in the source: these and the ones left out. */
  public final int sourceRowCount() {
    return rowCount + leftOutRows.length;
  }

  /** Returns a row's position in the source. */
  public final int sourceRow(int row) {
    Objects.checkIndex(row, rowCount);
    int low = 0;
    int high = leftOutRows.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (leftOutRows[middle] - middle <= row) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return row + low;
  }

  /** Returns the row at this position of the source, or -1 if that row was left out. */
  public final int rowAt(int sourceRow) {
    Objects.checkIndex(sourceRow, sourceRowCount());
    int found = Arrays.binarySearch(leftOutRows, sourceRow);
    return found >= 0 ? -1 : sourceRow + found + 1;
  }

  final Map<String, double[]> attributesWith(String name, double[] values) {
    if (values.length != rowCount) {
      throw new InvalidDataException(
          "Attribute '"
              + name
              + "' has "
              + values.length
              + " values for "
              + rowCount
              + " rows. Give one value for each row.");
    }
    double[] copy = values.clone();
    for (int row = 0; row < rowCount; row++) {
      if (!Double.isFinite(copy[row])) {
        throw new InvalidDataException(
            "Attribute '"
                + name
                + "' is "
                + copy[row]
                + " in row "
                + row
                + ". Give a finite number.");
      }
    }
    Map<String, double[]> more = new LinkedHashMap<>(attributes);
    more.put(name, copy);
    return more;
  }

  final int[] checkedLeftOutRows(int[] sourceRows) {
    int[] copy = sourceRows.clone();
    int previous = -1;
    for (int sourceRow : copy) {
      if (sourceRow <= previous || sourceRow >= (long) rowCount + copy.length) {
        throw new InvalidDataException(
            "Left-out row "
                + sourceRow
                + " is out of order or outside the source. List each once, rising.");
      }
      previous = sourceRow;
    }
    return copy;
  }
}
