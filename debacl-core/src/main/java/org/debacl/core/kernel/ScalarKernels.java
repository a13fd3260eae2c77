package org.debacl.core.kernel;

import java.util.Arrays;

/** The kernels in plain Java. */
final class ScalarKernels implements Kernels {
  static final ScalarKernels INSTANCE = new ScalarKernels();

  private static final int TILE = 2;

  private ScalarKernels() {}

  @Override
  public void squaredDistances(
      double[][] columns, int from, int count, double[] query, double[] out) {
    // Four points at a time, because each sum must wait for its previous addition.
    for (int i = 0; i < count; i += 4) {
      double sum0 = 0;
      double sum1 = 0;
      double sum2 = 0;
      double sum3 = 0;
      for (int axis = 0; axis < columns.length; axis++) {
        double[] column = columns[axis];
        sum0 += square(column[from + i] - query[axis]);
        sum1 += square(column[from + i + 1] - query[axis]);
        sum2 += square(column[from + i + 2] - query[axis]);
        sum3 += square(column[from + i + 3] - query[axis]);
      }
      out[i] = sum0;
      out[i + 1] = sum1;
      out[i + 2] = sum2;
      out[i + 3] = sum3;
    }
  }

  @Override
  public void addAbsoluteGaps(
      Norm norm, double[] column, int from, int count, double coordinate, double[] keys) {
    for (int i = 0; i < count; i++) {
      keys[i] = norm.add(keys[i], column[from + i] - coordinate);
    }
  }

  @Override
  public int sumLengths(float[] tiles, float[] query, float limit, float[] sums, int[] hitTiles) {
    int hits = 0;
    for (int first = 0; first * query.length < tiles.length; first += STRIPES) {
      boolean isHit = false;
      for (int i = 0; i < STRIPES; i++) {
        sums[first + i] = sumOfLengths(tiles, first * query.length + i, query);
        isHit |= sums[first + i] <= limit;
      }
      if (isHit) {
        hitTiles[hits++] = first;
      }
    }
    return hits;
  }

  private static float sumOfLengths(float[] tiles, int start, float[] query) {
    float sum = 0;
    for (int axis = 0; axis < query.length; axis += 3) {
      float x = tiles[start + axis * STRIPES] - query[axis];
      float y = tiles[start + (axis + 1) * STRIPES] - query[axis + 1];
      float z = tiles[start + (axis + 2) * STRIPES] - query[axis + 2];
      sum += (float) Math.sqrt(x * x + y * y + z * z);
    }
    return sum;
  }

  private static double square(double value) {
    return value * value;
  }

  @Override
  public void stripedSquares(float[] a, int startA, float[] b, int startB, int width, float[] out) {
    for (int pair = 0; pair < 8; pair++) {
      int rowA = startA + pair / 4 * width;
      int rowB = startB + pair % 4 * width;
      for (int stripe = 0; stripe < STRIPES; stripe += 4) {
        float sum0 = 0;
        float sum1 = 0;
        float sum2 = 0;
        float sum3 = 0;
        for (int column = stripe; column < width; column += STRIPES) {
          float gap0 = a[rowA + column] - b[rowB + column];
          float gap1 = a[rowA + column + 1] - b[rowB + column + 1];
          float gap2 = a[rowA + column + 2] - b[rowB + column + 2];
          float gap3 = a[rowA + column + 3] - b[rowB + column + 3];
          sum0 += gap0 * gap0;
          sum1 += gap1 * gap1;
          sum2 += gap2 * gap2;
          sum3 += gap3 * gap3;
        }
        int at = pair * STRIPES + stripe;
        out[at] = sum0;
        out[at + 1] = sum1;
        out[at + 2] = sum2;
        out[at + 3] = sum3;
      }
    }
  }

  @Override
  public void scale(float[] values, int from, int length, float factor) {
    for (int i = from; i < from + length; i++) {
      values[i] *= factor;
    }
  }

  @Override
  public int tileWidth() {
    return TILE;
  }

  @Override
  public void project(float[] panel, int paddedSize, float[] direction, float[] out) {
    for (int i = 0; i < paddedSize; i += TILE) {
      float first = 0;
      float second = 0;
      for (int axis = 0; axis < direction.length; axis++) {
        int at = i * direction.length + axis * TILE;
        first += panel[at] * direction[axis];
        second += panel[at + 1] * direction[axis];
      }
      out[i] = first;
      out[i + 1] = second;
    }
  }

  @Override
  public void dotProducts(
      float[] queryPanel,
      int[] queryStarts,
      int queryCount,
      float[] panel,
      int paddedSize,
      int dimension,
      float[] out) {
    for (int q = 0; q < queryCount; q += 2) {
      int startA = queryStarts[q];
      int startB = queryStarts[q + 1];
      for (int i = 0; i < paddedSize; i += TILE) {
        int tile = i * dimension;
        float a0 = 0;
        float a1 = 0;
        float b0 = 0;
        float b1 = 0;
        for (int step = 0; step < dimension * TILE; step += TILE) {
          a0 += queryPanel[startA + step] * panel[tile + step];
          a1 += queryPanel[startA + step] * panel[tile + step + 1];
          b0 += queryPanel[startB + step] * panel[tile + step];
          b1 += queryPanel[startB + step] * panel[tile + step + 1];
        }
        out[q * paddedSize + i] = a0;
        out[q * paddedSize + i + 1] = a1;
        out[(q + 1) * paddedSize + i] = b0;
        out[(q + 1) * paddedSize + i + 1] = b1;
      }
    }
  }

  @Override
  public void markHits(
      float[] dots,
      float[] queryTerms,
      float[] queryLimits,
      int queryCount,
      float[] terms,
      float[] limits,
      int paddedSize,
      float[] hits) {
    Arrays.fill(hits, 0, paddedSize, 0);
    for (int q = 0; q < queryCount; q++) {
      for (int i = 0; i < paddedSize; i++) {
        float bound = queryTerms[q] + terms[i] - dots[q * paddedSize + i];
        if (bound < queryLimits[q] || bound < limits[i]) {
          hits[i] += (float) (1 << q);
        }
      }
    }
  }
}
