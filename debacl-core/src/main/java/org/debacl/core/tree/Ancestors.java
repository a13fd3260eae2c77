package org.debacl.core.tree;

import org.debacl.api.tree.LevelSetTree;

/**
 * Finds the node alive at a height in logarithmic time at any depth, by jump pointers (Myers 1983).
 */
public final class Ancestors {
  private final int[] parents;
  private final double[] startHeights;
  private final int[] jumps;

  /** Indexes a forest in which parents precede their children. */
  public Ancestors(int[] parents, double[] endHeights) {
    this.parents = parents;
    startHeights = new double[parents.length];
    jumps = new int[parents.length];
    int[] depths = new int[parents.length];
    for (int node = 0; node < parents.length; node++) {
      int parent = parents[node];
      if (parent < 0) {
        startHeights[node] = Double.NEGATIVE_INFINITY;
        jumps[node] = node;
      } else {
        int jump = jumps[parent];
        startHeights[node] = endHeights[parent];
        depths[node] = depths[parent] + 1;
        jumps[node] =
            depths[parent] - depths[jump] == depths[jump] - depths[jumps[jump]]
                ? jumps[jump]
                : parent;
      }
    }
  }

  /** Indexes a tree by its ids. */
  public static Ancestors of(LevelSetTree tree) {
    int[] parents = new int[tree.nodeCount()];
    double[] endHeights = new double[parents.length];
    for (int id = 0; id < parents.length; id++) {
      parents[id] = tree.node(id).parentId();
      endHeights[id] = tree.node(id).endHeight();
    }
    return new Ancestors(parents, endHeights);
  }

  /** Returns the deepest of a node and its ancestors that starts below a finite height. */
  public int holding(int node, double height) {
    int at = node;
    while (startHeights[at] >= height) {
      at = startHeights[jumps[at]] >= height ? jumps[at] : parents[at];
    }
    return at;
  }
}
