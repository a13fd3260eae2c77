package org.debacl.io.text.number;

import java.math.BigInteger;

/**
 * Rounds a decimal to the nearest double without making a string. Short numbers take one exact
 * operation (Clinger 1990); long ones a 64-bit product with a power of ten (Lemire 2021).
 *
 * <p>FastDoubleParser does the same, but knows no decimal comma and must be told where a number
 * ends. In a cold JVM it is as fast on 8 digits, and takes 1.6 times as long on 17.
 */
final class DecimalRounding {
  private static final int MAX_EXPONENT = 280;
  private static final int MAX_EXACT_EXPONENT = 22;
  private static final double[] EXACT_POWERS = new double[MAX_EXACT_EXPONENT + 1];

  /** Filled on demand. Threads may race to it, as they compute equal, immutable entries. */
  private static final Power[] POWERS = new Power[2 * MAX_EXPONENT + 1];

  static {
    EXACT_POWERS[0] = 1;
    for (int i = 1; i < EXACT_POWERS.length; i++) {
      EXACT_POWERS[i] = 10 * EXACT_POWERS[i - 1];
    }
  }

  /** A power of ten, rounded down to an unsigned 64-bit significand times 2^scale. */
  private record Power(long significand, int scale) {}

  private DecimalRounding() {}

  /** Returns unsigned digits times 10^exponent, or NaN where 64 bits cannot settle the rounding. */
  static double toDouble(long digits, int exponent) {
    if (digits >>> 53 == 0 && Math.abs(exponent) <= MAX_EXACT_EXPONENT) {
      return exponent < 0 ? digits / EXACT_POWERS[-exponent] : digits * EXACT_POWERS[exponent];
    }
    if (digits == 0 || Math.abs(exponent) > MAX_EXPONENT) {
      return Double.NaN;
    }
    Power power = POWERS[exponent + MAX_EXPONENT];
    if (power == null) {
      power = powerOfTen(exponent);
      POWERS[exponent + MAX_EXPONENT] = power;
    }
    int shift = Long.numberOfLeadingZeros(digits);
    long left = digits << shift;
    // Both factors have their top bit set, so this is the high half of the unsigned product.
    long product = Math.multiplyHigh(left, power.significand) + left + power.significand;
    int spareBits = 10 + (int) (product >>> 63);
    long half = 1L << (spareBits - 1);
    long spare = product & (2 * half - 1);
    // The true product lies in [product, product + 2), which must not straddle the midpoint.
    if (spare == half || spare == half - 1) {
      return Double.NaN;
    }
    long significand = (product >>> spareBits) + (spare >>> (spareBits - 1));
    long scale = power.scale + 64L + spareBits - shift;
    return (double) significand * Double.longBitsToDouble((scale + Double.MAX_EXPONENT) << 52);
  }

  private static Power powerOfTen(int exponent) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(exponent));
    if (exponent >= 0) {
      int scale = power.bitLength() - 64;
      return new Power(power.shiftRight(scale).longValue(), scale);
    }
    int bits = power.bitLength() + 63;
    return new Power(BigInteger.ONE.shiftLeft(bits).divide(power).longValue(), -bits);
  }
}
