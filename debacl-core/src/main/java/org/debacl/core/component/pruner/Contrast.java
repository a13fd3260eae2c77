package org.debacl.core.component.pruner;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.internal.FixedPointSum;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.tree.Observations;

/**
 * How much closer the rows of each branch lie than those where it starts: the mean over its rows of
 * ln(r_start / r), times its size to the power 0.4. A node scores as the best branch in its
 * subtree. The mean is steadier than the peak, and the size lets a large shallow branch count.
 */
public final class Contrast {
  static final double SIZE_POWER = 0.4;
  private static final int LEAST_SIZE = 10;
  // Logarithms of doubles differ by less than this, which brings them into the range of a sum.
  private static final double LOG_RANGE = 2048;

  private final LevelSetTree tree;
  private final double[] scores;

  /** Takes a tree with rows, whose heights are radii. */
  public Contrast(LevelSetTree tree) {
    this.tree = tree;
    this.scores = new double[tree.nodeCount()];
    double least = leastRadius(tree);
    FixedPointSum[] logRadii = new FixedPointSum[scores.length];
    Arrays.setAll(logRadii, id -> new FixedPointSum());
    for (int row = 0; row < tree.rowCount(); row++) {
      if (tree.nodeIdOf(row) >= 0) {
        logRadii[tree.nodeIdOf(row)].add(
            logRadius(tree.height(row), least) / LOG_RANGE, tree.weight(row));
      }
    }
    for (int id = scores.length - 1; id >= 0; id--) {
      Node node = tree.node(id);
      double size = (double) Observations.in(node);
      if (node.isRoot()) {
        scores[id] = size >= LEAST_SIZE || id == 0 ? Double.POSITIVE_INFINITY : 0;
        continue;
      }
      double depth =
          logRadius(node.startHeight(), least) - logRadii[id].value() * LOG_RANGE / node.weight();
      if (size >= LEAST_SIZE) {
        scores[id] = Math.max(scores[id], depth * StrictMath.pow(size, SIZE_POWER));
      }
      logRadii[node.parentId()].add(logRadii[id]);
      scores[node.parentId()] = Math.max(scores[node.parentId()], scores[id]);
    }
  }

  /** Copies of a row can make its radius 0. They count as the densest of the other rows. */
  private static double leastRadius(LevelSetTree tree) {
    double least = Double.MAX_VALUE;
    for (int row = 0; row < tree.rowCount(); row++) {
      least = tree.height(row) < 0 ? Math.min(least, -tree.height(row)) : least;
    }
    return least;
  }

  private static double logRadius(double height, double least) {
    return StrictMath.log(Math.max(least, -height)) - StrictMath.log(least);
  }

  /**
   * Raises a threshold past the weakest leaves, one after another, for as long as they are
   * spurious.
   *
   * @param isSpurious takes the highest row of a leaf
   */
  public double raisedPast(double threshold, IntPredicate isSpurious) {
    double raised = threshold;
    List<Node> weakestFirst =
        branches()
            .filter(node -> scores[node.id()] > threshold)
            .sorted(Comparator.comparingDouble(node -> scores[node.id()]))
            .toList();
    for (Node node : weakestFirst) {
      if (node.isRoot() || !isSpurious.test(highestRow(node))) {
        break;
      }
      raised = Math.ceil(100 * scores[node.id()]) / 100;
    }
    return raised;
  }

  private int highestRow(Node node) {
    return IntStream.of(node.members())
        .boxed()
        .max(Comparator.comparingDouble(tree::height))
        .orElseThrow();
  }

  /** Returns the score of a node. */
  public double score(Node node) {
    return scores[node.id()];
  }

  boolean survives(Node node, double threshold) {
    return scores[node.id()] > threshold;
  }

  /** Returns a threshold that leaves this many leaves, or as nearly that as the tree allows. */
  double thresholdFor(int leaves) {
    double[] rising = leafScores().filter(Double::isFinite).sorted().toArray();
    long dropped = Math.min(rising.length, leafCount(0) - leaves);
    return dropped > 0 ? rising[(int) dropped - 1] : 0;
  }

  long leafCount(double threshold) {
    return 1 + leafScores().filter(score -> score > threshold).count();
  }

  private DoubleStream leafScores() {
    return branches().mapToDouble(node -> scores[node.id()]).filter(score -> score > 0);
  }

  /** Returns all but the best of any siblings. Each of these adds one leaf if it survives. */
  private Stream<Node> branches() {
    Comparator<Node> bestFirst = Comparator.comparingDouble(node -> -scores[node.id()]);
    return Stream.concat(Stream.of(tree.roots()), tree.nodes().stream().map(Node::children))
        .flatMap(siblings -> siblings.stream().sorted(bestFirst).skip(1));
  }
}
