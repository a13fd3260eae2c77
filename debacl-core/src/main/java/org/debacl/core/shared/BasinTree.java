package org.debacl.core.shared;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.tree.HeightRanks;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.tree.Ancestors;
import org.debacl.core.tree.TreeBuilder;
import org.jspecify.annotations.Nullable;

/** The tree with one row for each basin, which has the shape of the tree of all rows. */
public final class BasinTree implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int[] parents;
  private final double[] endHeights;
  private final int[] peakNodes;
  private transient volatile @Nullable Ancestors ancestors;

  /** Builds the tree on a grid, or the exact one if there are no cuts. */
  public BasinTree(RegionWork.BasinGraph graph, LevelMap levelMap, double[] cuts) {
    LevelSetTree tree =
        TreeBuilder.build(graph.skeleton(), graph.peaks(), levelMap, cuts, Execution.defaults());
    parents = tree.nodes().stream().mapToInt(Node::parentId).toArray();
    endHeights = tree.nodes().stream().mapToDouble(Node::endHeight).toArray();
    peakNodes = IntStream.range(0, (int) tree.rowCount()).map(tree::nodeIdOf).toArray();
  }

  /** Returns the height at which each node ends, which must not be changed. */
  public double[] endHeights() {
    return endHeights;
  }

  /** Returns the deepest node of a row in this basin. */
  public int nodeOf(int basin, double height) {
    Ancestors known = ancestors;
    if (known == null) {
      known = new Ancestors(parents, endHeights);
      ancestors = known;
    }
    return known.holding(peakNodes[basin], height);
  }

  /**
   * Adds each node's own rows to its ancestors' in the arrays, and returns the tree of all rows.
   */
  public LevelSetTree withMembers(
      long[] sizes, double[] weights, long[] firstRows, HeightRanks ranks, LevelMap levelMap) {
    for (int node = parents.length - 1; node >= 0; node--) {
      if (parents[node] >= 0) {
        sizes[parents[node]] += sizes[node];
        weights[parents[node]] += weights[node];
        firstRows[parents[node]] = Math.min(firstRows[parents[node]], firstRows[node]);
      }
    }
    return LevelSetTree.withoutRows(
        parents, endHeights, sizes, weights, firstRows, ranks, levelMap);
  }

  /**
   * Returns, for each node here, the node of a pruned tree that holds its own rows, or -1. Size and
   * first row tell any two nodes of a tree apart, and pruning changes neither.
   */
  public int[] nodesIn(LevelSetTree pruned, long[] sizes, long[] firstRows) {
    record Identity(long size, long firstRow) {}
    Map<Identity, Integer> survivors = new HashMap<>();
    pruned
        .nodes()
        .forEach(node -> survivors.put(new Identity(node.size(), node.firstRow()), node.id()));
    int[] nodes = new int[parents.length];
    for (int node = 0; node < nodes.length; node++) {
      nodes[node] =
          survivors.getOrDefault(
              new Identity(sizes[node], firstRows[node]),
              parents[node] < 0 ? -1 : nodes[parents[node]]);
    }
    return nodes;
  }
}
