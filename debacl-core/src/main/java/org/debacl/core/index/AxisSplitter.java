package org.debacl.core.index;

import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.Sorting;

/**
 * Splits at the median of the most spread axis, both judged from a sample, and rearranges the
 * columns with the order.
 */
record AxisSplitter(double[][] columns, int[] order, int leafSize) implements Partition.Splitter {
  @Override
  public int split(int from, int to) {
    if (to - from <= leafSize) {
      return from;
    }
    double[] sample = new double[to - from < 1024 ? 15 : 63];
    double[] keys = columns[0];
    double widest = -1;
    for (double[] column : columns) {
      double spread = spread(fillSample(column, from, to, sample));
      if (spread > widest) {
        widest = spread;
        keys = column;
      }
    }
    double pivot = Sorting.median(fillSample(keys, from, to, sample));
    if (pivot == Sorting.select(sample, sample.length, 0)) {
      pivot = Math.nextUp(pivot);
    }
    int middle = Partition.moveBelowToFront(order, from, keys, from, to - from, pivot);
    for (double[] column : columns) {
      if (column != keys) {
        moveBelowToFront(column, keys, from, to, pivot);
      }
    }
    moveBelowToFront(keys, keys, from, to, pivot);
    return Partition.balanced(from, middle, to, 16);
  }

  private static double[] fillSample(double[] column, int from, int to, double[] sample) {
    int stride = (to - from) / sample.length;
    for (int i = 0; i < sample.length; i++) {
      sample[i] = column[from + i * stride];
    }
    return sample;
  }

  private static double spread(double[] sample) {
    double sum = 0;
    double squares = 0;
    for (double value : sample) {
      sum += value - sample[0];
      squares += (value - sample[0]) * (value - sample[0]);
    }
    return squares - sum * sum / sample.length;
  }

  /** Makes the same moves as {@link Partition#moveBelowToFront}. */
  private static void moveBelowToFront(
      double[] values, double[] keys, int from, int to, double pivot) {
    int front = from;
    for (int i = from; i < to; i++) {
      int below = Bits.isLess(keys[i], pivot);
      double moved = values[i];
      values[i] = values[front];
      values[front] = moved;
      front += below;
    }
  }
}
