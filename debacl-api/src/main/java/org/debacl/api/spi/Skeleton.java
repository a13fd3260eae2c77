package org.debacl.api.spi;

import java.util.Arrays;
import java.util.Objects;

/**
 * A graph with heights on its edges, from which the tree is built. Rows are gathered into groups,
 * each of which stays connected at every cut until its highest row leaves. An edge between two
 * groups leaves when the cut reaches its height, or when either group has gone.
 *
 * <p>A spanning forest is enough. Not safe for use by several threads.
 */
public final class Skeleton {
  private final int[] rowGroups;
  private int[] ends = new int[32];
  private double[] heights = new double[16];
  private int edgeCount;

  /**
   * Starts a skeleton without edges.
   *
   * @param rowGroups each row's group, numbered from 0 without gaps; adopted, not copied
   */
  public Skeleton(int[] rowGroups) {
    this.rowGroups = rowGroups;
  }

  /** Adds an edge between two groups. */
  public void join(int groupA, int groupB, double height) {
    if (edgeCount == heights.length) {
      heights = Arrays.copyOf(heights, Math.addExact(edgeCount, edgeCount / 2));
      ends = Arrays.copyOf(ends, Math.multiplyExact(heights.length, 2));
    }
    ends[2 * edgeCount] = groupA;
    ends[2 * edgeCount + 1] = groupB;
    heights[edgeCount++] = height;
  }

  /** Returns the number of rows. */
  public int rowCount() {
    return rowGroups.length;
  }

  /** Returns a row's group. */
  public int groupOf(int row) {
    return rowGroups[row];
  }

  /** Returns the number of edges. */
  public int edgeCount() {
    return edgeCount;
  }

  /** Returns the first group of an edge. */
  public int from(int edge) {
    return ends[2 * Objects.checkIndex(edge, edgeCount)];
  }

  /** Returns the second group of an edge. */
  public int to(int edge) {
    return ends[2 * Objects.checkIndex(edge, edgeCount) + 1];
  }

  /** Returns the height of an edge. */
  public double height(int edge) {
    return heights[Objects.checkIndex(edge, edgeCount)];
  }
}
