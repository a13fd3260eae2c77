package org.debacl.core.search;

import java.util.Optional;
import org.debacl.api.Execution;
import org.debacl.core.index.BallTree;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.index.KdTree;
import org.debacl.core.index.PairwiseSpace;
import org.debacl.core.index.PivotTree;
import org.debacl.core.index.SearchTree;
import org.debacl.core.index.Space;
import org.debacl.core.kernel.Kernels;

/** The ways to search points. All give the same result, and differ only in speed. */
public enum SearchMethod {
  /** Whichever of the others should be faster on the data. */
  AUTOMATIC,
  /** One query at a time in a kd-tree. */
  KD_TREE,
  /** Pairs of blocks from a ball tree, screened in float32. */
  BLOCKS;

  private static final int FEW_DIMENSIONS = 6;
  // Below this many multiplications a job ends before vector code has been compiled.
  private static final double WORK_WORTH_VECTORS = 1e9;

  /** Builds the index, with the given kernels or those that suit the size of the job. */
  public SearchTree index(Space sites, Optional<Kernels> kernels, Execution execution) {
    if (!(sites instanceof EuclideanSpace points)) {
      return PivotTree.build((PairwiseSpace<?>) sites, execution);
    }
    boolean kd = this == AUTOMATIC ? points.dimension() <= FEW_DIMENSIONS : this == KD_TREE;
    double work = (double) points.size() * points.size() * points.dimension();
    boolean vectors = work > WORK_WORTH_VECTORS && (!kd || points.dimension() > 3);
    Kernels chosen = kernels.orElseGet(() -> vectors ? Kernels.fastest() : Kernels.scalar());
    return kd ? KdTree.build(points, chosen, execution) : BallTree.build(points, chosen, execution);
  }
}
