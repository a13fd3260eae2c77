package org.debacl.core.scores;

import java.io.Serializable;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.internal.Parts;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.index.Space;
import org.debacl.core.parts.SitePart;
import org.debacl.core.parts.SiteParts;
import org.debacl.core.parts.SiteSample;
import org.debacl.core.primitive.Loops;
import org.jspecify.annotations.Nullable;

/**
 * All that scoring a row needs beside its neighbors, gathered from the sites in any number of
 * parts.
 */
public final class ClusterScores implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int k;
  private final double dimension;
  private final @Nullable Centers centers;
  private final ScoreRule rule;

  /** Takes points, each own site's cluster or -1, and the clusters' nodes. */
  public static ClusterScores of(
      SiteParts sites, Parts<int[]> clusters, LevelSetTree tree, List<Node> nodes) {
    return new ClusterScores(
        sites,
        clusters,
        tree,
        nodes,
        nodes.isEmpty() ? null : Centers.ofMeans(sites.parts(), clusters, nodes.size()));
  }

  ClusterScores(
      SiteParts sites,
      Parts<int[]> clusters,
      LevelSetTree tree,
      List<Node> nodes,
      @Nullable Centers centers) {
    int neighbors = sites.k();
    int count = nodes.size();
    double estimate =
        SiteSample.of(
                sites.parts(), sites.parts().map(part -> (long) part.ownCount()).reduce(Long::sum))
            .dimension();
    ClusterSums[] sums =
        sites
            .parts()
            .zip(clusters, (part, own) -> sums(part, own, count, centers, neighbors, estimate))
            .reduce(ClusterScores::plus);
    this.k = neighbors;
    this.dimension = estimate;
    this.centers = centers;
    this.rule = new ScoreRule(tree, nodes, List.of(sums), k, dimension);
  }

  /** Returns the sums of each cluster, and then those of the sites without one. */
  private static ClusterSums[] sums(
      SitePart part,
      int[] clusters,
      int count,
      @Nullable Centers centers,
      int k,
      double dimension) {
    Queue<ClusterSums[]> byThread = new ConcurrentLinkedQueue<>();
    Loops.quiet(part.execution())
        .forEachRange(
            "",
            clusters.length,
            Loops.LIGHT_GRAIN,
            () -> {
              ClusterSums[] sums =
                  Stream.generate(ClusterSums::new).limit(count + 1L).toArray(ClusterSums[]::new);
              byThread.add(sums);
              return (from, to) -> {
                for (int site = from; site < to; site++) {
                  int cluster = clusters[site];
                  double distance =
                      cluster < 0 || centers == null
                          ? 0
                          : centers.distance(part.space(), site, cluster);
                  sums[cluster < 0 ? count : cluster].add(
                      logRadius(part, site, k, dimension), distance, part.weights().get(site));
                }
              };
            });
    return byThread.stream().reduce(ClusterScores::plus).orElseThrow();
  }

  private static ClusterSums[] plus(ClusterSums[] sums, ClusterSums[] more) {
    IntStream.range(0, sums.length).forEach(cluster -> sums[cluster].add(more[cluster]));
    return sums;
  }

  private static double logRadius(SitePart part, int site, int k, double dimension) {
    double weight = 0;
    for (int other : part.neighborsOf(site)) {
      weight += part.weights().get(other);
    }
    return ScoreRule.logRadius(part.radius(site), weight, k, dimension);
  }

  /** Returns the number of distinct neighbors that a row is scored by. */
  public int k() {
    return k;
  }

  /** One thread's searches and lists. */
  public final class Worker {

    private final Centers.@Nullable Search centerSearch;
    private final Nearby nearCenters = new Nearby();

    public Worker(Space queries) {
      this.centerSearch = centers == null ? null : centers.new Search(queries);
    }

    /** Scores any row, given its k nearest distinct training rows with their ties. */
    public ScoreRule.Score score(int query, int own, double height, Nearby neighbors) {
      double weight =
          IntStream.range(0, neighbors.size())
              .mapToDouble(neighbors::weight)
              .reduce(0, Double::sum);
      return score(
          query,
          own,
          height,
          ScoreRule.logRadius(neighbors.distanceAtRank(neighbors.size()), weight, k, dimension),
          neighbors);
    }

    /** Scores an own site. Its neighbors may be left out if all are of its cluster. */
    ScoreRule.Score score(SitePart part, int site, int own, double height, Nearby neighbors) {
      return score(site, own, height, logRadius(part, site, k, dimension), neighbors);
    }

    private ScoreRule.Score score(
        int query, int own, double height, double logRadius, Nearby neighbors) {
      if (centerSearch != null) {
        centerSearch.find(query, own, nearCenters);
      }
      return rule.score(own, height, logRadius, neighbors, nearCenters);
    }
  }
}
