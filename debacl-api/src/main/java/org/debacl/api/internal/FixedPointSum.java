package org.debacl.api.internal;

import java.io.Serializable;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A sum whose result does not depend on the order of its terms, because it is kept in fixed point.
 * Each term is at most 1 in magnitude, and is rounded down to a multiple of 2⁻⁶².
 */
public final class FixedPointSum implements Serializable {
  private static final long serialVersionUID = 2L;
  private static final int UNIT_BITS = 31;
  private static final double UNIT = 1L << UNIT_BITS;

  // Below these bounds no addition overflows. What is beyond them goes to the excess.
  private static final long LARGE_WEIGHT = 1L << 30;
  private static final long LARGE_SUM = 1L << 61;

  private long coarse;
  private long fine;
  private @Nullable BigInteger excess;

  /** Adds a term times a weight. A whole weight adds exactly what that many terms would. */
  public void add(double term, double weight) {
    if (weight == 1 && term >= 0) { // the usual case, in which a cast rounds down
      double scaled = term * UNIT;
      long whole = (long) scaled;
      addParts(whole, (long) ((scaled - (double) whole) * UNIT));
      return;
    }
    long times = (long) weight;
    addTimes(term, times);
    if (times != weight) {
      addTimes(term * (weight - (double) times), 1);
    }
  }

  private void addTimes(double term, long times) {
    double scaled = term * UNIT;
    double whole = Math.floor(scaled);
    long rest = (long) ((scaled - whole) * UNIT);
    if (times < LARGE_WEIGHT) {
      addParts(((long) whole) * times, rest * times);
    } else {
      addExcess(joined((long) whole, rest).multiply(BigInteger.valueOf(times)));
    }
  }

  /** Adds all terms of another sum. */
  public void add(FixedPointSum other) {
    addParts(other.coarse, other.fine);
    if (other.excess != null) {
      addExcess(other.excess);
    }
  }

  private void addParts(long moreCoarse, long moreFine) {
    coarse += moreCoarse;
    fine += moreFine;
    if ((Math.abs(coarse) | fine) >= LARGE_SUM) {
      addExcess(joined(coarse, fine));
      coarse = 0;
      fine = 0;
    }
  }

  private void addExcess(BigInteger more) {
    excess = excess == null ? more : excess.add(more);
  }

  private static BigInteger joined(long coarse, long fine) {
    return BigInteger.valueOf(coarse).shiftLeft(UNIT_BITS).add(BigInteger.valueOf(fine));
  }

  /** Returns the sum. */
  public double value() {
    return excess == null
        ? ((double) coarse + (double) fine / UNIT) / UNIT
        : excess.add(joined(coarse, fine)).doubleValue() / UNIT / UNIT;
  }
}
