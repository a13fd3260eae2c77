package org.debacl.spark.internal.partitioning;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.debacl.core.shared.Foreground;

/** What is known of each site of a region. An array that the fit had no use for is empty. */
public final class SiteLabels implements Serializable {
  private static final long serialVersionUID = 1L;

  public final double[] heights;

  /** In the pruned tree, or -1. */
  public final int[] nodes;

  /** So far, and before any noise is taken out; or -1. */
  public final int[] clusters;

  // As RowRules.Site has them. Noise is 1.
  public final int[] groupSizes;
  public final int[] cells;
  public final int[] noise;

  public SiteLabels(
      double[] heights, int[] nodes, int[] clusters, int[] groupSizes, int[] cells, int[] noise) {
    this.heights = heights;
    this.nodes = nodes;
    this.clusters = clusters;
    this.groupSizes = groupSizes;
    this.cells = cells;
    this.noise = noise;
  }

  /** Labels the sites of the foreground alone. */
  public static SiteLabels of(double[] heights, int[] nodes, Foreground foreground) {
    int[] clusters = new int[nodes.length];
    Arrays.setAll(clusters, site -> foreground.clusterOf(nodes[site], heights[site]));
    return new SiteLabels(heights, nodes, clusters, new int[0], new int[0], new int[0]);
  }

  public SiteLabels withClusters(int[] all) {
    return new SiteLabels(heights, nodes, all, groupSizes, cells, noise);
  }

  public SiteLabels withGroups(int[] sizes, int[] cellOfSite) {
    return new SiteLabels(heights, nodes, clusters, sizes, cellOfSite, noise);
  }

  public SiteLabels withNoise(boolean[] isNoise) {
    return new SiteLabels(
        heights,
        nodes,
        clusters,
        groupSizes,
        cells,
        IntStream.range(0, isNoise.length).map(site -> isNoise[site] ? 1 : 0).toArray());
  }

  public boolean isNoise(int site) {
    return noise.length > 0 && noise[site] != 0;
  }

  /** Returns each site's cluster, and -1 for noise. */
  public int[] finalClusters() {
    return IntStream.range(0, clusters.length)
        .map(site -> isNoise(site) ? -1 : clusters[site])
        .toArray();
  }

  /** Returns the labels in another order, given the old position for each new one. */
  public SiteLabels select(IntUnaryOperator positions) {
    int[] order = IntStream.range(0, nodes.length).map(positions).toArray();
    UnaryOperator<int[]> pick =
        values -> values.length == 0 ? values : IntStream.of(order).map(i -> values[i]).toArray();
    return new SiteLabels(
        IntStream.of(order).mapToDouble(i -> heights[i]).toArray(),
        pick.apply(nodes),
        pick.apply(clusters),
        pick.apply(groupSizes),
        pick.apply(cells),
        pick.apply(noise));
  }
}
