package org.debacl.core.component.background;

import java.util.Arrays;
import java.util.Collection;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.internal.Weights;
import org.debacl.api.spi.FitContext;
import org.debacl.api.spi.Graph;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.neighbors.RankedSites;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.IntList;
import org.debacl.core.primitive.Loops;
import org.debacl.core.primitive.Sorting;
import org.debacl.core.search.Sites;

/**
 * One run of the climb classifier. Rows of equal height are labeled together, so when a row's turn
 * comes the labeled rows are exactly the foreground and the higher rows: those of greater
 * <em>rank</em>. That lets every row find its sources in parallel before any label is known. Among
 * equally near sources the higher wins, and then the lower cluster number.
 */
final class ClimbLabeling {
  private static final double FOREGROUND = Double.POSITIVE_INFINITY;

  private final int[] labels;

  private final Graph graph;
  private final SiteNeighbors neighbors;
  private final Sites sites;

  // A vertex acts as its highest row, which its other rows then follow.
  private final int[] topSites;
  private final double[] ranks;
  private final double[] heights;
  private final int[] clusters;

  // Each vertex's best source so far, or -1, and a distance that is never below that source's.
  private final AtomicIntegerArray sources;
  private final double[] nearest;
  private final Collection<Links> linksByThread = new ConcurrentLinkedQueue<>();

  ClimbLabeling(int[] labels, LevelSetTree tree, FitContext context) {
    this.labels = labels;
    this.graph = context.graph();
    this.neighbors = SiteNeighbors.of(context.neighbors());
    this.sites = neighbors.sites();
    int count = graph.vertexCount();
    topSites = new int[count];
    ranks = new double[count];
    heights = new double[count];
    clusters = new int[count];
    nearest = new double[count];
    Arrays.fill(clusters, -1);
    sources = new AtomicIntegerArray(clusters);
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    int[] topRows = topRows(graph, tree);
    Loops.overRanges(
        neighbors.execution(),
        count,
        Loops.LIGHT_GRAIN,
        (from, to) -> {
          for (int vertex = from; vertex < to; vertex++) {
            int row = topRows[vertex];
            ranks[vertex] = rankOf(row, tree);
            heights[vertex] = tree.height(row);
            clusters[vertex] = labels[row];
            topSites[vertex] = sites.siteOf(row);
          }
        });
  }

  /** Returns the first of the highest rows of each vertex. It is in the foreground if any is. */
  static int[] topRows(Graph graph, LevelSetTree tree) {
    int[] topRows = new int[graph.vertexCount()];
    Arrays.fill(topRows, -1);
    for (int row = 0; row < tree.rowCount(); row++) {
      int vertex = graph.vertexOf(row);
      if (topRows[vertex] < 0 || tree.height(row) > tree.height(topRows[vertex])) {
        topRows[vertex] = row;
      }
    }
    return topRows;
  }

  private double rankOf(int row, LevelSetTree tree) {
    return labels[row] >= 0 ? FOREGROUND : tree.height(row);
  }

  int[] labels() {
    neighbors.execution().forEachRange("Classifying background", ranks.length, 1024, Links::new);
    linkStranded();
    settleTies();
    for (int vertex = 0; vertex < clusters.length; vertex++) {
      clusterOf(vertex);
    }
    for (int row = 0; row < labels.length; row++) {
      labels[row] = labels[row] < 0 ? clusters[graph.vertexOf(row)] : labels[row];
    }
    return labels;
  }

  /** Links the vertices that have no higher neighbor in the graph to the nearest higher rows. */
  private void linkStranded() {
    IntList stranded = new IntList();
    for (int vertex = 0; vertex < clusters.length; vertex++) {
      if (clusters[vertex] < 0 && sources.get(vertex) < 0) {
        stranded.add(vertex);
      }
    }
    if (stranded.size() == 0) {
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
    RankedSites ranked = new RankedSites(sites.tree(), siteRanks, Weights.ones(sites.count()));
    Loops.quiet(neighbors.execution())
        .forEachRange(
            "",
            stranded.size(),
            64,
            () -> {
              Links links = new Links();
              return (from, to) -> {
                for (int i = from; i < to; i++) {
                  int vertex = stranded.get(i);
                  ranked.forEachNearestAbove(
                      topSites[vertex],
                      ranks[vertex],
                      1,
                      (site, distance) -> links.offer(vertex, siteVertices[site]));
                }
              };
            });
  }

  /** Gives each vertex with tied sources the lowest of their clusters, the highest vertex first. */
  private void settleTies() {
    IntList ties = new IntList();
    for (Links links : linksByThread) {
      IntStream.of(links.ties.toArray()).forEach(ties::add);
    }
    double[] turns = new double[ties.size() / 2];
    Arrays.setAll(turns, tie -> -ranks[ties.get(2 * tie)]);
    for (int tie : Sorting.risingOrder(turns)) {
      int follower = ties.get(2 * tie);
      int source = ties.get(2 * tie + 1);
      if (compare(follower, source, sources.get(follower)) == 0) {
        clusters[follower] = Math.min(clusterOf(follower), clusterOf(source));
      }
    }
  }

  /** Follows the sources up to a vertex with a cluster, and hands that to all on the way. */
  private int clusterOf(int vertex) {
    int top = vertex;
    while (clusters[top] < 0) {
      top = sources.get(top);
    }
    for (int at = vertex; at != top; at = sources.get(at)) {
      clusters[at] = clusters[top];
    }
    return clusters[top];
  }

  /** Orders two sources of a vertex: the nearer first, and then the higher. */
  private int compare(int follower, int sourceA, int sourceB) {
    int byDistance = Double.compare(distance(follower, sourceA), distance(follower, sourceB));
    return byDistance != 0 ? byDistance : Double.compare(heights[sourceB], heights[sourceA]);
  }

  private double distance(int vertexA, int vertexB) {
    return sites.distance(topSites[vertexA], topSites[vertexB]);
  }

  /** One thread's offers of sources. */
  private final class Links implements Execution.RangeTask, IntConsumer {
    /** Pairs of a follower and a source that was as good as its best, but of unknown cluster. */
    final IntList ties = new IntList();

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
      if (ranks[neighbor] != ranks[vertex]) {
        // Which end is the higher is a coin toss, so it is not left to a branch.
        int swap = (vertex ^ neighbor) & -Bits.isLess(ranks[neighbor], ranks[vertex]);
        offer(vertex ^ swap, neighbor ^ swap);
      }
    }

    void offer(int follower, int source) {
      double distance = distance(follower, source);
      // Threads race on nearest, which at worst lets a farther source through to be compared.
      if (distance <= nearest[follower]) {
        nearest[follower] = distance;
        challenge(follower, source);
      }
    }

    private void challenge(int follower, int source) {
      int best;
      do {
        best = sources.get(follower);
      } while (beats(follower, source, best) && !sources.compareAndSet(follower, best, source));
    }

    private boolean beats(int follower, int source, int best) {
      if (best < 0 || best == source) {
        return best < 0;
      }
      int order = compare(follower, source, best);
      if (order != 0) {
        return order < 0;
      }
      if (clusters[source] >= 0 && clusters[best] >= 0) {
        return clusters[source] < clusters[best];
      }
      ties.add(follower);
      ties.add(source);
      return false;
    }
  }
}
