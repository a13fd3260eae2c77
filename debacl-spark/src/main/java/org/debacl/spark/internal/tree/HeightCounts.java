package org.debacl.spark.internal.tree;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.debacl.api.internal.WeightedRanks;
import org.debacl.core.shared.TreeSteps;
import org.debacl.spark.internal.shuffle.Inbox;

/** Distinct heights, rising, each with the number and the weight of the rows at or below it. */
public final class HeightCounts implements Serializable {
  static final HeightCounts NONE = summing(List.of());

  private static final long serialVersionUID = 1L;

  final double[] heights;
  private final long[] counts;
  private final double[] weights;

  /** A height, and some rows. */
  record Count(double height, long rows, double weight) {}

  private HeightCounts(double[] heights, long[] counts, double[] weights) {
    this.heights = heights;
    this.counts = counts;
    this.weights = weights;
  }

  /** Sums the rows at some heights, which may repeat and come in any order. */
  static HeightCounts summing(
      double[] heights, IntToLongFunction rows, IntToDoubleFunction weightOf) {
    double[] distinct = new double[heights.length];
    long[] counts = new long[heights.length];
    double[] weights = new double[heights.length];
    int last = -1;
    long count = 0;
    double weight = 0;
    for (int i : TreeSteps.risingOrder(heights)) {
      if (last < 0 || distinct[last] != heights[i]) {
        distinct[++last] = heights[i] + 0.0;
      }
      count += rows.applyAsLong(i);
      weight += weightOf.applyAsDouble(i);
      counts[last] = count;
      weights[last] = weight;
    }
    return new HeightCounts(
        Arrays.copyOf(distinct, last + 1),
        Arrays.copyOf(counts, last + 1),
        Arrays.copyOf(weights, last + 1));
  }

  private static HeightCounts summing(List<Count> records) {
    return summing(
        records.stream().mapToDouble(Count::height).toArray(),
        i -> records.get(i).rows,
        i -> records.get(i).weight);
  }

  /** Sums records of a height and the rows at it. */
  static HeightCounts summing(Inbox<Count> records) {
    return summing(listOf(records));
  }

  /** Lists records of a height, which none repeats, and the rows at or below it. */
  static HeightCounts listing(Inbox<Count> records) {
    return listing(listOf(records));
  }

  private static HeightCounts listing(List<Count> records) {
    int[] order = TreeSteps.risingOrder(records.stream().mapToDouble(Count::height).toArray());
    return new HeightCounts(
        IntStream.of(order).mapToDouble(i -> records.get(i).height).toArray(),
        IntStream.of(order).mapToLong(i -> records.get(i).rows).toArray(),
        IntStream.of(order).mapToDouble(i -> records.get(i).weight).toArray());
  }

  private static List<Count> listOf(Inbox<Count> records) {
    List<Count> list = new ArrayList<>();
    records.forEach((count, number) -> list.add(count));
    return list;
  }

  /** Returns the rows at one of the heights, by its position. */
  Count at(int position) {
    return new Count(
        heights[position],
        counts[position] - (position == 0 ? 0 : counts[position - 1]),
        weights[position] - (position == 0 ? 0 : weights[position - 1]));
  }

  boolean lists(double height) {
    return Arrays.binarySearch(heights, height + 0.0) >= 0;
  }

  long countAtOrBelow(double height) {
    int above = WeightedRanks.countUpTo(heights, height);
    return above == 0 ? 0 : counts[above - 1];
  }

  public double weightAtOrBelow(double height) {
    int above = WeightedRanks.countUpTo(heights, height);
    return above == 0 ? 0 : weights[above - 1];
  }

  double heightAt(long rank) {
    int found = Arrays.binarySearch(counts, rank + 1);
    return heights[found >= 0 ? found : -found - 1];
  }

  /** Returns the least height with this weight at or below it, after the weight of lower blocks. */
  double heightAtWeight(double weight, double lower) {
    int position = 0;
    for (int high = heights.length - 1; position < high; ) {
      int middle = (position + high) >>> 1;
      if (lower + weights[middle] < weight) {
        position = middle + 1;
      } else {
        high = middle;
      }
    }
    return heights[position];
  }
}
