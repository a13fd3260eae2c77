package org.debacl.api.tree;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.debacl.api.internal.WeightedRanks;
import org.jspecify.annotations.Nullable;

/** The height of each row, shared by a tree and all that are pruned from it. Sorts on demand. */
final class RowHeights implements HeightRanks {
  // A pruned tree asks about few heights, and this many scans cost about as much as sorting.
  private static final int SCANS_PER_SORT = 100;

  private final double[] byRow;
  private final Map<Double, Integer> scanned = new ConcurrentHashMap<>();
  private volatile double @Nullable [] sorted;

  RowHeights(double[] heights, LevelMap levelMap) {
    byRow = new double[heights.length];
    for (int row = 0; row < byRow.length; row++) {
      byRow[row] = heights[row] + 0.0; // so that -0.0 ties with 0.0 when sorted
    }
    levelMap.check(byRow);
  }

  double[] all() {
    return byRow;
  }

  double of(int row) {
    return byRow[row];
  }

  @Override
  public long rowCount() {
    return byRow.length;
  }

  @Override
  public long countAtOrBelow(double height) {
    if (sorted == null && scanned.size() < SCANS_PER_SORT) {
      return scanned.computeIfAbsent(height + 0.0, this::scan);
    }
    return WeightedRanks.countUpTo(sorted(), height);
  }

  private int scan(double height) {
    int above = 0;
    for (double other : byRow) {
      above += (int) (Double.doubleToRawLongBits(height - other) >>> 63);
    }
    return byRow.length - above;
  }

  @Override
  public double heightAt(long rank) {
    return sorted()[Math.toIntExact(rank)];
  }

  private double[] sorted() {
    double[] rising = sorted;
    return rising != null ? rising : sort();
  }

  private synchronized double[] sort() {
    double[] rising = sorted;
    if (rising == null) {
      rising = byRow.clone();
      Arrays.sort(rising);
      sorted = rising;
    }
    return rising;
  }
}
