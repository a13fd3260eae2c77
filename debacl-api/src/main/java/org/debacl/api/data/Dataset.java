package org.debacl.api.data;

import java.util.Arrays;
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
  final RowExtras extras;

  Dataset(int rowCount, RowExtras extras) {
    if (rowCount == 0) {
      throw new InvalidDataException("The data has no rows. Give at least one.");
    }
    this.rowCount = rowCount;
    this.extras = extras;
  }

  /** Returns the number of rows, at least 1. */
  public final int rowCount() {
    return rowCount;
  }

  /** Returns a copy that also has this attribute: one finite value for each row. */
  public abstract Dataset withAttribute(String name, double[] values);

  /** Returns a copy whose source also had rows, not held here, at these rising positions. */
  public abstract Dataset withLeftOutRows(int... sourceRows);

  /**
   * Returns a copy in which each row has a weight. A row of weight 3 counts as three equal rows. A
   * row of weight 0 takes no part in a fit, and is placed as a new row would be.
   *
   * @throws InvalidDataException naming the first row whose weight is negative or not finite
   */
  public abstract Dataset withWeights(double[] weights);

  /**
   * Returns these rows, in this order, with their attributes and weights. If their numbers rise,
   * they keep their places in the source, and the others count as left out.
   *
   * @throws InvalidDataException if there are none, or one does not exist
   */
  public abstract Dataset select(int... rows);

  /**
   * Returns a copy that records something about its source, which a saved model keeps. Under the
   * key {@code transform}, a source names the transform that its values call for; it is then the
   * automatic choice, as {@code arcsinh} is for the events of a cytometer.
   */
  public abstract Dataset withMetadata(String key, String value);

  /** Returns what {@link #withMetadata} has recorded. */
  public final Map<String, String> metadata() {
    return extras.metadata();
  }

  /** Returns whether the rows have weights, other than 1 for all. */
  public final boolean isWeighted() {
    return extras.weights().length > 0;
  }

  /** Returns a row's weight, which is 1 unless {@link #withWeights} gave it another. */
  public final double weight(int row) {
    Objects.checkIndex(row, rowCount);
    return isWeighted() ? extras.weights()[row] : 1;
  }

  /** Returns the attribute names in the order they were added. */
  public final List<String> attributeNames() {
    return List.copyOf(extras.attributes().keySet());
  }

  /**
   * Returns one row's value of an attribute.
   *
   * @throws InvalidSettingException if there is no such attribute
   */
  public final double attribute(String name, int row) {
    double[] values = extras.attributes().get(name);
    if (values == null) {
      throw new InvalidSettingException(
          "The data has no attribute '"
              + name
              + "'; it has "
              + extras.attributes().keySet()
              + ". Add it with withAttribute(name, values).");
    }
    return values[row];
  }

  /** Returns the positions in the source, rising, of the rows that were left out. */
  public final int[] leftOutRows() {
    return extras.leftOutRows().clone();
  }

  /** Returns the number of rows in the source: these and the ones left out. */
  public final int sourceRowCount() {
    return rowCount + extras.leftOutRows().length;
  }

  /** Returns a row's position in the source. */
  public final int sourceRow(int row) {
    Objects.checkIndex(row, rowCount);
    int low = 0;
    int high = extras.leftOutRows().length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (extras.leftOutRows()[middle] - middle <= row) {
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
    int found = Arrays.binarySearch(extras.leftOutRows(), sourceRow);
    return found >= 0 ? -1 : sourceRow + found + 1;
  }
}
