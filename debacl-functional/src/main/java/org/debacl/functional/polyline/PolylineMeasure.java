package org.debacl.functional.polyline;

import java.util.Optional;
import org.debacl.api.data.Curve;
import org.debacl.api.internal.Sketcher;

/**
 * A distance between polylines. {@link PolylineGeometry} sees to it that their squares stay in
 * range and that a cutoff already allows for rounding.
 *
 * @param <P> the prepared form of a curve
 */
interface PolylineMeasure<P extends Polyline> {
  /** What {@link #distance} returns when it gives up. */
  double BEYOND = Double.POSITIVE_INFINITY;

  /** Returns the vertices that stand for a curve. */
  default Curve outline(Curve curve) {
    return curve;
  }

  /** Returns whether a measure of shapes tells a curve from its reverse. */
  default boolean keepsDirection() {
    return false;
  }

  P prepare(double[] cells, int stride);

  /** Returns the distance, or {@link #BEYOND} as soon as a lower bound exceeds the cutoff. */
  double distance(P a, P b, double cutoff);

  default double estimate(P a, P b) {
    return Math.sqrt(a.squaredCentroidDistance(b) + a.squaredReachDifference(b));
  }

  boolean obeysTriangleInequality();

  /** Returns the sketcher of prepared curves, whose coordinates it multiplies by the factor. */
  default Optional<Sketcher<P>> sketcher(double factor) {
    return Optional.empty();
  }
}
