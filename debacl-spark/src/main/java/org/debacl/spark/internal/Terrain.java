package org.debacl.spark.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Skeleton;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.search.NeighborLists;
import org.debacl.core.search.Sites;
import org.debacl.core.tree.Basins;

/**
 * A cell's exact heights, and the part of the graph that lies within it, contracted to basins.
 * Climbing stops at the border. That leaves a few more basins, which the tree builder absorbs.
 */
final class Terrain implements Serializable {
  private static final long serialVersionUID = 1L;

  final double[] heights;
  final int[] basins;
  final double[] peaks;
  final Edges saddles;

  /** Covers no site unless the background will climb. */
  final Sources sources;

  Terrain(Cell cell, Searcher searcher, GraphRule rule, boolean climbs) {
    int k = (int) Math.min(cell.k, cell.rowCount());
    NeighborLists lists = NeighborLists.search(cell.sites(), k, Ruler.IN_TASK);
    heights = new double[cell.siteCount()];
    Arrays.setAll(
        heights,
        site ->
            0
                - (searcher.hasAnswers(site)
                    ? Searcher.radius(searcher.hits(site))
                    : lists.radius(site)));
    Graph graph = new InnerGraph(lists, heights, rule);
    Skeleton skeleton = Basins.contract(graph, heights, Ruler.IN_TASK);
    basins = new int[heights.length];
    Arrays.setAll(basins, skeleton::groupOf);
    peaks = new double[IntStream.of(basins).max().orElseThrow() + 1];
    Arrays.fill(peaks, Double.NEGATIVE_INFINITY);
    for (int site = 0; site < heights.length; site++) {
      peaks[basins[site]] = Math.max(peaks[basins[site]], heights[site]);
    }
    saddles = new Edges(skeleton, basin -> Address.of(cell.id, basin));
    sources = climbs ? sources(cell, graph, heights) : new Sources(0);
  }

  private static Sources sources(Cell cell, Graph graph, double[] heights) {
    Sources sources = new Sources(heights.length);
    EuclideanSpace points = cell.space();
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
                  points.distance(site, other),
                  heights[higher],
                  Address.of(cell.id, higher));
            }
          });
    }
    return sources;
  }

  /** The edges with both ends in the cell. A list is too long where other cells shrank the ball. */
  private record InnerGraph(NeighborLists lists, double[] heights, GraphRule rule)
      implements Graph {
    @Override
    public int vertexCount() {
      return heights.length;
    }

    @Override
    public void forEachNeighbor(int site, IntConsumer action) {
      Sites sites = lists.sites();
      double reach = rule.reach(heights[site]);
      if (rule.hasFixedReach()) {
        sites.forEachWithin(
            sites.tree().space(), site, reach, (other, distance) -> action.accept(other));
      } else if (!rule.isMutual() && reach >= lists.radius(site)) {
        lists.forEachNeighbor(site, action);
      } else {
        lists.forEachNeighbor(
            site,
            other -> {
              double distance = sites.distance(site, other);
              if (distance <= reach && rule.accepts(distance, heights[other])) {
                action.accept(other);
              }
            });
      }
    }
  }
}
