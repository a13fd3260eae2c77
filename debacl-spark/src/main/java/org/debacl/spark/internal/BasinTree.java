package org.debacl.spark.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.tree.TreeBuilder;
import scala.Tuple2;

/** The tree that core builds with one row for each basin. It has the shape of the whole tree. */
final class BasinTree implements Serializable {
  private static final long serialVersionUID = 1L;

  final Forest forest;
  // The basins of all cells are numbered in turn.
  private final int[] cellStarts;
  private final int[] peakNodes;

  /** Builds the tree from what {@link Border#contract} gives for each cell. */
  BasinTree(
      List<Tuple2<double[], Edges>> cells, LevelMap levelMap, double[] cuts, Execution execution) {
    cellStarts = new int[cells.size() + 1];
    for (int cell = 0; cell < cells.size(); cell++) {
      cellStarts[cell + 1] = Math.addExact(cellStarts[cell], cells.get(cell)._1().length);
    }
    double[] peaks = cells.stream().flatMapToDouble(cell -> DoubleStream.of(cell._1())).toArray();
    Skeleton skeleton = new Skeleton(IntStream.range(0, peaks.length).toArray());
    for (Tuple2<double[], Edges> cell : cells) {
      Edges edges = cell._2();
      for (int edge = 0; edge < edges.heights.length; edge++) {
        skeleton.join(basinAt(edges.from[edge]), basinAt(edges.to[edge]), edges.heights[edge]);
      }
    }
    LevelSetTree tree = TreeBuilder.build(skeleton, peaks, levelMap, cuts, execution);
    forest = new Forest(tree);
    peakNodes = new int[peaks.length];
    Arrays.setAll(peakNodes, tree::nodeIdOf);
  }

  private int basinAt(long address) {
    return cellStarts[Address.cell(address)] + Address.number(address);
  }

  /** Returns the deepest node of each site of a cell. */
  int[] nodesOf(int cell, Terrain terrain) {
    int[] nodes = new int[terrain.heights.length];
    Arrays.setAll(
        nodes,
        site ->
            forest.holding(
                peakNodes[cellStarts[cell] + terrain.basins[site]], terrain.heights[site]));
    return nodes;
  }

  /**
   * Adds each node's rows to its ancestors', so that a tally of own rows becomes one of members.
   */
  void accumulate(Tally rows) {
    for (int node = forest.parents.length - 1; node >= 0; node--) {
      if (forest.parents[node] >= 0) {
        rows.add(forest.parents[node], rows.sizes[node], rows.firstRows[node]);
      }
    }
  }

  /**
   * Returns, for each node here, the node of a pruned tree that holds its own rows, or -1. Size and
   * first row tell any two nodes of a tree apart, and pruning changes neither.
   */
  int[] nodesIn(LevelSetTree pruned, Tally members) {
    record Identity(long size, long firstRow) {}
    Map<Identity, Integer> survivors = new HashMap<>();
    pruned
        .nodes()
        .forEach(node -> survivors.put(new Identity(node.size(), node.firstRow()), node.id()));
    int[] nodes = new int[forest.parents.length];
    for (int node = 0; node < nodes.length; node++) {
      int parent = forest.parents[node];
      nodes[node] =
          survivors.getOrDefault(
              new Identity(members.sizes[node], members.firstRows[node]),
              parent < 0 ? -1 : nodes[parent]);
    }
    return nodes;
  }
}
