package org.debacl.core.shared;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.debacl.api.internal.Parts;
import org.debacl.api.model.Clustering;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.scores.ClusterScores;
import org.debacl.core.scores.Nearby;
import org.debacl.core.scores.ScoreRule;

/** The scores of rows, for training rows in regions. */
public final class RegionScores implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ClusterScores scores;

  /** As {@link org.debacl.api.model.RowScores} defines them. */
  public record Score(double strength, int runnerUp, double outlier) implements Serializable {
    /** Stands in where no scores were asked for. */
    public static final Score NONE = new Score(0, Clustering.NO_CLUSTER, 0);
  }

  /** Takes each site's cluster, or -1 if it has none or is noise. */
  public RegionScores(
      RegionWork work, int k, Parts<int[]> clusters, LevelSetTree tree, Selection picked) {
    scores =
        ClusterScores.of(
            new RegionSites(work, k, tree.rowCount(), Optional.empty()),
            clusters,
            tree,
            picked.nodes());
  }

  /** Returns how many distinct neighbors a row is scored by. */
  public int distinctCount() {
    return scores.k();
  }

  /** Scores some rows, in one thread. */
  public final class Worker {
    private final ClusterScores.Worker worker;
    private final Nearby neighbors = new Nearby();

    public Worker(ScaledPoints queries) {
      worker = scores.new Worker(queries.space);
    }

    /** Takes at least the row's {@link #distinctCount} nearest sites, in rising distance. */
    public Score score(int row, Placement.Place place, List<? extends RowRules.Site> distinct) {
      neighbors.clear();
      RowRules.nearest(distinct, scores.k())
          .forEach(
              site ->
                  neighbors.add(
                      site.isNoise() ? Clustering.NO_CLUSTER : site.cluster(),
                      site.distance(),
                      site.weight()));
      ScoreRule.Score score = worker.score(row, place.cluster(), place.height(), neighbors);
      return new Score(score.strength(), score.runnerUp(), score.outlier());
    }
  }
}
