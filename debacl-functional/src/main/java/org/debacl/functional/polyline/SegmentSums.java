package org.debacl.functional.polyline;

import org.debacl.api.internal.Sketcher;

/**
 * Sketches a curve by the sums over its four quarters, divided by the number of all vertices. That
 * bounds {@link DirectFlip}, since a sum of distances is at least the distance between the sums.
 */
record SegmentSums(boolean flips, double factor) implements Sketcher<Polyline> {
  @Override
  public double sketch(Polyline curve, double[] out) {
    // The quarters of a reversed curve must be the same ones, so a middle vertex is in none.
    int quarter = curve.count / 4;
    int half = curve.count / 2;
    sum(curve, 0, quarter, out, 0);
    sum(curve, quarter, half, out, AXES);
    sum(curve, curve.count - half, curve.count - quarter, out, 2 * AXES);
    sum(curve, curve.count - quarter, curve.count, out, 3 * AXES);
    return 2 * curve.slack * factor + Double.MIN_NORMAL;
  }

  private void sum(Polyline curve, int from, int to, double[] out, int at) {
    for (int axis = 0; axis < AXES; axis++) {
      double sum = 0;
      for (int vertex = from; vertex < to; vertex++) {
        sum += curve.cells[vertex * curve.stride + axis];
      }
      out[at + axis] = sum / curve.count * factor;
    }
  }
}
