package org.debacl.core.kernel;

import java.util.Arrays;

/**
 * The loops that SIMD speeds up.
 *
 * <p>The float32 methods work on <em>panels</em>: points in tiles of {@link #tileWidth}, each tile
 * stored column after column. They only screen pairs, so their rounding may differ between
 * implementations. {@link #squaredDistances} decides, and is the same to the last bit in all. So
 * are {@link #stripedSquares} and {@link #scale}, which work on float32 rows.
 */
public interface Kernels {
  /** How far {@link #squaredDistances} may read and write past its range. */
  int OVERRUN = 32;

  /** The most queries in one call of {@link #dotProducts}: one for each exact bit of a float. */
  int STRIP = 24;

  /** {@link #dotProducts} takes queries in groups of this size. */
  int QUERY_GROUP = 4;

  /** {@link #stripedSquares} keeps this many sums for a pair, whatever the width of a register. */
  int STRIPES = 16;

  /** Returns the kernels that need no optional module. */
  static Kernels scalar() {
    return ScalarKernels.INSTANCE;
  }

  /** Returns the Vector API kernels where they can run well, and otherwise the scalar ones. */
  static Kernels fastest() {
    return KernelChoice.FASTEST;
  }

  /** Sets {@code out[i]} to the sum, in column order, of squared differences to point from + i. */
  void squaredDistances(double[][] columns, int from, int count, double[] query, double[] out);

  /** As {@link #squaredDistances}, for the keys of any norm. */
  default void keys(
      Norm norm, double[][] columns, int from, int count, double[] query, double[] out) {
    if (norm == Norm.EUCLIDEAN) {
      squaredDistances(columns, from, count, query, out);
      return;
    }
    Arrays.fill(out, 0, count, 0);
    for (int axis = 0; axis < columns.length; axis++) {
      addAbsoluteGaps(norm, columns[axis], from, count, query[axis], out);
    }
  }

  /**
   * Adds one axis to Manhattan or Chebyshev keys. It overruns as {@link #squaredDistances} does.
   */
  void addAbsoluteGaps(
      Norm norm, double[] column, int from, int count, double coordinate, double[] keys);

  /**
   * Sets {@code sums[i]} to the sum of the distances between the query's points in space and those
   * of row i.
   *
   * @param tiles rows in tiles of {@link #STRIPES}, each tile stored column after column
   * @param hitTiles receives the first row of each tile that has a sum within the limit
   * @return the number of such tiles
   */
  int sumLengths(float[] tiles, float[] query, float limit, float[] sums, int[] hitTiles);

  /**
   * Compares two successive rows of {@code a} with four of {@code b}. For rows i and j of these,
   * {@code out[(4 * i + j) * STRIPES + s]} becomes the sum, in column order, of the squared
   * differences in columns s, s + {@link #STRIPES} and so on.
   *
   * @param width the length of a row, a multiple of {@link #STRIPES}
   */
  void stripedSquares(float[] a, int startA, float[] b, int startB, int width, float[] out);

  /** Multiplies a range whose length is a multiple of {@link #STRIPES}. */
  void scale(float[] values, int from, int length, float factor);

  /** Returns the number of points in a tile. */
  int tileWidth();

  /** Sets {@code out[i]} to the dot product of point i with the direction. */
  void project(float[] panel, int paddedSize, float[] direction, float[] out);

  /**
   * Sets {@code out[q * paddedSize + i]} to the dot product of point i with query q.
   *
   * @param queryStarts where in {@code queryPanel} each query's first coordinate is
   * @param queryCount a multiple of {@link #QUERY_GROUP}
   */
  void dotProducts(
      float[] queryPanel,
      int[] queryStarts,
      int queryCount,
      float[] panel,
      int paddedSize,
      int dimension,
      float[] out);

  /**
   * Makes {@code hits[i]} the whole number whose bit q is set where {@code queryTerms[q] + terms[i]
   * - dots[q * paddedSize + i]} is below the greater of the two limits. Limits are finite and not
   * negative.
   */
  void markHits(
      float[] dots,
      float[] queryTerms,
      float[] queryLimits,
      int queryCount,
      float[] terms,
      float[] limits,
      int paddedSize,
      float[] hits);
}
