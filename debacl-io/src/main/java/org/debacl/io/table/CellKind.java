package org.debacl.io.table;

import org.debacl.api.data.Points;

/** The kinds of cell, as bits, so that one int can say what a whole column holds. */
public final class CellKind {
  /** A number that shows no decimal mark. */
  public static final int PLAIN = 1;

  /** A number that makes sense only if the decimal mark is a point: 1.5 or 1,234,567. */
  public static final int POINT = 1 << 1;

  /** A number that makes sense only if the decimal mark is a comma. */
  public static final int COMMA = 1 << 2;

  /** A number like 1.234, whose point may also separate thousands. */
  public static final int DOUBTFUL_POINT = 1 << 3;

  /** A number like 1,234. */
  public static final int DOUBTFUL_COMMA = 1 << 4;

  /** An infinite number, or one too large to be a coordinate. */
  public static final int HUGE = 1 << 5;

  public static final int EMPTY = 1 << 6;

  /** A mark such as NA. */
  public static final int MARKED_MISSING = 1 << 7;

  public static final int TEXT = 1 << 8;

  /** Added to a number's kind if it came with a currency sign, a percent sign or brackets. */
  public static final int FORMATTED = 1 << 9;

  /** A number with a fraction that the file stores as a number, so that no mark is in doubt. */
  public static final int STORED = 1 << 10;

  /** Added to a number's kind if a unit followed it, as in 36.7 mm. */
  public static final int WITH_UNIT = 1 << 11;

  public static final int NUMBER =
      PLAIN | POINT | COMMA | DOUBTFUL_POINT | DOUBTFUL_COMMA | HUGE | STORED;
  public static final int MISSING = EMPTY | MARKED_MISSING;

  private CellKind() {}

  /** Returns whether any of the kinds is among the wanted ones. */
  public static boolean is(int kinds, int wanted) {
    return (kinds & wanted) != 0;
  }

  /** Returns the kind of a number that is stored in binary. */
  public static int of(double value) {
    if (Double.isNaN(value)) {
      return MARKED_MISSING;
    }
    return Math.abs(value) <= Points.MAX_MAGNITUDE ? PLAIN : HUGE;
  }
}
