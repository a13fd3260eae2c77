package org.debacl.functional.ordering;

/**
 * Adds up to 2^31 numbers from 0 to 1, each to 62 binary places. Integer sums do not round, so the
 * result is the same in any order.
 */
final class FixedPointSum {
  private static final double WORD = 0x1p31;

  private long high;
  private long low;

  void add(double term, int copies) {
    double shifted = term * WORD;
    long whole = (long) shifted;
    high += whole * copies;
    long fraction = (long) ((shifted - (double) whole) * WORD);
    low += fraction * copies;
  }

  double value() {
    return ((double) high + (double) low / WORD) / WORD;
  }
}
