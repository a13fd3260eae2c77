package org.debacl.api.tree;

import org.debacl.api.InvalidSettingException;

/** The three vertical scales of a tree. */
public enum Scale {
  /** λ, the level of the ordering function: a density, a radius or the user's own value. */
  LAMBDA("lambda", "density"),
  /** α, the share of all rows at or below a cut. */
  ALPHA("alpha", "mass"),
  /** κ, on which a node is as long as the share of rows that it holds and its children do not. */
  KAPPA("kappa", "branch-mass");

  private final String symbol;
  private final String word;

  Scale(String symbol, String word) {
    this.symbol = symbol;
    this.word = word;
  }

  /**
   * Reads {@code lambda} or {@code density}, {@code alpha} or {@code mass}, {@code kappa} or {@code
   * branch-mass}.
   *
   * @throws InvalidSettingException for any other name
   */
  public static Scale parse(String name) {
    for (Scale scale : values()) {
      if (scale.symbol.equalsIgnoreCase(name) || scale.word.equalsIgnoreCase(name)) {
        return scale;
      }
    }
    throw new InvalidSettingException(
        "Unknown scale '" + name + "'. Use lambda (density), alpha (mass) or kappa (branch-mass).");
  }

  /** Returns {@code lambda}, {@code alpha} or {@code kappa}. */
  @Override
  public String toString() {
    return symbol;
  }
}
