package org.debacl.functional.polyline;

import java.util.Optional;
import org.debacl.api.data.Curve;
import org.debacl.api.internal.Sketcher;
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
    if (!flips) {
      return sum(a, b, false, budget) / points;
    }
    // The likelier direction goes first, so that the other can stop early.
    boolean flipped = a.squaredDistance(0, b, points - 1) < a.squaredDistance(0, b, 0);
    double first = sum(a, b, flipped, budget);
    return Math.min(first, sum(a, b, !flipped, Math.min(budget, first))) / points;
  }

  /** Adds the points in pairs from both ends, so that swapping the curves rounds the same way. */
  private double sum(Polyline a, Polyline b, boolean flipped, double budget) {
    int stride = a.stride;
    double sum = 0;
    for (int head = 0, tail = (points - 1) * stride; head <= tail; head += stride, tail -= stride) {
      double atHead =
          Math.sqrt(
              Vertices.squaredDistance(a.cells, head, b.cells, flipped ? tail : head, stride));
      double atTail =
          Math.sqrt(
              Vertices.squaredDistance(a.cells, tail, b.cells, flipped ? head : tail, stride));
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

  @Override
  public Optional<Sketcher<Polyline>> sketcher(double factor) {
    return Optional.of(new SegmentSums(flips, factor));
  }
}
