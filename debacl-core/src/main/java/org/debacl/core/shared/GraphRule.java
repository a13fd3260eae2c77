package org.debacl.core.shared;

import java.io.Serializable;

/**
 * Which sites the similarity graph joins. Heights are minus r_k.
 *
 * @param epsilon the fixed distance, or NaN for a graph of nearest neighbors
 */
public record GraphRule(boolean isMutual, double epsilon) implements Serializable {
  boolean hasFixedReach() {
    return !Double.isNaN(epsilon);
  }

  /** Returns how far a site looks for neighbors. */
  public double reach(double height) {
    return hasFixedReach() ? epsilon : 0 - height;
  }

  /** Returns whether a site within another's reach is joined to it. */
  public boolean accepts(double distance, double height) {
    return !isMutual || distance <= -height;
  }
}
