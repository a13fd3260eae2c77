package org.debacl.core.search;

import java.util.Optional;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.core.index.BallTree;
import org.debacl.core.index.CoordinateSpace;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.index.KdTree;
import org.debacl.core.index.NormSpace;
import org.debacl.core.index.PairwiseSpace;
import org.debacl.core.index.Partition;
import org.debacl.core.index.PivotTree;
import org.debacl.core.index.SearchTree;
import org.debacl.core.index.SketchTree;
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

  // The crossovers are from the Methods benchmark.
  private static final int FEW_COLUMNS = 5;
  private static final int MOST_COLUMNS_FOR_KD_TREE = 14;
  private static final double FEW_DIMENSIONS = 3.7;
  private static final int SAMPLE_SIZE = 300;
  private static final int POINTS_SCANNED_BY_KD_QUERY = 2000;

  // Vector code crawls until it is compiled, which takes as long as about this many scalar
  // multiplications. So only a job of that size uses it.
  private static final long WORK_WORTH_VECTORS = 4_000_000_000L;
  private static final int SKETCHES_WORTH_VECTORS = 20_000;

  /** Builds the index, with the given kernels or those that suit the size of the job. */
  public SearchTree index(Space sites, Optional<Kernels> kernels, Execution execution) {
    if (sites instanceof PairwiseSpace<?> rows) {
      return rows.hasSketches()
          ? SketchTree.build(rows, kernels.orElseGet(() -> kernelsFor(rows)), execution)
          : PivotTree.build(rows, execution);
    }
    if (sites instanceof NormSpace points) {
      return KdTree.build(points, kernels.orElseGet(() -> kernelsFor(points, true)), execution);
    }
    EuclideanSpace points = (EuclideanSpace) sites;
    boolean kd = this == AUTOMATIC ? suitsKdTree(points) : this == KD_TREE;
    Kernels chosen = kernels.orElseGet(() -> kernelsFor(points, kd));
    return kd ? KdTree.build(points, chosen, execution) : BallTree.build(points, chosen, execution);
  }

  private static boolean suitsKdTree(EuclideanSpace points) {
    return points.dimension() <= FEW_COLUMNS
        || (points.dimension() <= MOST_COLUMNS_FOR_KD_TREE
            && points.size() > 10 * SAMPLE_SIZE
            && roughDimension(points) < FEW_DIMENSIONS);
  }

  /**
   * Estimates from a sample's two nearest neighbors (Facco and others 2017), ahead of any search.
   */
  private static double roughDimension(EuclideanSpace points) {
    EuclideanSpace sample =
        points.select(
            IntStream.range(0, SAMPLE_SIZE)
                .map(i -> Partition.sample(0, points.size(), i, SAMPLE_SIZE))
                .toArray());
    double logRatios = 0;
    for (int point = 0; point < SAMPLE_SIZE; point++) {
      logRatios += logRatioOfTwoNearest(sample, point);
    }
    return SAMPLE_SIZE / logRatios;
  }

  private static double logRatioOfTwoNearest(EuclideanSpace sample, int point) {
    double first = Double.POSITIVE_INFINITY;
    double second = first;
    for (int other = 0; other < SAMPLE_SIZE; other++) {
      double square = sample.square(point, other);
      if (square < second && other != point) {
        second = Math.max(first, square);
        first = Math.min(first, square);
      }
    }
    return first > 0 ? Math.log(second / first) / 2 : 0;
  }

  private static Kernels kernelsFor(PairwiseSpace<?> rows) {
    return rows.size() >= SKETCHES_WORTH_VECTORS ? Kernels.fastest() : Kernels.scalar();
  }

  private static Kernels kernelsFor(CoordinateSpace points, boolean kd) {
    if (kd && points.dimension() <= 3) {
      return Kernels.scalar(); // KdSearch has loops of its own for these
    }
    int scanned = kd ? Math.min(points.size(), POINTS_SCANNED_BY_KD_QUERY) : points.size();
    long work = (long) points.coordinates().length * scanned;
    return work >= WORK_WORTH_VECTORS ? Kernels.fastest() : Kernels.scalar();
  }
}
