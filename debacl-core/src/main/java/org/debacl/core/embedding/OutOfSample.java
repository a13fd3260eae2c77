package org.debacl.core.embedding;

import org.debacl.api.Execution;
import org.debacl.core.floatsearch.NearestLists;
import org.debacl.core.primitive.Loops;

/** Puts new rows among their nearest training rows, which stay where they are. */
final class OutOfSample {
  private static final int AXES = ForceLayout.AXES;
  private static final int STEPS = 8;
  private static final int GRAIN = 256;

  private final NearestLists lists;
  private final float[] fixed;
  private final float[] placed;

  private OutOfSample(NearestLists lists, float[] fixed) {
    this.lists = lists;
    this.fixed = fixed;
    this.placed = new float[lists.count() * AXES];
  }

  /** Returns a position for each list, whose neighbors have the positions {@code fixed}. */
  static float[] of(NearestLists lists, float[] fixed, Execution execution) {
    OutOfSample newRows = new OutOfSample(lists, fixed);
    Loops.overRanges(execution, lists.count(), GRAIN, newRows::place);
    return newRows.placed;
  }

  private void place(int from, int to) {
    float[] weights = new float[lists.capacity()];
    for (int row = from; row < to; row++) {
      if (lists.square(row, 0) == 0) {
        moveTo(row, 0);
        continue;
      }
      Affinities.of(lists, row, weights, 0);
      // The mean of neighbors in two groups would lie in the gap, so the stronger group is chosen.
      moveTo(row, strongestRank(row, weights));
      for (int step = 0; step < STEPS; step++) {
        balancePulls(row, weights);
      }
    }
  }

  private void moveTo(int row, int rank) {
    System.arraycopy(fixed, lists.neighbor(row, rank) * AXES, placed, row * AXES, AXES);
  }

  /** Returns the neighbor at whose position the edges of the row would hold most strongly. */
  private int strongestRank(int row, float[] weights) {
    int strongest = 0;
    double most = 0;
    for (int rank = 0; rank < weights.length; rank++) {
      moveTo(row, rank);
      double total = 0;
      for (int other = 0; other < weights.length; other++) {
        total += weights[other] * kernel(row, other);
      }
      if (total > most) {
        most = total;
        strongest = rank;
      }
    }
    return strongest;
  }

  private void balancePulls(int row, float[] weights) {
    double[] sums = new double[AXES];
    double total = 0;
    for (int rank = 0; rank < weights.length; rank++) {
      double pull = weights[rank] * kernel(row, rank);
      total += pull;
      for (int axis = 0; axis < AXES; axis++) {
        sums[axis] += pull * fixed[lists.neighbor(row, rank) * AXES + axis];
      }
    }
    for (int axis = 0; axis < AXES; axis++) {
      placed[row * AXES + axis] = (float) (sums[axis] / total);
    }
  }

  private double kernel(int row, int rank) {
    double square = 0;
    for (int axis = 0; axis < AXES; axis++) {
      double gap = placed[row * AXES + axis] - fixed[lists.neighbor(row, rank) * AXES + axis];
      square += gap * gap;
    }
    return 1 / (1 + square);
  }
}
