package org.debacl.core.tree;

import java.util.Arrays;
import org.debacl.core.primitive.UnionFind;

/**
 * Grows a forest downwards from its peaks as edges arrive in falling height. Every peak starts as a
 * leaf. A node that turns out to have no length, because of ties, is absorbed by another.
 */
final class Merges {
  private final int peakCount;
  private final UnionFind components;
  private final int[] nodeOfComponent;
  private final double[] endHeights;
  private final int[] parents;
  private final int[] absorbedBy;
  private int nodeCount;

  Merges(double[] peaks) {
    peakCount = peaks.length;
    nodeCount = peakCount;
    components = new UnionFind(peakCount);
    nodeOfComponent = new int[peakCount];
    endHeights = Arrays.copyOf(peaks, 2 * peakCount);
    parents = new int[2 * peakCount];
    absorbedBy = new int[2 * peakCount];
    for (int node = 0; node < parents.length; node++) {
      parents[node] = -1;
      absorbedBy[node] = node;
    }
    System.arraycopy(absorbedBy, 0, nodeOfComponent, 0, peakCount);
  }

  /** Joins two peaks at a height that exceeds neither them nor any earlier join. */
  void join(int peakA, int peakB, double height) {
    int a = nodeOfComponent[components.find(peakA)];
    int b = nodeOfComponent[components.find(peakB)];
    if (components.union(peakA, peakB)) {
      nodeOfComponent[components.find(peakA)] = merge(a, b, height);
    }
  }

  private int merge(int a, int b, double height) {
    boolean aEndsHere = endHeights[a] == height;
    boolean bEndsHere = endHeights[b] == height;
    if (aEndsHere && a < peakCount) {
      return absorb(a, b);
    }
    if (bEndsHere && (b < peakCount || aEndsHere)) {
      return absorb(b, a);
    }
    // What still ends here is a split at this very height, which gains another child.
    int split = aEndsHere ? a : bEndsHere ? b : nodeCount++;
    endHeights[split] = height;
    parents[a] = split;
    parents[b] = split;
    parents[split] = -1;
    return split;
  }

  private int absorb(int node, int survivor) {
    absorbedBy[node] = survivor;
    return survivor;
  }

  private int survivorOf(int node) {
    int at = node;
    while (absorbedBy[at] != at) {
      absorbedBy[at] = absorbedBy[absorbedBy[at]];
      at = absorbedBy[at];
    }
    return at;
  }

  /** The surviving nodes, parents first, and the node in which each peak lies. */
  record Forest(int[] parents, double[] endHeights, int[] peakNodes) {}

  Forest finish() {
    // Splits were made in falling height, so counting backwards puts parents first.
    int[] numbers = new int[nodeCount];
    int count = 0;
    for (int node = nodeCount - 1; node >= 0; node--) {
      numbers[node] = absorbedBy[node] == node ? count++ : -1;
    }
    Forest forest = new Forest(new int[count], new double[count], new int[peakCount]);
    for (int node = 0; node < nodeCount; node++) {
      if (numbers[node] >= 0) {
        forest.parents()[numbers[node]] =
            parents[node] < 0 ? -1 : numbers[survivorOf(parents[node])];
        forest.endHeights()[numbers[node]] = endHeights[node];
      }
      if (node < peakCount) {
        forest.peakNodes()[node] = numbers[survivorOf(node)];
      }
    }
    return forest;
  }
}
