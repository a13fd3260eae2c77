package org.debacl.api.tree;

import java.util.function.IntPredicate;

/**
 * A smaller forest made from a larger one.
 *
 * @param newNodes for each old node, the new node that takes its own rows, or -1 for none
 */
record PrunedBranches(Branches branches, int[] newNodes) {

  /**
   * Drops the nodes not kept, with their descendants, and merges only children into their parents.
   *
   * @param top the node to become the only root, or -1 to keep the roots
   */
  static PrunedBranches of(Branches old, Topology topology, int top, IntPredicate keep) {
    int count = old.count();
    int[] parents = old.parents();
    boolean[] survives = new boolean[count];
    int[] survivingChildren = new int[count];
    for (int node = 0; node < count; node++) {
      int parent = parents[node];
      survives[node] =
          node == top || ((parent < 0 ? top < 0 : survives[parent]) && keep.test(node));
      if (survives[node] && parent >= 0) {
        survivingChildren[parent]++;
      }
    }
    int[] newNodes = new int[count];
    int newCount = 0;
    boolean[] startsNode = new boolean[count];
    for (int node = 0; node < count; node++) {
      int parent = node == top ? -1 : parents[node];
      startsNode[node] = survives[node] && (parent < 0 || survivingChildren[parent] > 1);
      newNodes[node] = startsNode[node] ? newCount++ : parent < 0 ? -1 : newNodes[parent];
    }
    Branches kept = Branches.ofCount(newCount);
    for (int node = 0; node < count; node++) {
      double end =
          survivingChildren[node] == 0 ? topology.peakHeights[node] : old.endHeights()[node];
      if (startsNode[node]) {
        kept.set(newNodes[node], parents[node] < 0 ? -1 : newNodes[parents[node]], end, old, node);
      } else if (survives[node]) {
        kept.endHeights()[newNodes[node]] = end;
      }
    }
    return new PrunedBranches(kept, newNodes);
  }
}
