package org.debacl.core.scores;

import org.debacl.api.model.Clustering;
import org.debacl.api.model.RowScores;

/** The one implementation of {@link RowScores}. It is filled in before anyone sees it. */
final class ScoredRows implements RowScores {
  private final Clustering clustering;
  private final double[] strengths;
  private final int[] runnersUp;
  private final double[] outliers;

  ScoredRows(Clustering clustering) {
    this.clustering = clustering;
    strengths = new double[clustering.rowCount()];
    runnersUp = new int[strengths.length];
    outliers = new double[strengths.length];
  }

  void set(int row, ScoreRule.Score score) {
    strengths[row] = score.strength();
    runnersUp[row] = score.runnerUp();
    outliers[row] = score.outlier();
  }

  void copy(int from, int to) {
    set(to, new ScoreRule.Score(strengths[from], runnersUp[from], outliers[from]));
  }

  @Override
  public Clustering clustering() {
    return clustering;
  }

  @Override
  public double strength(int row) {
    return strengths[row];
  }

  @Override
  public int runnerUp(int row) {
    return runnersUp[row];
  }

  @Override
  public double outlier(int row) {
    return outliers[row];
  }
}
