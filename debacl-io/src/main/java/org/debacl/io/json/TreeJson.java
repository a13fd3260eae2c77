package org.debacl.io.json;

import java.util.Arrays;
import java.util.Optional;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/** A tree of a saved model. It is stored by height, which is finite where a level is not. */
record TreeJson(int[] parents, double[] endHeights, int[] rowNodes) {
  static TreeJson of(LevelSetTree tree) {
    int[] rowNodes = new int[(int) tree.rowCount()];
    Arrays.setAll(rowNodes, tree::nodeIdOf);
    return new TreeJson(
        tree.nodes().stream().mapToInt(Node::parentId).toArray(),
        tree.nodes().stream().mapToDouble(Node::endHeight).toArray(),
        rowNodes);
  }

  LevelSetTree toTree(String key, double[] heights, Optional<double[]> weights, LevelMap levelMap) {
    LevelSetTree plain = LevelSetTree.of(parents, endHeights, rowNodes, heights, levelMap);
    LevelSetTree tree = weights.map(plain::withWeights).orElse(plain);
    for (int row = 0; row < rowNodes.length; row++) {
      int node = rowNodes[row];
      boolean isInside = node < 0 || parents[node] < 0 || heights[row] > endHeights[parents[node]];
      Json.require(
          isInside && tree.nodeIdOf(row) == node,
          key,
          "a tree in id order whose rows lie above the start of their nodes");
    }
    return tree;
  }
}
