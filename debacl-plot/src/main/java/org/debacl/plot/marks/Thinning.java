package org.debacl.plot.marks;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.debacl.api.tree.LevelSetTree;

/** Chooses the rows to draw where there are too many. */
public final class Thinning {
  private static final int ROWS_PER_NODE = 20;

  private Thinning() {}

  /**
   * Returns at most this many rows, rising, and the same ones every time. They are a uniform
   * sample, but for a few rows of each node that keep small clusters visible, and for those wanted.
   */
  public static int[] rows(LevelSetTree tree, int limit, int... wanted) {
    int[] order = IntStream.range(0, Math.toIntExact(tree.rowCount())).toArray();
    if (order.length <= limit) {
      return order;
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int i = order.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int row = order[other];
      order[other] = order[i];
      order[i] = row;
    }
    int quota = Math.min(ROWS_PER_NODE, limit / 4 / Math.max(1, tree.nodeCount()));
    int[] taken = new int[tree.nodeCount()];
    boolean[] drawn = new boolean[order.length];
    int count = Math.min(wanted.length, limit / 4);
    IntStream.of(wanted).limit(count).forEach(row -> drawn[row] = true);
    for (int row : order) {
      int node = tree.nodeIdOf(row);
      if (node >= 0 && taken[node] < quota && !drawn[row]) {
        taken[node]++;
        drawn[row] = true;
        count++;
      }
    }
    for (int i = 0; count < limit; i++) {
      count += drawn[order[i]] ? 0 : 1;
      drawn[order[i]] = true;
    }
    return IntStream.range(0, drawn.length).filter(row -> drawn[row]).toArray();
  }

  /** Returns the i-th of {@code count} positions spread evenly from 0 to {@code length - 1}. */
  static int spread(int i, int count, int length) {
    return count == 1 ? 0 : (int) ((long) i * (length - 1) / (count - 1));
  }
}
