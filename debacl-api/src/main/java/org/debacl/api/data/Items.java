package org.debacl.api.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;

/**
 * The caller's own objects, for a metric that knows them. Objects that are {@code equals} count as
 * copies of one row, and none may change while a model uses it.
 *
 * @param <T> the type of a row
 */
public final class Items<T> extends Dataset {
  private final List<T> items;

  private Items(List<T> items, RowExtras extras) {
    super(items.size(), extras);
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
    return new Items<>(copy, RowExtras.NONE);
  }

  @Override
  public Items<T> withAttribute(String name, double[] values) {
    return new Items<>(items, extras.withAttribute(name, values, rowCount()));
  }

  @Override
  public Items<T> withLeftOutRows(int... sourceRows) {
    return new Items<>(items, extras.withLeftOutRows(sourceRows, rowCount()));
  }

  @Override
  public Items<T> withMetadata(String key, String value) {
    return new Items<>(items, extras.withMetadata(key, value));
  }

  @Override
  public Items<T> withWeights(double[] weights) {
    return new Items<>(items, extras.withWeights(weights, this));
  }

  @Override
  public Items<T> select(int... rows) {
    RowExtras picked = extras.select(rows, this);
    return new Items<>(IntStream.of(rows).mapToObj(items::get).toList(), picked);
  }

  /** Returns one object. */
  public T get(int row) {
    return items.get(row);
  }
}
