package org.debacl.spark.internal.tree;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.debacl.core.shared.TreeSteps;
import org.debacl.spark.internal.shuffle.Inbox;

/** Distinct heights, rising, each with the number of rows at or below it. */
public final class HeightCounts implements Serializable {
  private static final long serialVersionUID = 1L;

  final double[] heights;
  final long[] counts;

  /** A height and a number of rows. */
  record Count(double height, long rows) {}

  private HeightCounts(double[] heights, long[] counts) {
    this.heights = heights;
    this.counts = counts;
  }

  /** Sums the rows at some heights, which may repeat and come in any order. */
  static HeightCounts summing(double[] heights, IntToLongFunction rows) {
    double[] distinct = new double[heights.length];
    long[] counts = new long[heights.length];
    int last = -1;
    long total = 0;
    for (int i : TreeSteps.risingOrder(heights)) {
      if (last < 0 || distinct[last] != heights[i]) {
        distinct[++last] = heights[i] + 0.0;
      }
      total += rows.applyAsLong(i);
      counts[last] = total;
    }
    return new HeightCounts(Arrays.copyOf(distinct, last + 1), Arrays.copyOf(counts, last + 1));
  }

  /** Sums records of a height and the rows at it. */
  static HeightCounts summing(Inbox<Count> records) {
    DoubleStream.Builder heights = DoubleStream.builder();
    LongStream.Builder rows = LongStream.builder();
    records.forEach(
        (count, number) -> {
          heights.add(count.height);
          rows.add(count.rows);
        });
    long[] rowCounts = rows.build().toArray();
    return summing(heights.build().toArray(), record -> rowCounts[record]);
  }

  /** Lists records of a height, which none repeats, and the rows at or below it. */
  static HeightCounts listing(Inbox<Count> records) {
    HeightCounts sums = summing(records);
    long[] counts = new long[sums.counts.length];
    Arrays.setAll(counts, sums::rowsAt);
    return new HeightCounts(sums.heights, counts);
  }

  /** Returns how many of some rising, distinct values are at most a height. */
  static int positionAbove(double[] rising, double height) {
    int found = Arrays.binarySearch(rising, height + 0.0);
    return found >= 0 ? found + 1 : -found - 1;
  }

  long rowsAt(int position) {
    return counts[position] - (position == 0 ? 0 : counts[position - 1]);
  }

  boolean lists(double height) {
    return Arrays.binarySearch(heights, height + 0.0) >= 0;
  }

  public long countAtOrBelow(double height) {
    int above = positionAbove(heights, height);
    return above == 0 ? 0 : counts[above - 1];
  }

  double heightAt(long rank) {
    int found = Arrays.binarySearch(counts, rank + 1);
    return heights[found >= 0 ? found : -found - 1];
  }
}
