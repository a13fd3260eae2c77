package org.debacl.api.tree;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** The heights of all rows in rising order, which is what converts between heights and masses. */
public interface HeightRanks {
  /** Returns the number of rows. */
  long rowCount();

  /** Returns how many rows have this height or a lower one. */
  long countAtOrBelow(double height);

  /** Returns the height at this position of the rising order, counting from 0. */
  double heightAt(long rank);

  /** Returns the heights at several positions. On distributed rows that takes one job for all. */
  default double[] heightsAt(long[] ranks) {
    return LongStream.of(ranks).mapToDouble(this::heightAt).toArray();
  }

  /** Returns whether the rows have weights, other than 1 for all. */
  default boolean isWeighted() {
    return false;
  }

  /** Returns the weight of all rows, which is their number unless they have weights. */
  default double totalWeight() {
    return (double) rowCount();
  }

  /** Returns whether every row's weight is a whole number, so that it can be read as copies. */
  default boolean hasWholeWeights() {
    return true;
  }

  /** Returns the weight of the rows that have this height or a lower one. */
  default double weightAtOrBelow(double height) {
    return (double) countAtOrBelow(height);
  }

  /**
   * Returns, for each of these weights, the least height of a row with that much at or below it.
   */
  default double[] heightsAtWeights(double[] weights) {
    return heightsAt(
        DoubleStream.of(weights)
            .mapToLong(weight -> Math.max(1, Math.min(rowCount(), (long) Math.ceil(weight))) - 1)
            .toArray());
  }
}
