package org.debacl.api.internal;

import java.io.Serializable;

/**
 * A sum whose result does not depend on the order of its terms, because it is kept in fixed point.
 * Each term is rounded down to a multiple of 2⁻⁶², and the total must stay below 2³².
 */
public final class FixedPointSum implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double UNIT = 0x1p31;

  private long coarse;
  private long fine;

  /** Adds a term, at most 2³¹ times in all. */
  public void add(double term, int times) {
    double scaled = term * UNIT;
    double whole = Math.floor(scaled);
    coarse += ((long) whole) * times;
    fine += ((long) ((scaled - whole) * UNIT)) * times;
  }

  /** Adds all terms of another sum. */
  public void add(FixedPointSum other) {
    coarse += other.coarse;
    fine += other.fine;
  }

  /** Returns the sum. */
  public double value() {
    return (coarse + fine / UNIT) / UNIT;
  }
}
