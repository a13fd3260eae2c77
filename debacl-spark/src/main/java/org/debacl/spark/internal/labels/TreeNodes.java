package org.debacl.spark.internal.labels;

import java.io.Serializable;
import java.util.List;
import org.debacl.api.tree.HeightRanks;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/** The nodes of a tree as arrays by id, to save or to send. */
public record TreeNodes(
    int[] parents, double[] endHeights, long[] sizes, double[] weights, long[] firstRows)
    implements Serializable {
  public static TreeNodes of(LevelSetTree tree) {
    List<Node> nodes = tree.nodes();
    return new TreeNodes(
        nodes.stream().mapToInt(Node::parentId).toArray(),
        nodes.stream().mapToDouble(Node::endHeight).toArray(),
        nodes.stream().mapToLong(Node::size).toArray(),
        nodes.stream().mapToDouble(Node::weight).toArray(),
        nodes.stream().mapToLong(Node::firstRow).toArray());
  }

  LevelSetTree toTree(HeightRanks ranks, LevelMap levelMap) {
    return LevelSetTree.withoutRows(
        parents, endHeights, sizes, weights, firstRows, ranks, levelMap);
  }
}
