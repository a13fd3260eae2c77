package org.debacl.core.search;

import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.index.KdTree;
import org.debacl.core.index.Partition;
import org.debacl.core.kernel.Kernels;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.IntList;

/**
 * Searches a kd-tree for its own sites in order. Consecutive sites have similar radii, so a query
 * gathers everything within a guessed square and selects once; a guess that falls short is raised.
 */
final class KdSearch implements NeighborLists.Search {
  // The margin on the guess moves so that about one guess in ten falls short.
  private static final double MARGIN_AFTER_MISS = 1.045;
  private static final double MARGIN_AFTER_HIT = 0.995;
  private static final int GUESSES = 3;

  private final KdTree tree;
  private final Partition partition;
  private final EuclideanSpace space;
  private final int k;
  private final int usualCount;
  private final Candidates found;
  private final double[] query;
  private final double[] squares = new double[KdTree.LEAF_SIZE + Kernels.OVERRUN];

  // The current leaf, and the subtrees that branch off on the way down to it.
  private int leaf = -1;
  private final IntList siblings = new IntList();
  private double[] siblingSquares = new double[0];

  private double typicalSquare = Double.POSITIVE_INFINITY;
  private double margin = 0.4;
  private double limit;
  private int nextTightening;

  KdSearch(KdTree tree, Sites sites, int k) {
    this.usualCount = sites.countWeighing(k);
    this.tree = tree;
    this.partition = tree.partition();
    this.space = tree.space();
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
    double guess = typicalSquare * (1 + margin);
    for (int attempt = 1; ; attempt++) {
      gather(guess);
      double kthSquare = found.kthKey(k, limit);
      if (kthSquare == Double.POSITIVE_INFINITY) {
        guess =
            attempt < GUESSES ? guess * (1 + margin * attempt * attempt) : Double.POSITIVE_INFINITY;
        continue;
      }
      guess = space.lastTiedSquare(kthSquare);
      if (guess <= limit) {
        found.keepWithin(guess);
        learn(kthSquare, attempt == 1);
        return space.toDistance(kthSquare);
      }
    }
  }

  private void learn(double kthSquare, boolean hit) {
    margin = Math.max(0.01, Math.min(4, margin * (hit ? MARGIN_AFTER_HIT : MARGIN_AFTER_MISS)));
    if (kthSquare > 0) {
      boolean similar = typicalSquare < 4 * kthSquare && kthSquare < 4 * typicalSquare;
      typicalSquare = similar ? 0.75 * typicalSquare + 0.25 * kthSquare : kthSquare;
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
    siblingSquares = new double[siblings.size()];
    for (int depth = 0; depth < siblingSquares.length; depth++) {
      siblingSquares[depth] = tree.squareBetweenBoxes(leaf, siblings.get(depth));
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
    for (int depth = siblingSquares.length - 1; depth >= 0; depth--) {
      if (siblingSquares[depth] <= limit && tree.squareToBox(siblings.get(depth), query) <= limit) {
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
    double leftSquare = tree.squareToBox(left, query);
    double rightSquare = tree.squareToBox(left + 1, query);
    int rightFirst = Bits.isLess(rightSquare, leftSquare);
    if (Math.min(leftSquare, rightSquare) <= limit) {
      descend(left + rightFirst);
      if (Math.max(leftSquare, rightSquare) <= limit) {
        descend(left + 1 - rightFirst);
      }
    }
  }

  private void scan(int node) {
    int start = partition.start(node);
    int count = partition.end(node) - start;
    switch (query.length) {
      case 2 -> found.addWithinCircle(tree.columns(), start, start + count, query, limit);
      case 3 -> found.addWithinSphere(tree.columns(), start, start + count, query, limit);
      default -> {
        tree.kernels().squaredDistances(tree.columns(), start, count, query, squares);
        found.addWithin(start, squares, count, limit);
      }
    }
    if (found.count() >= nextTightening) {
      tighten();
    }
  }

  private void tighten() {
    double kthSquare = found.kthKey(k, limit);
    if (kthSquare < limit) {
      limit = Math.min(limit, space.lastTiedSquare(kthSquare));
      found.keepWithin(limit);
    }
    nextTightening = 2 * found.count();
  }
}
