package org.debacl.core.scale;

import java.io.Serializable;
import org.debacl.api.internal.WeightedRanks;

/**
 * How sparse a row of one cluster may be, before it is noise.
 *
 * @param scale the number of rows that a row's radius is measured on
 * @param radius the greatest radius that a member has
 */
public record NoiseLimit(int scale, double radius) implements Serializable {
  private static final int LEAST_SCALE = 3;

  /** The width in log density over which rows are counted, and the steps in which it moves. */
  private static final double WINDOW = 1;

  private static final int STEPS_PER_WINDOW = 4;

  /** A field is at least this far below the cluster's commonest log density. */
  private static final double LEAST_CONTRAST = 2;

  private static final double LEAST_STANDARD_ERRORS = 3;

  /** A stray's ball is this many times as wide as one that would hold the whole cluster. */
  private static final double STRAY_RATIO = 1.5;

  private static final int LEAST_BALLS_IN_CLUSTER = 8;

  /** Returns a scale at which a foreground of this weight is measured by its own rows. */
  static int scaleFor(long foregroundWeight) {
    return (int) Math.max(LEAST_SCALE, Math.min(ScaleLadder.NEIGHBORS, foregroundWeight / 2));
  }

  /**
   * Finds a cluster's limit: where a field begins, or else where rows are strays.
   *
   * @param radii those of all its rows
   * @param foregroundRadii those of its foreground
   */
  static NoiseLimit of(
      int scale, WeightedRanks radii, WeightedRanks foregroundRadii, double dimension) {
    double field = fieldRadius(radii, scale, dimension);
    int coreCount = countUpTo(foregroundRadii, field);
    double typical = foregroundRadii.valueAt(coreCount / 2.0);
    double balls = Math.max(LEAST_BALLS_IN_CLUSTER, (double) countUpTo(radii, field) / scale);
    double stray = STRAY_RATIO * typical * StrictMath.pow(balls, 1 / dimension);
    return new NoiseLimit(scale, Math.max(foregroundRadii.valueAt(0), Math.min(field, stray)));
  }

  /**
   * A cluster's own tails hold ever fewer rows at lower densities, while a field holds many at one.
   * So this returns the radius at the surest dip in the histogram of log densities, or infinity.
   */
  private static double fieldRadius(WeightedRanks radii, int scale, double dimension) {
    int first = countUpTo(radii, 0);
    if (first == radii.total()) {
      return Double.POSITIVE_INFINITY;
    }
    double logStep = WINDOW / STEPS_PER_WINDOW / dimension;
    double logStart = StrictMath.log(radii.valueAt(first + 1)) - STEPS_PER_WINDOW * logStep;
    int[] counts =
        new int[(int) ((StrictMath.log(radii.valueAt(radii.total())) - logStart) / logStep) + 1];
    for (int step = 0; step < counts.length; step++) {
      counts[step] =
          countUpTo(radii, StrictMath.exp(logStart + (step + STEPS_PER_WINDOW) * logStep))
              - countUpTo(radii, StrictMath.exp(logStart + step * logStep));
    }
    int dip = surestDip(counts, scale);
    return dip < 0
        ? Double.POSITIVE_INFINITY
        : StrictMath.exp(logStart + (dip + STEPS_PER_WINDOW / 2.0) * logStep);
  }

  private static int surestDip(int[] counts, int scale) {
    int[] sparserPeaks = new int[counts.length];
    for (int step = counts.length - 1, peak = step; step >= 0; step--) {
      peak = counts[step] > counts[peak] ? step : peak;
      sparserPeaks[step] = peak;
    }
    int dip = -1;
    double surest = LEAST_STANDARD_ERRORS;
    for (int step = 0, denserPeak = 0; step < counts.length; step++) {
      denserPeak = counts[step] > counts[denserPeak] ? step : denserPeak;
      // The outermost rows of any cluster share their neighbors, and so pile up at one density.
      int lowerPeak = Math.min(counts[denserPeak], counts[sparserPeaks[step]] - scale);
      double standardErrors =
          (lowerPeak - counts[step]) / Math.sqrt(1.0 + Math.abs(lowerPeak) + counts[step]);
      if (standardErrors > surest
          && sparserPeaks[step] - denserPeak >= LEAST_CONTRAST / WINDOW * STEPS_PER_WINDOW) {
        surest = standardErrors;
        dip = step;
      }
    }
    return dip;
  }

  private static int countUpTo(WeightedRanks radii, double limit) {
    return (int) radii.weightAtOrBelow(limit);
  }
}
