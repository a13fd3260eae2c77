package org.debacl.plot.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/** Folds the smallest branches of a tree into their parents. */
final class SmallBranches {
  /** Scatters ids, so that the branches kept among many of one size come from all over the tree. */
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  private SmallBranches() {}

  static LevelSetTree fold(LevelSetTree tree, long minSize, int maxBranches) {
    if (tree.nodeCount() <= maxBranches) {
      return minSize <= 1 ? tree : tree.prune(node -> node.weight() >= (double) minSize);
    }
    List<Node> largestFirst = new ArrayList<>(tree.nodes());
    largestFirst.sort(
        Comparator.comparingDouble(Node::weight)
            .reversed()
            .thenComparingInt(node -> node.id() * GOLDEN_RATIO));
    boolean[] kept = new boolean[tree.nodeCount()];
    int[] keptChildren = new int[tree.nodeCount()];
    int branches = 0;
    for (Node node : largestFirst) {
      // An only child merges with its parent; a second child makes two branches of them.
      int siblings = node.isRoot() ? 2 : keptChildren[node.parentId()]++;
      branches += siblings == 0 ? 0 : siblings == 1 ? 2 : 1;
      if (branches > maxBranches || (minSize > 1 && node.weight() < (double) minSize)) {
        break;
      }
      kept[node.id()] = true;
    }
    return tree.prune(node -> kept[node.id()]);
  }
}
