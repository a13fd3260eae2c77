package org.debacl.spark.internal.input;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;

/** Cuts a partition into lists of bounded size. */
public final class Chunks {
  private Chunks() {}

  /**
   * Converts one list at a time, given where in the partition it starts.
   *
   * @param limit a list ends once the sizes of its items add up to this
   */
  public static <T, R> Iterator<R> map(
      Iterator<T> items, ToIntFunction<T> size, int limit, BiFunction<Long, List<T>, R> convert) {
    return new Iterator<>() {
      private long end;

      @Override
      public boolean hasNext() {
        return items.hasNext();
      }

      @Override
      public R next() {
        List<T> chunk = new ArrayList<>();
        long total = 0;
        do {
          T item = items.next();
          chunk.add(item);
          total += size.applyAsInt(item);
        } while (total < limit && items.hasNext());
        end += chunk.size();
        return convert.apply(end - chunk.size(), chunk);
      }
    };
  }
}
