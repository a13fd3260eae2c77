package org.debacl.core.primitive;

/** Sorting and selection by double keys, none of them NaN. */
public final class Sorting {
  private static final int DIGIT_BITS = 11;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private Sorting() {}

  /** Returns the positions of the keys in rising order; equal keys keep their order. */
  public static int[] risingOrder(double[] keys) {
    int count = keys.length;
    long[] bits = new long[count];
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      long raw = Double.doubleToRawLongBits(keys[i] + 0.0);
      bits[i] = raw ^ ((raw >> 63) | Long.MIN_VALUE);
      order[i] = i;
    }
    long[] spareBits = new long[count];
    int[] spareOrder = new int[count];
    for (int shift = 0; shift < Long.SIZE; shift += 2 * DIGIT_BITS) {
      sortByDigit(shift, bits, order, spareBits, spareOrder);
      sortByDigit(shift + DIGIT_BITS, spareBits, spareOrder, bits, order);
    }
    return order;
  }

  private static void sortByDigit(
      int shift, long[] bits, int[] order, long[] bitsOut, int[] orderOut) {
    int[] next = new int[DIGIT_MASK + 2];
    for (long key : bits) {
      next[((int) (key >>> shift) & DIGIT_MASK) + 1]++;
    }
    for (int digit = 0; digit <= DIGIT_MASK; digit++) {
      next[digit + 1] += next[digit];
    }
    for (int i = 0; i < bits.length; i++) {
      int target = next[(int) (bits[i] >>> shift) & DIGIT_MASK]++;
      bitsOut[target] = bits[i];
      orderOut[target] = order[i];
    }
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
