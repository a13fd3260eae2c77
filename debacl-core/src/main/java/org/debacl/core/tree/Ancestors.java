package org.debacl.core.tree;

import java.io.Serializable;
import org.debacl.api.tree.LevelSetTree;

/**
 * Finds the node alive at a height in logarithmic time at any depth, by jump pointers (Myers 1983).
 */
public final class Ancestors implements Serializable {
  private static final long serialVersionUID = 1L;

  // For each node, its parent and then a more distant ancestor.
  private final int[] links;
  // For each node, its own start and then that ancestor's, side by side for the cache's sake.
  private final double[] starts;

  /** Indexes a forest in which parents precede their children. */
  public Ancestors(int[] parents, double[] endHeights) {
    links = new int[2 * parents.length];
    starts = new double[2 * parents.length];
    int[] depths = new int[parents.length];
    for (int node = 0; node < parents.length; node++) {
      int parent = parents[node];
      int jump = node;
      if (parent >= 0) {
        int near = links[2 * parent + 1];
        int far = links[2 * near + 1];
        depths[node] = depths[parent] + 1;
        jump = depths[parent] - depths[near] == depths[near] - depths[far] ? far : parent;
      }
      links[2 * node] = parent;
      links[2 * node + 1] = jump;
      starts[2 * node] = parent < 0 ? Double.NEGATIVE_INFINITY : endHeights[parent];
      starts[2 * node + 1] = starts[2 * jump];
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
    while (starts[2 * at] >= height) {
      at = starts[2 * at + 1] >= height ? links[2 * at + 1] : links[2 * at];
    }
    return at;
  }
}
