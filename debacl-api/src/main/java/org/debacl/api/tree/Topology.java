package org.debacl.api.tree;

import org.debacl.api.InvalidDataException;

/** What follows from the parents of nodes in id order, where parents precede their children. */
final class Topology {
  /** Children of node v are children[childStart[v] .. childStart[v + 1]), by id. */
  final int[] childStart;

  final int[] children;
  final double[] peakHeights;

  /** The weight that a node holds and its children do not. */
  final double[] ownWeights;

  /** The own weight of a node's ancestors: κ at its start, in units of weight. */
  final double[] weightsBelow;

  /** Where a node's members start in the depth-first order of rows. */
  final long[] memberStart;

  Topology(Branches branches) {
    int count = branches.count();
    int[] parents = branches.parents();
    int[] childCounts = Branches.childCounts(parents);
    childStart = new int[count + 1];
    peakHeights = branches.endHeights().clone();
    long[] ownSizes = branches.sizes().clone();
    ownWeights = branches.weights().clone();
    for (int node = 0; node < count; node++) {
      childStart[node + 1] = childStart[node] + childCounts[node];
    }
    children = new int[childStart[count]];
    for (int node = count - 1; node >= 0; node--) {
      int parent = parents[node];
      if (branches.sizes()[node] < 1
          || ownSizes[node] < 0
          || childStart[node + 1] - childStart[node] == 1) {
        throw new InvalidDataException(
            "Node "
                + node
                + " must hold a row, hold all rows of its children, and not have an only child.");
      }
      if (parent >= 0) {
        children[childStart[parent] + --childCounts[parent]] = node;
        peakHeights[parent] = Math.max(peakHeights[parent], peakHeights[node]);
        ownSizes[parent] -= branches.sizes()[node];
        ownWeights[parent] -= branches.weights()[node];
      }
    }
    weightsBelow = new double[count];
    memberStart = new long[count];
    long[] nextFree = new long[count + 1]; // shifted by one, so that slot 0 serves the roots
    for (int node = 0; node < count; node++) {
      int parent = parents[node];
      weightsBelow[node] = parent < 0 ? 0 : weightsBelow[parent] + ownWeights[parent];
      memberStart[node] = nextFree[parent + 1];
      nextFree[parent + 1] += branches.sizes()[node];
      nextFree[node + 1] = memberStart[node] + ownSizes[node];
    }
  }

  /** Orders rows so that the members of every node are one slice. */
  int[] depthFirstRows(int[] rowNodes) {
    int[] rows = new int[rowNodes.length];
    long[] next = memberStart.clone();
    for (int row = 0; row < rowNodes.length; row++) {
      if (rowNodes[row] >= 0) {
        rows[(int) next[rowNodes[row]]++] = row;
      }
    }
    return rows;
  }
}
