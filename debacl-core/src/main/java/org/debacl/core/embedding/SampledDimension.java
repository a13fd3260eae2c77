package org.debacl.core.embedding;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.debacl.api.Execution;
import org.debacl.api.data.Points;
import org.debacl.core.floatsearch.ExactSearch;
import org.debacl.core.floatsearch.FloatRows;
import org.debacl.core.floatsearch.NearestLists;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.Loops;

/** How many dimensions a sample of the rows fills, near and far. */
public final class SampledDimension {
  private static final int SIZE = 512;
  private static final int NEIGHBORS = 10;
  private static final int GRAIN = 256;
  private static final int MOST_COLUMNS_WITHOUT_VECTORS = 256;
  // In d dimensions r² grows by 4^(2/d) with four times the rows: 4 on a sheet, 2.5 in a solid.
  private static final double LEAST_GROWTH_OF_SHEET = 3;

  private SampledDimension() {}

  /** Returns the intrinsic dimension among nearest neighbors, which row order does not change. */
  public static double of(Points rows, boolean isCosine, Execution execution) {
    // The row of zeros has no direction. If that is an error, the fit names it by its own number.
    double[][] sample =
        IntStream.of(leastByHash(rows, execution))
            .mapToObj(rows::row)
            .filter(row -> Arrays.stream(row).anyMatch(value -> value != 0))
            .toArray(double[][]::new);
    if (sample.length <= NEIGHBORS) {
      return 1;
    }
    FloatRows distinct = TrainingVertices.of(Points.of(sample), isCosine, execution).rows();
    distinct =
        rows.columnCount() <= MOST_COLUMNS_WITHOUT_VECTORS
            ? distinct.withScalarKernels()
            : distinct;
    return distinct.count() <= NEIGHBORS
        ? 1
        : ExactSearch.within(distinct, NEIGHBORS, Loops.quiet(execution)).dimension(0);
  }

  /** Returns one row for each of the least hashes. */
  private static int[] leastByHash(Points rows, Execution execution) {
    long[] hashes = new long[rows.rowCount()];
    Loops.overRanges(
        execution,
        hashes.length,
        GRAIN,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            hashes[row] = Bits.hash(rows.row(row), 0, rows.columnCount());
          }
        });
    long[] least = LongStream.of(hashes).sorted().distinct().limit(SIZE).toArray();
    int[] sample = new int[least.length];
    for (int row = 0; row < hashes.length; row++) {
      int place = Arrays.binarySearch(least, hashes[row]);
      if (place >= 0) {
        sample[place] = row;
      }
    }
    return sample;
  }

  /**
   * Returns whether from afar the rows look like a sheet or a curve, whatever noise they carry. It
   * takes at least two distinct rows, in random order.
   */
  static boolean isSheetOrCurve(FloatRows rows, Execution execution) {
    int size = Math.min(SIZE, rows.count());
    FloatRows sample = rows.select(IntStream.range(0, size).toArray());
    NearestLists lists = ExactSearch.within(sample, Math.max(1, size / 4), Loops.quiet(execution));
    double near = totalSquare(lists, size / 64);
    double middle = totalSquare(lists, size / 16);
    // Noise in many columns adds the same to every squared distance, so differences are free of it.
    return totalSquare(lists, size / 4) - middle > LEAST_GROWTH_OF_SHEET * (middle - near);
  }

  private static double totalSquare(NearestLists lists, int neighbors) {
    int rank = Math.max(0, neighbors - 1);
    return IntStream.range(0, lists.count()).mapToDouble(row -> lists.square(row, rank)).sum();
  }
}
