package org.debacl.core.primitive;

/** Bit tricks for hot loops. */
public final class Bits {
  private Bits() {}

  /**
   * Returns 1 if a is below b and else 0, without a branch to mispredict. The difference must be a
   * number.
   */
  public static int isLess(double a, double b) {
    return (int) (Double.doubleToRawLongBits(a - b) >>> 63);
  }

  /** Scrambles a value so that every bit of it affects every bit of the result. */
  public static long mix(long value) {
    long mixed = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 32);
  }

  /** Returns a hash on which equal runs of values agree, taking -0 as 0. */
  public static long hash(double[] values, int from, int count) {
    long hash = 0;
    for (int i = from; i < from + count; i++) {
      hash = 31 * hash + mix(Double.doubleToRawLongBits(values[i] + 0.0));
    }
    return mix(hash);
  }

  /** Returns a hash as a number from 0 up to 1. */
  public static double fraction(long hash) {
    return (hash >>> 11) * 0x1p-53;
  }
}
