package org.debacl.core.search;

import java.util.Arrays;
import org.debacl.core.index.BallTree;
import org.debacl.core.kernel.Kernels;
import org.debacl.core.primitive.Bits;

/**
 * Screens all pairs of sites from two blocks, for the shortlists of both. One thread's scratch
 * space.
 *
 * <p>With q and x measured from their blocks' centers and s the shift between those, the half
 * square is (q²/2 + q·s + s²/2) + (x²/2 − x·s) − q·x: a term for each site, less one dot product.
 *
 * <p>Error bound, with u = 2⁻²⁴ and H = (q² + x² + s²)/2: the three dot products of d terms are off
 * by at most 2duH together, rounding the inputs to float32 by 6uH, and the remaining ten or so
 * operations, each on at most 3H, by 30uH. Lowering the terms by (2d + 48)uH, with 1% to spare for
 * higher orders and a constant for underflow, therefore gives a true lower bound.
 */
final class BlockPair {
  /** Beyond this the 1% to spare would not cover the higher orders. */
  static final int MAX_DIMENSION = 100_000;

  private static final float UNDERFLOW = 0x1p-80f;
  private static final int MOST_SITES = BallTree.LEAF_SIZE + 2 * Kernels.OVERRUN;

  private final BallTree tree;
  private final Kernels kernels;
  private final double scale;
  private final float error;
  private final float[] shift;
  private float halfShift;

  private final float[] queryAlongShift = new float[MOST_SITES];
  private final float[] alongShift = new float[MOST_SITES];
  private final float[] terms = new float[MOST_SITES];
  private final int[] activeQueries = new int[MOST_SITES];

  private final int[] stripStarts = new int[Kernels.STRIP];
  private final float[] stripTerms = new float[Kernels.STRIP];
  private final float[] stripLimits = new float[Kernels.STRIP];
  private final float[] dots = new float[Kernels.STRIP * MOST_SITES];
  private final float[] hits = new float[MOST_SITES];
  private final int[] hitSites = new int[MOST_SITES];
  private final float[] noLimits = new float[MOST_SITES];

  BlockPair(BallTree tree, double scale) {
    this.tree = tree;
    this.kernels = tree.kernels();
    this.scale = scale;
    this.shift = new float[tree.space().dimension()];
    this.error = 1.01f * (2 * shift.length + 48) * 0x1p-24f;
  }

  void screen(Block queries, Block others) {
    setShift(tree.center(queries.node), tree.center(others.node));
    kernels.project(queries.panel, queries.paddedSize, shift, queryAlongShift);
    kernels.project(others.panel, others.paddedSize, shift, alongShift);
    int active = chooseQueries(queries, others);
    if (active > 0) {
      setTerms(others);
    }
    for (int first = 0; first < active; first += Kernels.STRIP) {
      screenStrip(queries, first, Math.min(Kernels.STRIP, active - first), others);
    }
  }

  private void setShift(double[] queryCenter, double[] otherCenter) {
    double norm = 0;
    for (int axis = 0; axis < shift.length; axis++) {
      shift[axis] = (float) ((queryCenter[axis] - otherCenter[axis]) * scale);
      norm += (double) shift[axis] * shift[axis];
    }
    halfShift = (float) (norm / 2);
  }

  private void setTerms(Block others) {
    for (int i = 0; i < others.size; i++) {
      terms[i] = others.halfNorms[i] * (1 - error) - alongShift[i];
    }
    Arrays.fill(terms, others.size, others.paddedSize, 2 * Shortlists.UNLIMITED);
  }

  /**
   * Lists the queries that the gap along the shift does not rule out. Lengths here are multiplied
   * by the shift's, and the bound on the half squares also bounds the error of these products.
   */
  private int chooseQueries(Block queries, Block others) {
    double lengthFactor = 2 * Math.sqrt(halfShift + UNDERFLOW) * (1 + error);
    double front = Double.NEGATIVE_INFINITY;
    double reach = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < others.size; i++) {
      double along = alongShift[i] + error * others.halfNorms[i];
      double reached = along + lengthFactor * Math.sqrt(others.shortlists.limits[i]);
      front = along > front ? along : front;
      reach = reached > reach ? reached : reach;
    }
    int active = 0;
    for (int q = 0; q < queries.size; q++) {
      double along =
          queryAlongShift[q]
              + 2.0 * halfShift
              - error * (queries.halfNorms[q] + 2 * halfShift)
              - UNDERFLOW;
      activeQueries[active] = q;
      active +=
          Bits.isLess(along, reach)
              | Bits.isLess(along - lengthFactor * Math.sqrt(queries.shortlists.limits[q]), front);
    }
    return active;
  }

  private void screenStrip(Block queries, int first, int count, Block others) {
    for (int j = 0; j < count; j++) {
      int q = activeQueries[first + j];
      stripStarts[j] = Block.startOf(q, kernels.tileWidth(), shift.length);
      stripTerms[j] =
          (queries.halfNorms[q] + halfShift) * (1 - error) + queryAlongShift[q] - UNDERFLOW;
      stripLimits[j] = queries.shortlists.limits[q];
    }
    int padded = (count + Kernels.QUERY_GROUP - 1) & -Kernels.QUERY_GROUP;
    Arrays.fill(stripStarts, count, padded, 0);
    // A block paired with itself meets each pair twice, so there the queries alone are served.
    float[] otherLimits = queries.node == others.node ? noLimits : others.shortlists.limits;
    kernels.dotProducts(
        queries.panel, stripStarts, padded, others.panel, others.paddedSize, shift.length, dots);
    kernels.markHits(
        dots, stripTerms, stripLimits, count, terms, otherLimits, others.paddedSize, hits);
    int hitCount = 0;
    for (int i = 0; i < others.size; i++) {
      hitSites[hitCount] = i;
      hitCount += -Float.floatToRawIntBits(hits[i]) >>> 31;
    }
    if (hitCount > 0) {
      synchronized (queries.node < others.node ? queries : others) {
        synchronized (queries.node < others.node ? others : queries) {
          admitHits(queries, first, others, hitCount);
        }
      }
    }
  }

  private void admitHits(Block queries, int first, Block others, int hitCount) {
    for (int hit = 0; hit < hitCount; hit++) {
      int i = hitSites[hit];
      for (int bits = (int) hits[i]; bits != 0; bits &= bits - 1) {
        int j = Integer.numberOfTrailingZeros(bits);
        int q = activeQueries[first + j];
        float bound = stripTerms[j] + terms[i] - dots[j * others.paddedSize + i];
        queries.shortlists.offer(q, others.firstSite + i, bound);
        if (queries.node != others.node) {
          others.shortlists.offer(i, queries.firstSite + q, bound);
        }
      }
    }
  }
}
