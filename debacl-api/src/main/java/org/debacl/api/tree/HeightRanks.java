package org.debacl.api.tree;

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
}
