package org.debacl.api.lookup;

import java.util.ArrayList;
import java.util.List;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/** Relates the nodes of a pruned tree to those of a tree that it was pruned from. */
public final class NodeOrigins {
  private NodeOrigins() {}

  /** Returns the node of the tree at which each node of its pruned form starts. */
  public static List<Node> of(LevelSetTree tree, LevelSetTree pruned) {
    List<Node> origins = new ArrayList<>();
    // Pruning keeps the start, weight and first row of what remains, and so the order of ids.
    int id = 0;
    for (Node node : pruned.nodes()) {
      while (tree.node(id).firstRow() != node.firstRow()
          || tree.node(id).weight() != node.weight()) {
        id++;
      }
      origins.add(tree.node(id++));
    }
    return origins;
  }
}
