package org.debacl.spark.internal.tree;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Skeleton;
import org.debacl.core.shared.GraphRule;
import org.debacl.core.shared.ScaledPoints;
import org.debacl.core.shared.SiteIndex;
import org.debacl.core.shared.TreeSteps;
import org.debacl.spark.internal.neighbors.RegionSearch;
import org.debacl.spark.internal.partitioning.GlobalId;
import org.debacl.spark.internal.partitioning.Region;

/**
 * A region's exact heights, and the part of the graph that lies within it, contracted to basins.
 * Climbing stops at the border. That leaves a few more basins, which the tree builder absorbs.
 */
final class RegionBasins implements Serializable {
  private static final long serialVersionUID = 1L;

  final double[] heights;
  final int[] basinOfSite;
  final double[] peaks;
  final BasinEdges saddles;

  /** Covers no site unless the background will climb. */
  final ClimbSources sources;

  RegionBasins(Region region, RegionSearch search, int k, GraphRule rule, boolean climbs) {
    SiteIndex.Lists lists = region.index().neighborLists(k);
    heights = new double[region.siteCount()];
    Arrays.setAll(
        heights,
        site ->
            0
                - (search.hasAnswers(site)
                    ? RegionSearch.radius(search.neighbors(site))
                    : lists.radius(site)));
    Graph graph = lists.graph(heights, rule);
    Skeleton skeleton = TreeSteps.contract(graph, heights);
    basinOfSite = new int[heights.length];
    Arrays.setAll(basinOfSite, skeleton::groupOf);
    peaks = new double[IntStream.of(basinOfSite).max().orElseThrow() + 1];
    Arrays.fill(peaks, Double.NEGATIVE_INFINITY);
    for (int site = 0; site < heights.length; site++) {
      peaks[basinOfSite[site]] = Math.max(peaks[basinOfSite[site]], heights[site]);
    }
    saddles = new BasinEdges(skeleton, basin -> GlobalId.of(region.id, basin));
    sources = climbs ? sources(region, graph, heights) : new ClimbSources(0);
  }

  private static ClimbSources sources(Region region, Graph graph, double[] heights) {
    ClimbSources sources = new ClimbSources(heights.length);
    ScaledPoints points = region.points();
    for (int next = 0; next < heights.length; next++) {
      int site = next;
      graph.forEachNeighbor(
          site,
          other -> {
            if (heights[other] != heights[site]) {
              int lower = heights[other] < heights[site] ? other : site;
              int higher = site + other - lower;
              sources.offer(
                  lower,
                  points.toDistance(points.square(site, other)),
                  heights[higher],
                  GlobalId.of(region.id, higher));
            }
          });
    }
    return sources;
  }
}
