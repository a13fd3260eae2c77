package org.debacl.core.component.background;

import java.util.Arrays;
import java.util.Collection;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.spi.FitContext;
import org.debacl.api.spi.Graph;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.neighbors.RankedSites;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.primitive.IntList;
import org.debacl.core.primitive.Loops;
import org.debacl.core.primitive.Sorting;
import org.debacl.core.search.Sites;

/**
 * One run of the climb classifier. Rows of equal height are labelled together, so when a row's turn
 * comes the labelled rows are exactly the foreground and the higher rows: those of greater
 * <em>rank</em>. That lets every row find its sources in parallel before any label is known. Among
 * equally near sources the higher wins, and then the lower cluster number.
 */
final class Descent {
  private static final double FOREGROUND = Double.POSITIVE_INFINITY;

  private final int[] labels;
  private final LevelSetTree tree;
  private final Graph graph;
  private final SiteNeighbors neighbors;
  private final Sites sites;

  // A vertex acts as its highest row, which its other rows then follow.
  private final int[] topRows;
  private final int[] topSites;
  private final double[] ranks;
  private final double[] nearest;
  private final Collection<Links> linksByThread = new ConcurrentLinkedQueue<>();

  Descent(int[] labels, LevelSetTree tree, FitContext context) {
    this.labels = labels;
    this.tree = tree;
    this.graph = context.graph();
    this.neighbors = SiteNeighbors.of(context.neighbors());
    this.sites = neighbors.sites();
    topRows = new int[graph.vertexCount()];
    topSites = new int[topRows.length];
    ranks = new double[topRows.length];
    nearest = new double[topRows.length];
    Arrays.fill(ranks, Double.NEGATIVE_INFINITY);
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int row = 0; row < labels.length; row++) {
      int vertex = graph.vertexOf(row);
      if (rankOf(row) > ranks[vertex]) {
        ranks[vertex] = rankOf(row);
        topRows[vertex] = row;
        topSites[vertex] = sites.siteOf(row);
      }
    }
  }

  private double rankOf(int row) {
    return labels[row] >= 0 ? FOREGROUND : tree.height(row);
  }

  int[] labels() {
    neighbors.execution().forEachRange("Classifying background", ranks.length, 1024, Links::new);
    linkStranded();
    passLabelsDown();
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] < 0) {
        labels[row] = labels[topRows[graph.vertexOf(row)]];
      }
    }
    return labels;
  }

  /** Links the vertices that have no higher neighbour in the graph to the nearest higher rows. */
  private void linkStranded() {
    int[] stranded =
        IntStream.range(0, ranks.length)
            .filter(
                vertex ->
                    ranks[vertex] != FOREGROUND && nearest[vertex] == Double.POSITIVE_INFINITY)
            .toArray();
    if (stranded.length == 0) {
      return;
    }
    double[] siteRanks = new double[sites.count()];
    int[] siteVertices = new int[sites.count()];
    Arrays.fill(siteRanks, Double.NEGATIVE_INFINITY);
    for (int vertex = 0; vertex < ranks.length; vertex++) {
      if (ranks[vertex] > siteRanks[topSites[vertex]]) {
        siteRanks[topSites[vertex]] = ranks[vertex];
        siteVertices[topSites[vertex]] = vertex;
      }
    }
    RankedSites ranked = new RankedSites(sites.tree(), siteRanks, sites.weights());
    Loops.quiet(neighbors.execution())
        .forEachRange(
            "",
            stranded.length,
            64,
            () -> {
              Links links = new Links();
              return (from, to) -> {
                for (int i = from; i < to; i++) {
                  int vertex = stranded[i];
                  ranked.forEachNearestAbove(
                      topSites[vertex],
                      ranks[vertex],
                      1,
                      (site, distance) -> links.offer(vertex, siteVertices[site]));
                }
              };
            });
  }

  private void passLabelsDown() {
    IntList followers = new IntList();
    IntList sources = new IntList();
    for (Links links : linksByThread) {
      for (int i = 0; i < links.pairs.size(); i += 2) {
        nearest[links.pairs.get(i)] =
            Math.min(
                nearest[links.pairs.get(i)], distance(links.pairs.get(i), links.pairs.get(i + 1)));
      }
    }
    for (Links links : linksByThread) {
      for (int i = 0; i < links.pairs.size(); i += 2) {
        if (distance(links.pairs.get(i), links.pairs.get(i + 1)) == nearest[links.pairs.get(i)]) {
          followers.add(links.pairs.get(i));
          sources.add(links.pairs.get(i + 1));
        }
      }
    }
    double[] turns = new double[followers.size()];
    Arrays.setAll(turns, link -> -ranks[followers.get(link)]);
    double[] sourceHeights = new double[ranks.length];
    for (int link : Sorting.risingOrder(turns)) {
      int follower = followers.get(link);
      int row = topRows[follower];
      int sourceRow = topRows[sources.get(link)];
      double height = tree.height(sourceRow);
      if (labels[row] < 0
          || height > sourceHeights[follower]
          || (height == sourceHeights[follower] && labels[sourceRow] < labels[row])) {
        labels[row] = labels[sourceRow];
        sourceHeights[follower] = height;
      }
    }
  }

  private double distance(int vertexA, int vertexB) {
    return sites.distance(topSites[vertexA], topSites[vertexB]);
  }

  /**
   * One thread's candidate pairs of follower and source, among them all the nearest that it saw.
   */
  private final class Links implements Execution.RangeTask, IntConsumer {
    final IntList pairs = new IntList();
    private int vertex;

    Links() {
      linksByThread.add(this);
    }

    @Override
    public void run(int from, int to) {
      for (vertex = from; vertex < to; vertex++) {
        graph.forEachNeighbor(vertex, this);
      }
    }

    @Override
    public void accept(int neighbor) {
      if (ranks[neighbor] > ranks[vertex]) {
        offer(vertex, neighbor);
      } else if (ranks[neighbor] < ranks[vertex]) {
        offer(neighbor, vertex);
      }
    }

    void offer(int follower, int source) {
      double distance = distance(follower, source);
      // Threads race on nearest, which at worst lets a farther pair through to be dropped later.
      if (distance <= nearest[follower]) {
        nearest[follower] = distance;
        pairs.add(follower);
        pairs.add(source);
      }
    }
  }
}
