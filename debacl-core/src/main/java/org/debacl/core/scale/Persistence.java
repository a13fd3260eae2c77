package org.debacl.core.scale;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.tree.Observations;

/**
 * How far each branch of a tree rises above its start, in standard errors of the log density, and
 * how far chance alone makes one rise. A score never falls from child to parent.
 */
public final class Persistence {
  private static final int LEAST_CLUSTER = 5;
  private static final int LEAST_CLUSTER_OF_FEW_ROWS = 3;

  /** A branch with fewer rows than this share of k owes its height to rows outside it. */
  private static final double FULL_SHARE_OF_K = 0.5;

  // The threshold's constants were fitted to simulated and labeled data; see docs/defaults.md.
  private static final double LEAST_SQUARE = 9.6;
  private static final double BASE_SQUARE = 6;
  private static final double SQUARE_PER_LOG_CHANCE_MODES = 10;
  private static final double SQUARE_PER_LOG_FOUND_MODES = 6;
  private static final double LEAST_DIMENSION = 1.5;
  private static final double GREATEST_DIMENSION = 5;
  private static final double SKEW_PER_DIMENSION = 0.45;

  private final LevelSetTree tree;
  private final Precision precision;
  private final ToLongFunction<Node> sizes;
  private final long leastSize;
  private final double medianHeight;

  /** Scores a tree of rows. It reads nodes alone, so the rows need not be there. */
  public Persistence(LevelSetTree tree, Precision precision) {
    this(tree, precision, Observations::in);
  }

  /** Scores a tree whose nodes stand for the given numbers of rows. */
  Persistence(LevelSetTree tree, Precision precision, ToLongFunction<Node> sizes) {
    if (tree.levelMap().form() == LevelMap.Form.GENERAL) {
      throw new InvalidSettingException(
          "The pruner 'persistence' needs densities or radii, but this tree's levels are plain"
              + " values. Use the pruner significance or prominence.");
    }
    this.tree = tree;
    this.precision = precision;
    this.sizes = sizes;
    long rowCount = tree.roots().stream().mapToLong(sizes).sum();
    long largestRoot = tree.roots().stream().mapToLong(sizes).max().orElse(0);
    this.leastSize = Math.min(leastClusterSize(rowCount), largestRoot);
    this.medianHeight = tree.levelMap().heightsAreRadii() ? 0 : tree.heightAtMass(0.5);
  }

  /** Returns the fewest rows that can be a cluster among this many. */
  static int leastClusterSize(long rowCount) {
    return (int) Math.max(LEAST_CLUSTER_OF_FEW_ROWS, Math.min(LEAST_CLUSTER, rowCount / 4));
  }

  /** Returns whether a node has the rows for a cluster, and is a root or scores above a bound. */
  public boolean survives(Node node, double threshold) {
    return node.isRoot() ? sizes.applyAsLong(node) >= leastSize : score(node) > threshold;
  }

  /**
   * What a tree shows beyond chance.
   *
   * @param threshold the score that a branch must exceed
   * @param clusterCount the leaves that then remain
   * @param margin the weakest remaining mode's score over the threshold; infinite if there is none
   */
  public record Finding(double threshold, int clusterCount, double margin) {
    /** Trees that find their clusters by this margin are equally sure of them. */
    private static final double CLEAR_MARGIN = 1.4;

    /** Returns whether this has more clusters than the rival, or as many and is surer of them. */
    boolean showsMoreThan(Finding rival) {
      return clusterCount == rival.clusterCount
          ? Math.min(CLEAR_MARGIN, margin) > rival.margin
          : clusterCount > rival.clusterCount;
    }
  }

  /**
   * Tests the modes by a step-up procedure, as for a false discovery rate (Benjamini and Hochberg
   * 1995): each mode that is found lowers the threshold for the next.
   */
  public Finding test() {
    double[] scores = modeScores();
    int rootCount = (int) tree.roots().stream().filter(root -> survives(root, 0)).count();
    int found = scores.length;
    while (found > 0 && scores[scores.length - found] <= threshold(found, scores.length)) {
      found--;
    }
    double threshold = threshold(Math.max(1, found), Math.max(1, scores.length));
    int passing = (int) Arrays.stream(scores).filter(score -> score > threshold).count();
    return new Finding(
        threshold,
        rootCount + passing,
        passing == 0 ? Double.POSITIVE_INFINITY : scores[scores.length - passing] / threshold);
  }

  /** Returns a threshold just below the strongest mode's score, or 0 if there is no such mode. */
  public double thresholdForASplit() {
    double strongest = Arrays.stream(modeScores()).max().orElse(0);
    return Math.max(0, Math.ceil(100 * strongest) - 1) / 100;
  }

  /** Returns the score that the mode of this rank, from 1 for the strongest, must exceed. */
  private double threshold(int rank, int modeCount) {
    double square =
        BASE_SQUARE
            + SQUARE_PER_LOG_CHANCE_MODES * StrictMath.log(modeCount - rank + 1)
            - SQUARE_PER_LOG_FOUND_MODES * StrictMath.log(rank);
    // Chance valleys are shallower where there are more ways around them.
    double waysAround =
        Math.max(LEAST_DIMENSION, Math.min(GREATEST_DIMENSION, precision.dimension())) / 2;
    // Few rows in many dimensions give the error a long upper tail.
    double skew = 1 + SKEW_PER_DIMENSION * precision.dimension() / precision.k();
    return Precision.rounded(Math.sqrt(Math.max(LEAST_SQUARE, square) / waysAround) * skew);
  }

  /** Returns, in rising order, the scores of all children but the strongest of each node. */
  private double[] modeScores() {
    DoubleStream.Builder modes = DoubleStream.builder();
    for (Node parent : tree.nodes()) {
      List<Node> children = parent.children();
      double strongest = children.isEmpty() ? 0 : score(children.get(0));
      for (int child = 1; child < children.size(); child++) {
        double score = score(children.get(child));
        modes.add(Math.min(strongest, score));
        strongest = Math.max(strongest, score);
      }
    }
    double[] scores = modes.build().toArray();
    Arrays.sort(scores);
    return scores;
  }

  /** Returns the rise of a branch that is no root, in standard errors. */
  public double score(Node node) {
    long size = sizes.applyAsLong(node);
    return size < leastSize
        ? 0
        : rise(node)
            * Math.sqrt(
                Math.min(precision.k(), (double) size / precision.copies() / FULL_SHARE_OF_K));
  }

  private double rise(Node node) {
    LevelMap levelMap = tree.levelMap();
    if (levelMap.heightsAreRadii()) {
      return node.peakHeight() == 0
          ? Double.POSITIVE_INFINITY
          : precision.dimension() * StrictMath.log(node.startHeight() / node.peakHeight());
    }
    // A kernel of fixed width counts rows, and it is the root of a count that has a constant error.
    return 2
        * (rootOfRelativeDensity(node.peakHeight()) - rootOfRelativeDensity(node.startHeight()));
  }

  private double rootOfRelativeDensity(double height) {
    LevelMap levelMap = tree.levelMap();
    return StrictMath.exp(
        (levelMap.levelAt(height).log() - levelMap.levelAt(medianHeight).log()) / 2);
  }
}
