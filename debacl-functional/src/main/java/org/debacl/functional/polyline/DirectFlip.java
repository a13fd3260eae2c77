package org.debacl.functional.polyline;

import org.debacl.api.data.Curve;
import org.debacl.functional.Resampling;
import org.debacl.functional.Samples;

/** The mean distance between evenly spaced points, in the better of the two directions. */
final class DirectFlip implements PolylineMeasure<Polyline> {
  private final int points;
  private final boolean flips;
  private final boolean byDuration;

  DirectFlip(int points, boolean flips, boolean byDuration) {
    this.points = points;
    this.flips = flips;
    this.byDuration = byDuration;
  }

  @Override
  public boolean keepsDirection() {
    return !flips;
  }

  @Override
  public Curve outline(Curve curve) {
    return byDuration
        ? Resampling.evenly(Samples.of(curve), points)
        : Resampling.byLength(curve, points);
  }

  @Override
  public Polyline prepare(double[] cells, int stride) {
    return new Polyline(cells, stride);
  }

  @Override
  public double distance(Polyline a, Polyline b, double cutoff) {
    // A mean of distances is at least the distance between the means.
    if (a.squaredCentroidDistance(b) > cutoff * cutoff) {
      return BEYOND;
    }
    double budget = cutoff * points;
    double direct = sum(a, b, false, budget);
    return (flips ? Math.min(direct, sum(a, b, true, Math.min(budget, direct))) : direct) / points;
  }

  /** Adds the points in pairs from both ends, so that swapping the curves rounds the same way. */
  private double sum(Polyline a, Polyline b, boolean flipped, double budget) {
    double sum = 0;
    for (int head = 0; 2 * head < points; head++) {
      int tail = points - 1 - head;
      double atHead = Math.sqrt(a.squaredDistance(head, b, flipped ? tail : head));
      double atTail = Math.sqrt(a.squaredDistance(tail, b, flipped ? head : tail));
      sum += head == tail ? atHead : atHead + atTail;
      if (sum > budget) {
        return BEYOND;
      }
    }
    return sum;
  }

  @Override
  public boolean obeysTriangleInequality() {
    return true;
  }
}
