package org.debacl.core.embedding;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The density of rows along a line, from one group's median to another's. */
final class ProjectedDensity {
  // In standard errors.
  private static final double SURE = 3;
  // The way is cut into steps, and rows are counted within a narrow or a wide reach of each.
  private static final int STEPS = 16;
  private static final int NARROW = 2;
  private static final int WIDE = 4;

  private final double[] places;

  /** Takes the places of the rows, and of the medians. Medians out of order show nothing. */
  ProjectedDensity(DoubleStream rows, double start, double end) {
    places =
        start < end
            ? rows.map(place -> STEPS * (place - start) / (end - start)).toArray()
            : new double[0];
  }

  /** Returns whether the density surely falls below this share of that on both sides. */
  boolean hasValley(double share) {
    return hasValley(share, NARROW, SURE) || hasValley(share, WIDE, SURE);
  }

  /** Returns whether the counts fall below this share, be it by chance. */
  boolean mayHaveValley(double share) {
    return hasValley(share, WIDE, 0);
  }

  private boolean hasValley(double share, int reach, double standardErrors) {
    int[] counts = new int[STEPS + 1];
    Arrays.setAll(counts, step -> countNear(step, reach));
    for (int step = 1; step < STEPS; step++) {
      int before = Arrays.stream(counts, 0, step).max().orElseThrow();
      int after = Arrays.stream(counts, step + 1, counts.length).max().orElseThrow();
      if (isBelow(counts[step], share, Math.min(before, after), standardErrors)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the log density is surely concave, as it is across the top of one mode. */
  boolean peaksBetween() {
    double sides = Math.sqrt((double) countNear(0, WIDE) * countNear(STEPS, WIDE));
    return isBelow(sides, 1, countNear(STEPS / 2, WIDE), SURE);
  }

  /** The binomial test of whether one count's rate is below a share of another's. */
  private static boolean isBelow(double count, double share, int other, double standardErrors) {
    return share * other - count > standardErrors * Math.sqrt(share * (other + count));
  }

  private int countNear(int step, int reach) {
    return (int) DoubleStream.of(places).filter(at -> Math.abs(at - step) < reach).count();
  }
}
