package org.debacl.core.scores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.Execution;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.RowScores;
import org.debacl.core.index.Space;
import org.debacl.core.labels.LabeledRows;
import org.debacl.core.neighbors.IntrinsicDimension;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.primitive.Loops;
import org.debacl.core.search.NearestQuery;
import org.debacl.core.search.NeighborLists;
import org.debacl.core.search.Sites;

/** Gathers what {@link ScoreRule} needs from the training rows, and applies it to rows. */
public final class Scorer {
  private static final String STAGE = "Scoring rows";

  private final Sites sites;
  private final SiteNeighbors distinct;
  private final Execution execution;
  private final LabeledRows training;
  private final double dimension;
  private final Optional<Centers> centers;
  private final ScoreRule rule;
  private final Lazy<RowScores> trainingScores = new Lazy<>(this::scoreTraining);

  // By site.
  private final int[] clusters;
  private final double[] logRadii;
  private final boolean[] isOnBorder;

  /** Takes the training rows under the metric, before any embedding, and their clusters. */
  public Scorer(SiteNeighbors rows, LabeledRows training) {
    this.sites = rows.sites();
    this.distinct = rows.distinct();
    this.execution = rows.execution();
    this.training = training;
    dimension = IntrinsicDimension.estimate(distinct);
    centers =
        training.clusterCount() == 0
            ? Optional.empty()
            : Optional.of(new Centers(sites, training, execution));
    clusters = clusterOfEachSite();
    logRadii = new double[sites.count()];
    isOnBorder = new boolean[sites.count()];
    Loops.overRanges(execution, sites.count(), Loops.LIGHT_GRAIN, this::measure);
    rule = new ScoreRule(training.tree(), training.nodes(), sums(), distinct.k(), dimension);
  }

  /**
   * Copies differ only if an attribute sets their heights. The lowest cluster then stands for all.
   */
  private int[] clusterOfEachSite() {
    int[] lowest = new int[sites.count()];
    Arrays.fill(lowest, Clustering.NO_CLUSTER);
    for (int row = 0; row < sites.rowCount(); row++) {
      if (Integer.compareUnsigned(training.cluster(row), lowest[sites.siteOf(row)]) < 0) {
        lowest[sites.siteOf(row)] = training.cluster(row);
      }
    }
    return lowest;
  }

  private void measure(int from, int to) {
    NeighborLists lists = distinct.lists();
    for (int site = from; site < to; site++) {
      double weight = 0;
      int differences = 0;
      for (int other : lists.neighborsOf(site)) {
        weight += sites.weights().get(other);
        differences |= clusters[other] ^ clusters[site];
      }
      logRadii[site] = ScoreRule.logRadius(lists.radius(site), weight, distinct.k(), dimension);
      isOnBorder[site] = differences != 0;
    }
  }

  private List<ClusterSums> sums() {
    List<List<ClusterSums>> parts = Collections.synchronizedList(new ArrayList<>());
    Loops.quiet(execution)
        .forEachRange(
            "",
            sites.count(),
            Loops.LIGHT_GRAIN,
            () -> {
              List<ClusterSums> part = emptySums();
              parts.add(part);
              return (from, to) -> IntStream.range(from, to).forEach(site -> add(site, part));
            });
    List<ClusterSums> sums = emptySums();
    for (List<ClusterSums> part : parts) {
      IntStream.range(0, sums.size()).forEach(cluster -> sums.get(cluster).add(part.get(cluster)));
    }
    return sums;
  }

  private List<ClusterSums> emptySums() {
    return Stream.generate(ClusterSums::new).limit(training.clusterCount() + 1L).toList();
  }

  private void add(int site, List<ClusterSums> sums) {
    int cluster = clusters[site];
    double distance =
        cluster < 0 ? 0 : centers.orElseThrow().distance(sites.tree().space(), site, cluster);
    sums.get(cluster < 0 ? sums.size() - 1 : cluster)
        .add(logRadii[site], distance, sites.weights().get(site));
  }

  /** Returns the scores of the training rows. */
  public RowScores ofTraining() {
    return trainingScores.get();
  }

  private RowScores scoreTraining() {
    ScoredRows scores = new ScoredRows(training);
    // In the order of sites, neighbors are close in memory.
    execution.forEachRange(
        STAGE,
        sites.count(),
        Loops.LIGHT_GRAIN,
        () -> {
          Worker worker = new Worker(sites.tree().space());
          return (from, to) -> {
            for (int site = from; site < to; site++) {
              scores.set(sites.firstRow(site), worker.scoreTraining(site, sites.firstRow(site)));
            }
          };
        });
    Worker worker = new Worker(sites.tree().space());
    for (int row = 0; sites.count() < sites.rowCount() && row < sites.rowCount(); row++) {
      int first = sites.firstRow(sites.siteOf(row));
      if (training.cluster(row) == training.cluster(first)
          && training.height(row) == training.height(first)) {
        scores.copy(first, row);
      } else {
        scores.set(row, worker.scoreTraining(sites.siteOf(row), row));
      }
    }
    return scores;
  }

  /** Scores new rows, given as they are before any embedding, and as they were placed. */
  public RowScores ofNew(Dataset rows, LabeledRows placed) {
    Space queries = sites.tree().space().prepare(rows, execution);
    ScoredRows scores = new ScoredRows(placed);
    execution.forEachRange(
        STAGE,
        rows.rowCount(),
        128,
        () -> {
          Worker worker = new Worker(queries);
          NearestQuery nearest =
              new NearestQuery(sites.tree(), queries, distinct.sites().weights(), distinct.k());
          return (from, to) -> {
            for (int row = from; row < to; row++) {
              scores.set(row, worker.scoreNew(row, nearest, placed));
            }
          };
        });
    return scores;
  }

  /** One thread's searches and lists. */
  private final class Worker {
    private final Optional<Centers.Search> centerSearch;
    private final Nearby nearCenters = new Nearby();
    private final Nearby neighbors = new Nearby();

    Worker(Space queries) {
      centerSearch = centers.map(all -> all.new Search(queries));
    }

    ScoreRule.Score scoreTraining(int site, int row) {
      int own = training.cluster(row);
      neighbors.clear();
      if (isOnBorder[site] || own != clusters[site]) {
        distinct
            .lists()
            .forEachNeighbor(site, other -> addNeighbor(other, sites.distance(site, other)));
      }
      return score(site, own, training.height(row), logRadii[site]);
    }

    ScoreRule.Score scoreNew(int row, NearestQuery nearest, LabeledRows placed) {
      double radius = nearest.search(row);
      neighbors.clear();
      nearest.forEachFound(this::addNeighbor);
      double weight = IntStream.range(0, neighbors.size()).mapToDouble(neighbors::weight).sum();
      return score(
          row,
          placed.cluster(row),
          placed.height(row),
          ScoreRule.logRadius(radius, weight, distinct.k(), dimension));
    }

    private void addNeighbor(int site, double distance) {
      neighbors.add(clusters[site], distance, sites.weights().get(site));
    }

    private ScoreRule.Score score(int query, int own, double height, double logRadius) {
      if (centerSearch.isPresent()) {
        centerSearch.get().find(query, own, nearCenters);
      }
      return rule.score(own, height, logRadius, neighbors, nearCenters);
    }
  }
}
