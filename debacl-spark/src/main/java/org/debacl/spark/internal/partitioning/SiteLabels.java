package org.debacl.spark.internal.partitioning;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.debacl.core.shared.Foreground;

/** Each site's height, its node in the pruned tree or -1, and its cluster so far or -1. */
public final class SiteLabels implements Serializable {
  private static final long serialVersionUID = 1L;

  public final double[] heights;
  public final int[] nodes;
  public final int[] clusters;

  public SiteLabels(double[] heights, int[] nodes, int[] clusters) {
    this.heights = heights;
    this.nodes = nodes;
    this.clusters = clusters;
  }

  /** Labels the sites of the foreground alone. */
  public static SiteLabels of(double[] heights, int[] nodes, Foreground foreground) {
    int[] clusters = new int[nodes.length];
    Arrays.setAll(clusters, site -> foreground.clusterOf(nodes[site], heights[site]));
    return new SiteLabels(heights, nodes, clusters);
  }

  /** Returns the labels in another order, given the old position for each new one. */
  public SiteLabels select(IntUnaryOperator positions) {
    int[] order = IntStream.range(0, nodes.length).map(positions).toArray();
    return new SiteLabels(
        IntStream.of(order).mapToDouble(i -> heights[i]).toArray(),
        IntStream.of(order).map(i -> nodes[i]).toArray(),
        IntStream.of(order).map(i -> clusters[i]).toArray());
  }
}
