package org.debacl.spark.internal;

import java.io.Serializable;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Each site's height, its node in the pruned tree or -1, and its cluster so far or -1. */
final class Marks implements Serializable {
  private static final long serialVersionUID = 1L;

  final double[] heights;
  final int[] nodes;
  final int[] clusters;

  Marks(double[] heights, int[] nodes, int[] clusters) {
    this.heights = heights;
    this.nodes = nodes;
    this.clusters = clusters;
  }

  /** Returns the marks in another order, given the old position for each new one. */
  Marks select(IntUnaryOperator positions) {
    int[] order = IntStream.range(0, nodes.length).map(positions).toArray();
    return new Marks(
        IntStream.of(order).mapToDouble(i -> heights[i]).toArray(),
        IntStream.of(order).map(i -> nodes[i]).toArray(),
        IntStream.of(order).map(i -> clusters[i]).toArray());
  }
}
