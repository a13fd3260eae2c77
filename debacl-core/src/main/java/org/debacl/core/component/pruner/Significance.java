package org.debacl.core.component.pruner;

import java.util.Arrays;
import java.util.List;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.primitive.IntList;
import org.debacl.core.primitive.Sorting;

/**
 * How far each branch of a tree stands out from sampling noise; docs/defaults.md gives the reasons.
 * It reads nodes alone, so it suits a tree without rows. A score never falls from child to parent.
 */
final class Significance {
  /** 2√2: the first split of evenly filled data passes this in about 2% of draws. */
  private static final double FIRST_SPLIT_THRESHOLD = 2.83;

  private static final double THRESHOLD_PER_NOISE = 1.9;

  /**
   * The noise estimate starts as if it had seen this many modes that rise by one standard error.
   */
  private static final int PRIOR_MODES = 20;

  private final LevelSetTree tree;
  private final int k;
  private final double dimension;
  private final double leastRootSize;
  // By node id: the log of peak density over start density.
  private final double[] rises;

  Significance(LevelSetTree tree, int k, double dimension) {
    this.tree = tree;
    this.k = k;
    this.dimension = dimension;
    this.leastRootSize =
        Math.min(k, tree.roots().stream().mapToDouble(Node::weight).max().orElse(0));
    this.rises = new double[tree.nodeCount()];
    for (int id = rises.length - 1; id >= 0 && !tree.node(id).isRoot(); id--) {
      rises[id] = rise(tree.node(id));
    }
  }

  /** Returns whether a node has k rows and a score above the threshold. The largest root stays. */
  boolean survives(Node node, double threshold) {
    return node.isRoot()
        ? node.weight() >= leastRootSize
        : node.weight() >= k && score(node) > threshold;
  }

  /**
   * Returns a strict threshold for a tree that may be one cluster, else one that fits its noise.
   */
  double automaticThreshold() {
    boolean hasClusters =
        splits(tree.roots()) || tree.nodes().stream().anyMatch(node -> splits(node.children()));
    return hasClusters ? noiseThreshold() : FIRST_SPLIT_THRESHOLD;
  }

  private boolean splits(List<Node> siblings) {
    return siblings.stream().filter(node -> survives(node, FIRST_SPLIT_THRESHOLD)).count() > 1;
  }

  /** Takes modes as noise, weakest first, until one stands out from those before it. */
  private double noiseThreshold() {
    double total = PRIOR_MODES;
    int count = PRIOR_MODES;
    int[] modes = modes();
    double[] scores = new double[modes.length];
    Arrays.setAll(scores, mode -> score(tree.node(modes[mode])));
    for (int mode : Sorting.risingOrder(scores)) {
      if (scores[mode] > THRESHOLD_PER_NOISE * total / count) {
        break;
      }
      total += standardizedRise(tree.node(modes[mode]));
      count++;
    }
    return THRESHOLD_PER_NOISE * total / count;
  }

  /** Returns the children that meet a stronger sibling, so that each mode is listed once. */
  private int[] modes() {
    IntList modes = new IntList();
    Node[] strongestChild = new Node[tree.nodeCount()];
    for (int id = tree.roots().size(); id < tree.nodeCount(); id++) {
      Node child = tree.node(id);
      Node rival = strongestChild[child.parentId()];
      boolean wins = rival == null || score(child) > score(rival);
      strongestChild[child.parentId()] = wins ? child : rival;
      if (rival != null) {
        modes.add(wins ? rival.id() : id);
      }
    }
    return modes.toArray();
  }

  /** Discounts for the chances that noise has to make such a branch: fewer for a large one. */
  double score(Node node) {
    double logChances = StrictMath.log(tree.totalWeight()) - logSizeOverK(node) / 2;
    return standardizedRise(node) / Math.sqrt(logChances);
  }

  /** The noise of a log density is 1/√k, and chance valleys are shallower in more dimensions. */
  private double standardizedRise(Node node) {
    return rises[node.id()] * Math.sqrt(k * dimension);
  }

  /**
   * Where the heights give no ratio of densities, it is taken from the size: a bell-shaped branch
   * that holds m rows peaks at about m / k times its start.
   */
  private double rise(Node node) {
    LevelMap levelMap = tree.levelMap();
    if (levelMap.form() == LevelMap.Form.GENERAL) {
      return logSizeOverK(node);
    }
    if (!levelMap.heightsAreRadii()) {
      return levelMap.levelAt(node.peakHeight()).log() - node.startLevel().log();
    }
    if (node.endHeight() == 0) {
      return logSizeOverK(node);
    }
    double highestChild = 0;
    for (Node child : node.children()) {
      highestChild = Math.max(highestChild, rises[child.id()]);
    }
    return highestChild + dimension * StrictMath.log(node.startHeight() / node.endHeight());
  }

  private double logSizeOverK(Node node) {
    return StrictMath.log(Math.max(1, node.weight() / k));
  }
}
