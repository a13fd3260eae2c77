package org.debacl.core.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. Methods hold few vector operations each, since they crawl until
 * compiled and compile time grows with every one.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

  private static final int LANES = FLOATS.length();
  private static final int TILE = 2 * LANES;

  /** The preferred size on x86 is 256 bits from AVX2 on, which brings fused multiply-add. */
  static boolean hasWideRegisters() {
    int needed = "aarch64".equals(System.getProperty("os.arch")) ? 128 : 256;
    return FLOATS.vectorBitSize() >= needed && LANES <= STRIPES;
  }

  @Override
  public void squaredDistances(
      double[][] columns, int from, int count, double[] query, double[] out) {
    VectorSpecies<Double> doubles = DoubleVector.SPECIES_PREFERRED;
    int lanes = doubles.length();
    for (int i = 0; i < count; i += 2 * lanes) {
      DoubleVector left = DoubleVector.zero(doubles);
      DoubleVector right = left;
      for (int axis = 0; axis < columns.length; axis++) {
        DoubleVector coordinate = DoubleVector.broadcast(doubles, query[axis]);
        DoubleVector leftGap =
            DoubleVector.fromArray(doubles, columns[axis], from + i).sub(coordinate);
        DoubleVector rightGap =
            DoubleVector.fromArray(doubles, columns[axis], from + i + lanes).sub(coordinate);
        left = left.add(leftGap.mul(leftGap));
        right = right.add(rightGap.mul(rightGap));
      }
      left.intoArray(out, i);
      right.intoArray(out, i + lanes);
    }
  }

  @Override
  public void addAbsoluteGaps(
      Norm norm, double[] column, int from, int count, double coordinate, double[] keys) {
    VectorSpecies<Double> doubles = DoubleVector.SPECIES_PREFERRED;
    DoubleVector center = DoubleVector.broadcast(doubles, coordinate);
    for (int i = 0; i < count; i += doubles.length()) {
      DoubleVector gap = DoubleVector.fromArray(doubles, column, from + i).sub(center).abs();
      DoubleVector key = DoubleVector.fromArray(doubles, keys, i);
      if (norm == Norm.MANHATTAN) {
        key.add(gap).intoArray(keys, i);
      } else {
        key.max(gap).intoArray(keys, i);
      }
    }
  }

  @Override
  public int sumLengths(float[] tiles, float[] query, float limit, float[] sums, int[] hitTiles) {
    int hits = 0;
    for (int first = 0; first * query.length < tiles.length; first += STRIPES) {
      boolean isHit = false;
      for (int i = 0; i < STRIPES; i += LANES) {
        isHit |= sumLanes(tiles, first * query.length + i, query, limit, sums, first + i);
      }
      hitTiles[hits] = first;
      hits += isHit ? 1 : 0;
    }
    return hits;
  }

  private static boolean sumLanes(
      float[] tiles, int start, float[] query, float limit, float[] sums, int at) {
    FloatVector sum = FloatVector.zero(FLOATS);
    for (int axis = 0; axis < query.length; axis += 3) {
      int cell = start + axis * STRIPES;
      FloatVector x =
          FloatVector.fromArray(FLOATS, tiles, cell)
              .sub(FloatVector.broadcast(FLOATS, query[axis]));
      FloatVector y =
          FloatVector.fromArray(FLOATS, tiles, cell + STRIPES)
              .sub(FloatVector.broadcast(FLOATS, query[axis + 1]));
      FloatVector z =
          FloatVector.fromArray(FLOATS, tiles, cell + 2 * STRIPES)
              .sub(FloatVector.broadcast(FLOATS, query[axis + 2]));
      sum = sum.add(z.fma(z, y.fma(y, x.mul(x))).sqrt());
    }
    sum.intoArray(sums, at);
    return sum.compare(VectorOperators.LE, FloatVector.broadcast(FLOATS, limit)).anyTrue();
  }

  @Override
  public void stripedSquares(float[] a, int startA, float[] b, int startB, int width, float[] out) {
    for (int stripe = 0; stripe < STRIPES; stripe += LANES) {
      sumStripes(a, startA + stripe, b, startB + stripe, width, out, stripe);
    }
  }

  /** No fused multiply-add here: scalar code could not match it quickly on every processor. */
  private static void sumStripes(
      float[] a, int startA, float[] b, int startB, int width, float[] out, int at) {
    FloatVector upper0 = FloatVector.zero(FLOATS);
    FloatVector upper1 = upper0;
    FloatVector upper2 = upper0;
    FloatVector upper3 = upper0;
    FloatVector lower0 = upper0;
    FloatVector lower1 = upper0;
    FloatVector lower2 = upper0;
    FloatVector lower3 = upper0;
    for (int column = 0; column < width; column += STRIPES) {
      FloatVector upper = FloatVector.fromArray(FLOATS, a, startA + column);
      FloatVector lower = FloatVector.fromArray(FLOATS, a, startA + width + column);
      FloatVector other = FloatVector.fromArray(FLOATS, b, startB + column);
      FloatVector gap = upper.sub(other);
      upper0 = upper0.add(gap.mul(gap));
      gap = lower.sub(other);
      lower0 = lower0.add(gap.mul(gap));
      other = FloatVector.fromArray(FLOATS, b, startB + width + column);
      gap = upper.sub(other);
      upper1 = upper1.add(gap.mul(gap));
      gap = lower.sub(other);
      lower1 = lower1.add(gap.mul(gap));
      other = FloatVector.fromArray(FLOATS, b, startB + 2 * width + column);
      gap = upper.sub(other);
      upper2 = upper2.add(gap.mul(gap));
      gap = lower.sub(other);
      lower2 = lower2.add(gap.mul(gap));
      other = FloatVector.fromArray(FLOATS, b, startB + 3 * width + column);
      gap = upper.sub(other);
      upper3 = upper3.add(gap.mul(gap));
      gap = lower.sub(other);
      lower3 = lower3.add(gap.mul(gap));
    }
    upper0.intoArray(out, at);
    upper1.intoArray(out, at + STRIPES);
    upper2.intoArray(out, at + 2 * STRIPES);
    upper3.intoArray(out, at + 3 * STRIPES);
    lower0.intoArray(out, at + 4 * STRIPES);
    lower1.intoArray(out, at + 5 * STRIPES);
    lower2.intoArray(out, at + 6 * STRIPES);
    lower3.intoArray(out, at + 7 * STRIPES);
  }

  @Override
  public void scale(float[] values, int from, int length, float factor) {
    for (int i = from; i < from + length; i += LANES) {
      FloatVector.fromArray(FLOATS, values, i).mul(factor).intoArray(values, i);
    }
  }

  @Override
  public int tileWidth() {
    return TILE;
  }

  @Override
  public void project(float[] panel, int paddedSize, float[] direction, float[] out) {
    for (int i = 0; i < paddedSize; i += LANES) {
      int start = i / TILE * TILE * direction.length + i % TILE;
      FloatVector sum = FloatVector.zero(FLOATS);
      for (int axis = 0; axis < direction.length; axis++) {
        sum =
            FloatVector.fromArray(FLOATS, panel, start + axis * TILE)
                .fma(FloatVector.broadcast(FLOATS, direction[axis]), sum);
      }
      sum.intoArray(out, i);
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
    for (int i = 0; i < paddedSize; i += TILE) {
      for (int q = 0; q < queryCount; q += QUERY_GROUP) {
        multiplyTile(
            queryPanel,
            queryStarts,
            q,
            panel,
            i * dimension,
            dimension,
            out,
            q * paddedSize + i,
            paddedSize);
      }
    }
  }

  /** Four queries by one tile: eight sums, which with their operands just fill the registers. */
  private static void multiplyTile(
      float[] queryPanel,
      int[] queryStarts,
      int q,
      float[] panel,
      int tile,
      int dimension,
      float[] out,
      int at,
      int stride) {
    int startA = queryStarts[q];
    int startB = queryStarts[q + 1];
    int startC = queryStarts[q + 2];
    int startD = queryStarts[q + 3];
    FloatVector a0 = FloatVector.zero(FLOATS);
    FloatVector a1 = a0;
    FloatVector b0 = a0;
    FloatVector b1 = a0;
    FloatVector c0 = a0;
    FloatVector c1 = a0;
    FloatVector d0 = a0;
    FloatVector d1 = a0;
    for (int step = 0; step < dimension * TILE; step += TILE) {
      FloatVector left = FloatVector.fromArray(FLOATS, panel, tile + step);
      FloatVector right = FloatVector.fromArray(FLOATS, panel, tile + step + LANES);
      FloatVector a = FloatVector.broadcast(FLOATS, queryPanel[startA + step]);
      a0 = left.fma(a, a0);
      a1 = right.fma(a, a1);
      FloatVector b = FloatVector.broadcast(FLOATS, queryPanel[startB + step]);
      b0 = left.fma(b, b0);
      b1 = right.fma(b, b1);
      FloatVector c = FloatVector.broadcast(FLOATS, queryPanel[startC + step]);
      c0 = left.fma(c, c0);
      c1 = right.fma(c, c1);
      FloatVector d = FloatVector.broadcast(FLOATS, queryPanel[startD + step]);
      d0 = left.fma(d, d0);
      d1 = right.fma(d, d1);
    }
    a0.intoArray(out, at);
    a1.intoArray(out, at + LANES);
    b0.intoArray(out, at + stride);
    b1.intoArray(out, at + stride + LANES);
    c0.intoArray(out, at + 2 * stride);
    c1.intoArray(out, at + 2 * stride + LANES);
    d0.intoArray(out, at + 3 * stride);
    d1.intoArray(out, at + 3 * stride + LANES);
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
    for (int i = 0; i < paddedSize; i += LANES) {
      FloatVector term = FloatVector.fromArray(FLOATS, terms, i);
      FloatVector limit = FloatVector.fromArray(FLOATS, limits, i);
      // A float stands in for the bits, since Java 17 cannot turn a mask into bits quickly.
      FloatVector bits = FloatVector.zero(FLOATS);
      FloatVector one = FloatVector.broadcast(FLOATS, 1f);
      for (int q = queryCount - 1; q >= 0; q--) {
        FloatVector bound =
            term.add(FloatVector.broadcast(FLOATS, queryTerms[q]))
                .sub(FloatVector.fromArray(FLOATS, dots, q * paddedSize + i));
        VectorMask<Float> hit =
            bound.lt(limit).or(bound.lt(FloatVector.broadcast(FLOATS, queryLimits[q])));
        bits = bits.add(bits);
        bits = bits.blend(bits.add(one), hit);
      }
      bits.intoArray(hits, i);
    }
  }
}
