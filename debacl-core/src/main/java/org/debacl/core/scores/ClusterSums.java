package org.debacl.core.scores;

import java.io.Serializable;
import org.debacl.api.internal.FixedPointSum;

/** What the scores need to know of a cluster's rows. Their order cannot change it. */
public final class ClusterSums implements Serializable {
  private static final long serialVersionUID = 1L;

  // Logarithms of doubles are smaller than this, which brings them into the range of a sum.
  private static final double LOG_RANGE = 2048;

  /** A row at the very center counts as lying this far below its log radius from it. */
  private static final double LEAST_LOG_RATIO = -3;

  private final FixedPointSum weight = new FixedPointSum();
  private final FixedPointSum logRadii = new FixedPointSum();
  private final FixedPointSum logDistances = new FixedPointSum();

  /** Adds a row, given its {@link ScoreRule#logRadius} and its distance from the center. */
  public void add(double logRadius, double distance, double rowWeight) {
    weight.add(1, rowWeight);
    logRadii.add(logRadius / LOG_RANGE, rowWeight);
    logDistances.add(
        Math.max(logRadius + LEAST_LOG_RATIO, StrictMath.log(distance)) / LOG_RANGE, rowWeight);
  }

  /** Adds the rows of other sums. */
  public void add(ClusterSums other) {
    weight.add(other.weight);
    logRadii.add(other.logRadii);
    logDistances.add(other.logDistances);
  }

  double weight() {
    return weight.value();
  }

  double meanLogRadius() {
    return mean(logRadii);
  }

  double meanLogDistance() {
    return mean(logDistances);
  }

  private double mean(FixedPointSum sum) {
    return weight() > 0 ? sum.value() * LOG_RANGE / weight() : 0;
  }
}
