package org.debacl.core.search;

import java.util.function.IntSupplier;
import org.debacl.api.Execution;
import org.debacl.core.index.BallTree;
import org.debacl.core.index.Partition;
import org.debacl.core.kernel.Kernels;
import org.debacl.core.primitive.Loops;
import org.debacl.core.primitive.MemoryGuard;

/**
 * Draws up a shortlist of neighbors for every site of a ball tree, from float32 lower bounds. Each
 * pair of blocks is screened at most once, and not at all if their balls are too far apart.
 */
final class BlockScreen {
  // Coordinates are scaled to this exponent, far from both ends of float32's range.
  private static final int FLOAT_EXPONENT = 40;
  // Near blocks go first: they tighten the limits, and tight limits make all later pairs cheap.
  private static final int[] PARTNERS_BY_ROUND = {1, 6, Integer.MAX_VALUE};
  private static final int BLOCKS_TO_WARM_UP = 64;

  private final BallTree tree;
  private final Partition partition;
  private final double scale;
  private final int[] leaves;
  private final Block[] blockOfNode;

  private BlockScreen(BallTree tree) {
    this.tree = tree;
    this.partition = tree.partition();
    this.scale = Math.scalb(1.0, FLOAT_EXPONENT - Math.getExponent(tree.radius(0)));
    this.leaves = partition.leaves();
    this.blockOfNode = new Block[partition.nodeCount()];
  }

  /** Returns whether the shortlists fit in the heap beside the lists made from them. */
  static boolean fits(BallTree tree, int k) {
    int dimension = tree.space().dimension();
    long bytesPerSite = 20L * wanted(tree, k) + 5L * dimension;
    return dimension <= BlockPair.MAX_DIMENSION
        && wanted(tree, k) < Integer.MAX_VALUE / (4 * BallTree.LEAF_SIZE)
        && MemoryGuard.hasRoomFor(bytesPerSite * tree.space().size());
  }

  /** More than k, by as many as the error of a bound is likely to put out of order. */
  private static int wanted(BallTree tree, int k) {
    double disorder = Math.min(1, 3e-6 * Math.pow(tree.space().dimension(), 1.5));
    return (int) Math.min(tree.space().size() + 1.0, k + 2 + k * disorder);
  }

  static BlockScreen run(BallTree tree, int k, Execution execution) {
    BlockScreen screen = new BlockScreen(tree);
    int[] leaves = screen.leaves;
    Loops.overRanges(
        execution,
        leaves.length,
        8,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            screen.blockOfNode[leaves[i]] =
                new Block(tree, leaves[i], screen.scale, wanted(tree, k));
          }
        });
    // Vector code crawls until it is compiled, and a second thread would only starve the compiler.
    if (tree.kernels() != Kernels.scalar()) {
      screen.round(
          1, Math.min(leaves.length, BLOCKS_TO_WARM_UP), Loops.quiet(execution).withThreads(1));
    }
    for (int partners : PARTNERS_BY_ROUND) {
      screen.round(
          partners,
          leaves.length,
          partners == Integer.MAX_VALUE ? execution : Loops.quiet(execution));
    }
    return screen;
  }

  private void round(int partners, int blocks, Execution execution) {
    WorkRanges regions = new WorkRanges(blocks, execution.threads());
    execution.forEachRange(
        "Finding neighbors", blocks, 1, () -> new Walk(partners, regions.cursor()));
  }

  /** Returns the block that holds a site. */
  Block blockOf(int site) {
    int node = 0;
    while (!partition.isLeaf(node)) {
      int left = partition.left(node);
      node = site < partition.end(left) ? left : left + 1;
    }
    return blockOfNode[node];
  }

  /** Returns a square that every site left off a shortlist with this limit is known to reach. */
  double squareBeyond(float limit) {
    return limit == Shortlists.UNLIMITED ? Double.POSITIVE_INFINITY : 2.0 * limit / scale / scale;
  }

  /** Pairs blocks with the blocks around them, the nearer first. */
  private final class Walk implements Execution.RangeTask {
    private final BlockPair pair = new BlockPair(tree, scale);
    private final int mostPartners;
    private final IntSupplier nextLeaf;
    private int partners;
    private double reach;

    Walk(int mostPartners, IntSupplier nextLeaf) {
      this.nextLeaf = nextLeaf;
      this.mostPartners = mostPartners;
    }

    @Override
    public void run(int turn, int nextTurn) {
      Block block = blockOfNode[leaves[nextLeaf.getAsInt()]];
      partners = 0;
      meet(block, block);
      descend(block, 0);
    }

    private void descend(Block block, int node) {
      if (partners >= mostPartners || node == block.node) {
        return;
      }
      if (partition.isLeaf(node)) {
        meet(block, blockOfNode[node]);
        return;
      }
      int left = partition.left(node);
      double[] center = tree.center(block.node);
      double leftGap = tree.gapToBall(left, center);
      double rightGap = tree.gapToBall(left + 1, center);
      boolean inside =
          partition.start(node) <= block.firstSite && block.firstSite < partition.end(node);
      boolean leftFirst =
          inside
              ? block.firstSite < partition.end(left)
              : leftGap + tree.radius(left) <= rightGap + tree.radius(left + 1);
      if ((leftFirst ? leftGap : rightGap) <= reach) {
        descend(block, leftFirst ? left : left + 1);
      }
      if ((leftFirst ? rightGap : leftGap) <= reach) {
        descend(block, leftFirst ? left + 1 : left);
      }
    }

    private void meet(Block block, Block other) {
      Block lower = block.node < other.node ? block : other;
      boolean isNew;
      synchronized (lower.partners) {
        isNew = lower.partners.add(Math.max(block.node, other.node));
      }
      if (isNew) {
        pair.screen(block, other);
      }
      if (isNew || partners == 0) {
        reach =
            tree.radius(block.node)
                + Math.sqrt(squareBeyond(block.shortlists.greatestLimit())) * (1 + 1e-6);
      }
      partners++;
    }
  }
}
