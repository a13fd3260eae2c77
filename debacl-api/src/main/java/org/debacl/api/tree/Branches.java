package org.debacl.api.tree;

import java.util.Arrays;
import org.debacl.api.InvalidDataException;
import org.debacl.api.internal.Weights;

/**
 * The nodes of a forest as parallel arrays, in any numbering.
 *
 * @param parents each node's parent, or -1 for a root
 */
record Branches(
    int[] parents, double[] endHeights, long[] sizes, double[] weights, long[] firstRows) {
  /** Counts the members of nodes, given the deepest node of each row. */
  static Branches counted(int[] parents, double[] endHeights, int[] rowNodes, Weights rowWeights) {
    checkShape(parents, endHeights);
    long[] sizes = new long[parents.length];
    double[] weights = new double[parents.length];
    long[] firstRows = new long[parents.length];
    Arrays.fill(firstRows, Long.MAX_VALUE);
    for (int row = rowNodes.length - 1; row >= 0; row--) {
      int node = rowNodes[row];
      if (node < -1 || node >= parents.length) {
        throw noSuchNode(row, node);
      }
      if (node >= 0) {
        sizes[node]++;
        weights[node] += rowWeights.get(row);
        firstRows[node] = rowWeights.get(row) > 0 ? row : firstRows[node];
      }
    }
    Branches branches = new Branches(parents, endHeights, sizes, weights, firstRows);
    branches.addToAncestors();
    return branches;
  }

  // Building a message inside a loop over all rows makes the loop slow to compile.
  private static InvalidDataException noSuchNode(int row, int node) {
    return new InvalidDataException(
        "Row " + row + " belongs to node " + node + ", which does not exist.");
  }

  private void addToAncestors() {
    int[] uncounted = childCounts(parents);
    for (int start = 0; start < parents.length; start++) {
      // A node is added to its parent once its own children are, so no order is assumed.
      for (int node = start; uncounted[node] == 0 && parents[node] >= 0; node = parents[node]) {
        uncounted[node] = -1;
        uncounted[parents[node]]--;
        sizes[parents[node]] += sizes[node];
        weights[parents[node]] += weights[node];
        firstRows[parents[node]] = Math.min(firstRows[parents[node]], firstRows[node]);
      }
    }
  }

  /** Ends rise strictly from parent to child, which also rules out cycles. */
  static void checkShape(int[] parents, double[] endHeights) {
    if (parents.length != endHeights.length) {
      throw new InvalidDataException(
          parents.length + " nodes have " + endHeights.length + " end heights.");
    }
    for (int node = 0; node < parents.length; node++) {
      int parent = parents[node];
      if (parent < -1 || parent >= parents.length) {
        throw new InvalidDataException(
            "Node " + node + " has parent " + parent + ", which does not exist.");
      }
      if (!Double.isFinite(endHeights[node])
          || (parent >= 0 && endHeights[node] <= endHeights[parent])) {
        throw new InvalidDataException(
            "Node " + node + " must end at a finite height above its start.");
      }
    }
  }

  static int[] childCounts(int[] parents) {
    int[] counts = new int[parents.length];
    for (int parent : parents) {
      if (parent >= 0) {
        counts[parent]++;
      }
    }
    return counts;
  }

  int count() {
    return parents.length;
  }

  /** Returns each node's id: its position by start height, falling weight and first row. */
  int[] ids() {
    int[] order = new int[count()];
    for (int node = 0; node < order.length; node++) {
      order[node] = node;
    }
    mergeSort(order.clone(), order, 0, order.length);
    int[] ids = new int[order.length];
    for (int id = 0; id < ids.length; id++) {
      ids[order[id]] = id;
    }
    return ids;
  }

  /** Sorts a range that both arrays hold into the target. The JDK would need boxed nodes. */
  private void mergeSort(int[] source, int[] target, int from, int to) {
    if (to - from > 1) {
      int middle = (from + to) >>> 1;
      mergeSort(target, source, from, middle);
      mergeSort(target, source, middle, to);
      int left = from;
      int right = middle;
      for (int i = from; i < to; i++) {
        boolean takeLeft =
            right == to || (left < middle && compare(source[left], source[right]) <= 0);
        target[i] = source[takeLeft ? left++ : right++];
      }
    }
  }

  private int compare(int a, int b) {
    double startOfA = parents[a] < 0 ? Double.NEGATIVE_INFINITY : endHeights[parents[a]];
    double startOfB = parents[b] < 0 ? Double.NEGATIVE_INFINITY : endHeights[parents[b]];
    if (startOfA != startOfB) {
      return startOfA < startOfB ? -1 : 1;
    }
    return weights[a] != weights[b]
        ? Double.compare(weights[b], weights[a])
        : Long.compare(firstRows[a], firstRows[b]);
  }

  Branches renumbered(int[] ids) {
    Branches moved = ofCount(count());
    for (int node = 0; node < count(); node++) {
      moved.set(
          ids[node], parents[node] < 0 ? -1 : ids[parents[node]], endHeights[node], this, node);
    }
    return moved;
  }

  static Branches ofCount(int count) {
    return new Branches(
        new int[count], new double[count], new long[count], new double[count], new long[count]);
  }

  /** Fills in a node that has the members of a node of another forest. */
  void set(int node, int parent, double endHeight, Branches source, int sourceNode) {
    parents[node] = parent;
    endHeights[node] = endHeight + 0.0;
    sizes[node] = source.sizes[sourceNode];
    weights[node] = source.weights[sourceNode];
    firstRows[node] = source.firstRows[sourceNode];
  }
}
