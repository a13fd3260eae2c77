package org.debacl.core.scores;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.debacl.api.model.RowScores;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/**
 * A row's scores, from the row, its neighbors and a few numbers for each cluster. Nothing here
 * depends on the order of rows or neighbors. docs/explaining.md gives the reasons.
 *
 * <p>Another cluster's claim on a row is its share of a vote of the neighbors or, if greater, its
 * share of the density there. That share is taken from a round Gaussian for each cluster, and is
 * capped by what the valley between the two allows, which holds for clusters of any shape.
 */
public final class ScoreRule implements Serializable {
  /** The number of nearest centers that may claim a row. */
  public static final int CENTERS = 4;

  private static final long serialVersionUID = 1L;

  /** Neighbors up to this rank vote in full, and the others by their inverse square distance. */
  private static final int FULL_VOTES = 4;

  /** Shares are summed as whole multiples of 1 over this, so that their order cannot matter. */
  private static final double UNITS = 0x1p40;

  private final LevelMap.Form form;
  private final double dimension;

  // By cluster. The usual log radius has one more entry, for the rows without a cluster.
  private final double[] usualLogRadii;
  private final double[] deviations;
  private final double[] logPeaks;
  private final double[] logValleys;

  /** The scores of one row, as {@link RowScores} defines them. */
  public record Score(double strength, int runnerUp, double outlier) {}

  /**
   * Takes the sums of each cluster and then those of the rows without one.
   *
   * @param k the number of neighbors
   * @param dimension the intrinsic dimension of the rows
   */
  public ScoreRule(
      LevelSetTree tree, List<Node> clusters, List<ClusterSums> sums, int k, double dimension) {
    this.form = tree.levelMap().form();
    this.dimension = dimension;
    usualLogRadii = sums.stream().mapToDouble(ClusterSums::meanLogRadius).toArray();
    deviations = new double[clusters.size()];
    logPeaks = new double[clusters.size()];
    logValleys = new double[clusters.size()];
    // About the geometric mean distance from the center of a standard Gaussian.
    double logStandard = StrictMath.log(dimension - 1 + 1 / (3 * dimension)) / 2;
    // Between separate roots lies not even one row, where the lowest row has k around it.
    double logGap = logDensity(tree.ranks().heightAt(0)) - StrictMath.log(k);
    for (int cluster = 0; cluster < deviations.length; cluster++) {
      double logDeviation = sums.get(cluster).meanLogDistance() - logStandard;
      deviations[cluster] = Math.max(Double.MIN_VALUE, StrictMath.exp(logDeviation));
      logPeaks[cluster] = StrictMath.log(sums.get(cluster).weight()) - dimension * logDeviation;
      logValleys[cluster] =
          clusters.get(cluster).isRoot() ? logGap : logDensity(clusters.get(cluster).startHeight());
    }
  }

  /** Returns the log of the radius that would hold a weight of k, given a ball and its weight. */
  public static double logRadius(double radius, double weight, int k, double dimension) {
    double log = StrictMath.log(Math.max(Double.MIN_VALUE, Math.min(Double.MAX_VALUE, radius)));
    return weight == k ? log : log - StrictMath.log(weight / k) / dimension;
  }

  /**
   * Scores a row.
   *
   * @param own its cluster, or -1
   * @param neighbors its k nearest distinct training rows; may be empty if all are of its cluster
   * @param centers the {@link #CENTERS} nearest centers with their ties, and its cluster's once
   */
  public Score score(int own, double height, double logRadius, Nearby neighbors, Nearby centers) {
    Claim byDensity = byDensity(own, height, centers);
    Claim byVote = neighbors.size() == 0 ? Claim.NONE : byVote(own, neighbors);
    int runnerUp = byVote.greatest > byDensity.greatest ? byVote.cluster : byDensity.cluster;
    int compared = own >= 0 ? own : runnerUp >= 0 ? runnerUp : deviations.length;
    return new Score(
        own < 0 ? 0 : Math.max(0, 1 - Math.max(byVote.total, byDensity.total)),
        runnerUp,
        Math.min(Double.MAX_VALUE, StrictMath.exp(logRadius - usualLogRadii[compared])));
  }

  /** The share of all other clusters, and the one of them with the greatest share. */
  private record Claim(double total, int cluster, double greatest) {
    static final Claim NONE = new Claim(0, -1, 0);
  }

  private Claim byDensity(int own, double height, Nearby centers) {
    double highest = -Double.MAX_VALUE;
    for (int i = 0; i < centers.size(); i++) {
      highest = Math.max(highest, logGaussian(centers, i));
    }
    long all = 0;
    for (int i = 0; i < centers.size(); i++) {
      all += units(logGaussian(centers, i) - highest);
    }
    long total = 0;
    int best = -1;
    double greatest = -1;
    for (int i = 0; i < centers.size(); i++) {
      int cluster = centers.cluster(i);
      if (cluster != own) {
        double gaussian = (double) units(logGaussian(centers, i) - highest) / (double) all;
        double share =
            gaussian > 0 && own >= 0 ? Math.min(gaussian, cap(own, cluster, height)) : gaussian;
        total += (long) (UNITS * share);
        if (share > greatest || (share == greatest && isLikelier(centers, i, best))) {
          best = i;
          greatest = share;
        }
      }
    }
    return best < 0
        ? Claim.NONE
        : new Claim((double) total / UNITS, centers.cluster(best), greatest);
  }

  /** On a border each side has half the density, and a cluster only thins out beyond its border. */
  private double cap(int own, int other, double height) {
    double ratio = Math.min(logValleys[own], logValleys[other]) - logDensity(height);
    return Double.isNaN(ratio) ? 1 : StrictMath.exp(ratio) / 2;
  }

  private boolean isLikelier(Nearby centers, int i, int j) {
    int order = Double.compare(logGaussian(centers, i), logGaussian(centers, j));
    return order == 0 ? centers.cluster(i) < centers.cluster(j) : order > 0;
  }

  private double logGaussian(Nearby centers, int i) {
    double standardized = centers.distance(i) / deviations[centers.cluster(i)];
    return Math.max(
        -Double.MAX_VALUE, logPeaks[centers.cluster(i)] - standardized * standardized / 2);
  }

  private static long units(double logShare) {
    return logShare == 0
        ? (long) UNITS
        : logShare < -28 ? 0 : (long) (UNITS * StrictMath.exp(logShare));
  }

  /** Returns the log density but for a constant, or NaN where heights are no densities. */
  private double logDensity(double height) {
    return switch (form) {
      case RADIUS, RADIUS_DENSITY -> -dimension * StrictMath.log(0 - height);
      case DENSITY -> StrictMath.log(height);
      case LOG_DENSITY -> height;
      case GENERAL -> Double.NaN;
    };
  }

  private static Claim byVote(int own, Nearby neighbors) {
    double near = neighbors.distanceAtRank(FULL_VOTES);
    double heaviest = 0;
    for (int i = 0; i < neighbors.size(); i++) {
      heaviest = Math.max(heaviest, neighbors.weight(i));
    }
    Map<Integer, Long> votes = new TreeMap<>();
    long all = 0;
    for (int i = 0; i < neighbors.size(); i++) {
      if (neighbors.cluster(i) >= 0) {
        double closeness = neighbors.distance(i) <= near ? 1 : near / neighbors.distance(i);
        long vote = (long) (UNITS * closeness * closeness * (neighbors.weight(i) / heaviest));
        votes.merge(neighbors.cluster(i), vote, Long::sum);
        all += vote;
      }
    }
    long others = all - votes.getOrDefault(own, 0L);
    votes.remove(own);
    if (others == 0) {
      return Claim.NONE;
    }
    Map.Entry<Integer, Long> most = Collections.max(votes.entrySet(), Map.Entry.comparingByValue());
    return new Claim(
        (double) others / (double) all, most.getKey(), (double) most.getValue() / (double) all);
  }
}
