package org.debacl.api.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.debacl.api.InvalidDataException;

/**
 * The caller's own objects, for a metric that knows them. Objects that are {@code equals} count as
 * copies of one row, and none may change while a model uses it.
 *
 * @param <T> the type of a row
 */
public final class Items<T> extends Dataset {
  private final List<T> items;

  private Items(List<T> items, Map<String, double[]> attributes, int[] leftOutRows) {
    super(items.size(), attributes, leftOutRows);
    this.items = items;
  }

  /**
   * Copies the list.
   *
   * @throws InvalidDataException if it is empty or holds null
   */
  public static <T> Items<T> of(List<? extends T> items) {
    List<T> copy = new ArrayList<>(items);
    int missing = copy.indexOf(null);
    if (missing >= 0) {
      throw new InvalidDataException("Row " + missing + " is null. Remove it from the list.");
    }
    return new Items<>(copy, Map.of(), new int[0]);
  }

  @Override
  public Items<T> withAttribute(String name, double[] values) {
    return new Items<>(items, attributesWith(name, values), leftOutRows);
  }

  @Override
  public Items<T> withLeftOutRows(int... sourceRows) {
    return new Items<>(items, attributes, checkedLeftOutRows(sourceRows));
  }

  /** Returns one object. */
  public T get(int row) {
    return items.get(row);
  }
}
