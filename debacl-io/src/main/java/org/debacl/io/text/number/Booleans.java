package org.debacl.io.text.number;

import java.util.Locale;

/** The words for true and false. */
public final class Booleans {
  private Booleans() {}

  /** Returns 1 or 0, or NaN if the cell is no such word. */
  public static double parse(String cell) {
    return switch (cell.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "t", "y" -> 1;
      case "false", "no", "f", "n" -> 0;
      default -> Double.NaN;
    };
  }
}
