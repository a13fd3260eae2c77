package org.debacl.core.tree;

import java.util.Arrays;
import java.util.List;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/** Relates every node of a tree to the picked nodes. */
public final class PickedAncestors {
  private PickedAncestors() {}

  /** Returns for each id the position in {@code picked} of the nearest at or below it, or -1. */
  public static int[] of(LevelSetTree tree, List<Node> picked) {
    int[] owners = new int[tree.nodeCount()];
    Arrays.fill(owners, -1);
    for (int i = 0; i < picked.size(); i++) {
      owners[picked.get(i).id()] = i;
    }
    for (int id = 0; id < owners.length; id++) {
      int parent = tree.node(id).parentId();
      if (owners[id] < 0 && parent >= 0) {
        owners[id] = owners[parent];
      }
    }
    return owners;
  }
}
