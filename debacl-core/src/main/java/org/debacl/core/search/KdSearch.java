package org.debacl.core.search;

import org.debacl.core.index.CoordinateSpace;
import org.debacl.core.index.KdTree;
import org.debacl.core.index.Partition;
import org.debacl.core.kernel.Kernels;
import org.debacl.core.kernel.Norm;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.IntList;

/**
 * Searches a kd-tree for its own sites in order. Consecutive sites have similar radii, so a query
 * gathers everything within a guessed key and selects once; a guess that falls short is raised.
 */
final class KdSearch implements NeighborLists.Search {
  // The margin on the guess moves so that about one guess in ten falls short.
  private static final double MARGIN_AFTER_MISS = 1.045;
  private static final double MARGIN_AFTER_HIT = 0.995;
  private static final int GUESSES = 3;

  private final KdTree tree;
  private final Partition partition;
  private final CoordinateSpace space;
  private final Norm norm;
  private final int k;
  private final int usualCount;
  private final Candidates found;
  private final double[] query;
  private final double[] keys = new double[KdTree.LEAF_SIZE + Kernels.OVERRUN];

  // The current leaf, and the subtrees that branch off on the way down to it.
  private int leaf = -1;
  private final IntList siblings = new IntList();
  private double[] siblingKeys = new double[0];

  private double typicalKey = Double.POSITIVE_INFINITY;
  private double margin = 0.4;
  private double limit;
  private int nextTightening;

  KdSearch(KdTree tree, Sites sites, int k) {
    this.usualCount = sites.countWeighing(k);
    this.tree = tree;
    this.partition = tree.partition();
    this.space = tree.space();
    this.norm = space.norm();
    this.k = k;
    this.found = new Candidates(sites.weights());
    this.query = new double[space.dimension()];
  }

  @Override
  public Candidates found() {
    return found;
  }

  @Override
  public double search(int site) {
    if (leaf < 0 || site < partition.start(leaf) || site >= partition.end(leaf)) {
      enterLeafOf(site);
    }
    System.arraycopy(space.coordinates(), site * query.length, query, 0, query.length);
    double guess = typicalKey * (1 + margin);
    for (int attempt = 1; ; attempt++) {
      gather(guess);
      double kthKey = found.kthKey(k, limit);
      if (kthKey == Double.POSITIVE_INFINITY) {
        guess =
            attempt < GUESSES ? guess * (1 + margin * attempt * attempt) : Double.POSITIVE_INFINITY;
        continue;
      }
      guess = space.lastTiedKey(kthKey);
      if (guess <= limit) {
        found.keepWithin(guess);
        learn(kthKey, attempt == 1);
        return space.toDistance(kthKey);
      }
    }
  }

  private void learn(double kthKey, boolean hit) {
    margin = Math.max(0.01, Math.min(4, margin * (hit ? MARGIN_AFTER_HIT : MARGIN_AFTER_MISS)));
    if (kthKey > 0) {
      boolean similar = typicalKey < 4 * kthKey && kthKey < 4 * typicalKey;
      typicalKey = similar ? 0.75 * typicalKey + 0.25 * kthKey : kthKey;
    }
  }

  private void enterLeafOf(int site) {
    siblings.clear();
    leaf = 0;
    while (!partition.isLeaf(leaf)) {
      int left = partition.left(leaf);
      boolean inLeft = site < partition.end(left);
      siblings.add(inLeft ? left + 1 : left);
      leaf = inLeft ? left : left + 1;
    }
    siblingKeys = new double[siblings.size()];
    for (int depth = 0; depth < siblingKeys.length; depth++) {
      siblingKeys[depth] = tree.keyBetweenBoxes(leaf, siblings.get(depth));
    }
  }

  /**
   * Collects every site within the limit, which starts at the guess and falls if that is too wide.
   */
  private void gather(double guess) {
    found.clear();
    limit = guess;
    nextTightening = guess == Double.POSITIVE_INFINITY ? 1 : 3 * usualCount + 16;
    scan(leaf);
    for (int depth = siblingKeys.length - 1; depth >= 0; depth--) {
      if (siblingKeys[depth] <= limit && tree.keyToBox(siblings.get(depth), query) <= limit) {
        descend(siblings.get(depth));
      }
    }
  }

  private void descend(int node) {
    if (partition.isLeaf(node)) {
      scan(node);
      return;
    }
    int left = partition.left(node);
    double leftKey = tree.keyToBox(left, query);
    double rightKey = tree.keyToBox(left + 1, query);
    int rightFirst = Bits.isLess(rightKey, leftKey);
    if (Math.min(leftKey, rightKey) <= limit) {
      descend(left + rightFirst);
      if (Math.max(leftKey, rightKey) <= limit) {
        descend(left + 1 - rightFirst);
      }
    }
  }

  private void scan(int node) {
    int start = partition.start(node);
    int count = partition.end(node) - start;
    if (query.length == 2 && norm == Norm.EUCLIDEAN) {
      found.addWithinCircle(tree.columns(), start, start + count, query, limit);
    } else if (query.length == 2) {
      found.addWithinInPlane(norm, tree.columns(), start, start + count, query, limit);
    } else if (query.length == 3 && norm == Norm.EUCLIDEAN) {
      found.addWithinSphere(tree.columns(), start, start + count, query, limit);
    } else {
      tree.kernels().keys(norm, tree.columns(), start, count, query, keys);
      found.addWithin(start, keys, count, limit);
    }
    if (found.count() >= nextTightening) {
      tighten();
    }
  }

  private void tighten() {
    double kthKey = found.kthKey(k, limit);
    if (kthKey < limit) {
      limit = Math.min(limit, space.lastTiedKey(kthKey));
      found.keepWithin(limit);
    }
    nextTightening = 2 * found.count();
  }
}
