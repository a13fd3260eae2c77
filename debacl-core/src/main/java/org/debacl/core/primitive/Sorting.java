package org.debacl.core.primitive;

import java.util.Arrays;

/** Sorting and selection by double keys, none of them NaN. */
public final class Sorting {
  private static final int DIGIT_BITS = 11;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private static final int POSITION_BITS = 31;
  private static final long POSITION_MASK = (1L << POSITION_BITS) - 1;

  private Sorting() {}

  /** Returns the positions of the keys in rising order; equal keys keep their order. */
  public static int[] risingOrder(double[] keys) {
    // A radix sort on the keys' upper bits, packed with the position, settles nearly everything.
    long[] packed = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      packed[i] = (sortable(keys[i]) & ~POSITION_MASK) | i;
    }
    long[] sorted = new long[keys.length];
    sortByDigit(POSITION_BITS, packed, sorted);
    sortByDigit(POSITION_BITS + DIGIT_BITS, sorted, packed);
    sortByDigit(POSITION_BITS + 2 * DIGIT_BITS, packed, sorted);
    int[] order = new int[keys.length];
    for (int from = 0; from < order.length; ) {
      from = finishRun(keys, sorted, from, order);
    }
    return order;
  }

  /** Returns bits that, read as unsigned, sort as the key does. */
  private static long sortable(double key) {
    long bits = Double.doubleToRawLongBits(key + 0.0);
    return bits ^ ((bits >> 63) | Long.MIN_VALUE);
  }

  private static void sortByDigit(int shift, long[] in, long[] out) {
    int[] next = new int[DIGIT_MASK + 2];
    for (long entry : in) {
      next[((int) (entry >>> shift) & DIGIT_MASK) + 1]++;
    }
    for (int digit = 0; digit <= DIGIT_MASK; digit++) {
      next[digit + 1] += next[digit];
    }
    for (long entry : in) {
      out[next[(int) (entry >>> shift) & DIGIT_MASK]++] = entry;
    }
  }

  /** Sorts a run of equal upper bits by the lower ones, and returns where it ends. */
  private static int finishRun(double[] keys, long[] sorted, int from, int[] order) {
    int to = from + 1;
    while (to < sorted.length && ((sorted[to] ^ sorted[from]) & ~POSITION_MASK) == 0) {
      to++;
    }
    if (to - from > 1) {
      for (int i = from; i < to; i++) {
        long position = sorted[i] & POSITION_MASK;
        sorted[i] = ((sortable(keys[(int) position]) & POSITION_MASK) << POSITION_BITS) | position;
      }
      Arrays.sort(sorted, from, to);
    }
    for (int i = from; i < to; i++) {
      order[i] = (int) (sorted[i] & POSITION_MASK);
    }
    return to;
  }

  /** Returns the key at this rank, from 0, among the first {@code count}, which it reorders. */
  public static double select(double[] keys, int count, int rank) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      // A scrambled pivot position keeps patterned input from being a worst case.
      double pivot =
          keys[low + (int) (((Bits.mix(low * 31L + high) >>> 33) * (high - low + 1)) >>> 31)];
      int left = low;
      int right = high;
      while (left <= right) {
        while (keys[left] < pivot) {
          left++;
        }
        while (keys[right] > pivot) {
          right--;
        }
        if (left <= right) {
          double swapped = keys[left];
          keys[left++] = keys[right];
          keys[right--] = swapped;
        }
      }
      if (rank <= right) {
        high = right;
      } else if (rank >= left) {
        low = left;
      } else {
        break;
      }
    }
    return keys[rank];
  }

  /** Returns the middle value, the upper one of two, and reorders the values. */
  public static double median(double[] values) {
    return select(values, values.length, values.length / 2);
  }
}
