package org.debacl.core.scores;

import java.util.Arrays;
import org.debacl.api.Execution;
import org.debacl.api.data.Dataset;
import org.debacl.api.internal.Parts;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.RowScores;
import org.debacl.core.index.Space;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.parts.WholePart;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.primitive.Loops;
import org.debacl.core.search.NearestQuery;
import org.debacl.core.search.Sites;
import org.debacl.core.tree.LabeledRows;

/** Gathers what {@link ScoreRule} needs from the training rows, and applies it to rows. */
public final class Scorer {
  private static final String STAGE = "Scoring rows";

  private final Sites sites;
  private final WholePart part;
  private final Execution execution;
  private final LabeledRows training;
  private final ClusterScores rule;
  private final Lazy<RowScores> trainingScores = new Lazy<>(this::scoreTraining);

  // By site.
  private final int[] clusters;

  /** Takes the training rows under the metric, before any embedding, and their clusters. */
  public Scorer(SiteNeighbors rows, LabeledRows training) {
    this.sites = rows.sites();
    this.part = new WholePart(rows);
    this.execution = rows.execution();
    this.training = training;
    clusters = clusterOfEachSite();
    rule =
        part.coordinates().isPresent() || training.clusterCount() == 0
            ? ClusterScores.of(part, Parts.of(clusters), training.tree(), training.nodes())
            : new ClusterScores(
                part,
                Parts.of(clusters),
                training.tree(),
                training.nodes(),
                Centers.ofHighestRows(sites, training));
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
          RowScorer worker = new RowScorer(sites.tree().space());
          return (from, to) -> {
            for (int site = from; site < to; site++) {
              scores.set(sites.firstRow(site), worker.scoreTraining(site, sites.firstRow(site)));
            }
          };
        });
    RowScorer worker = new RowScorer(sites.tree().space());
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
          RowScorer worker = new RowScorer(queries);
          NearestQuery nearest = part.searchFrom(queries);
          return (from, to) -> {
            for (int row = from; row < to; row++) {
              scores.set(row, worker.scoreNew(row, nearest, placed));
            }
          };
        });
    return scores;
  }

  /** One thread's searches and lists. */
  private final class RowScorer {
    private final ClusterScores.Worker scores;
    private final Nearby neighbors = new Nearby();

    RowScorer(Space queries) {
      scores = rule.new Worker(queries);
    }

    ScoreRule.Score scoreTraining(int site, int row) {
      int own = training.cluster(row);
      int[] around = part.neighborsOf(site);
      int differences = 0;
      for (int other : around) {
        differences |= clusters[other] ^ own;
      }
      neighbors.clear();
      for (int i = 0; i < around.length && differences != 0; i++) {
        addNeighbor(around[i], sites.distance(site, around[i]));
      }
      return scores.score(part, site, own, training.height(row), neighbors);
    }

    ScoreRule.Score scoreNew(int row, NearestQuery nearest, LabeledRows placed) {
      nearest.search(row);
      neighbors.clear();
      nearest.forEachFound(this::addNeighbor);
      return scores.score(row, placed.cluster(row), placed.height(row), neighbors);
    }

    private void addNeighbor(int site, double distance) {
      neighbors.add(clusters[site], distance, sites.weights().get(site));
    }
  }
}
