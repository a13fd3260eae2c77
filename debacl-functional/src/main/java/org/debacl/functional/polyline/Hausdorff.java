package org.debacl.functional.polyline;

/** The larger of the two directed maxima of closest-vertex distances. */
final class Hausdorff implements PolylineMeasure<PiecewisePolyline> {
  @Override
  public PiecewisePolyline prepare(double[] cells, int stride) {
    return new PiecewisePolyline(cells, stride);
  }

  @Override
  public double distance(PiecewisePolyline a, PiecewisePolyline b, double cutoff) {
    // The outer of two like faces touches a vertex that is at least this far from the other curve.
    if (a.greatestFaceShift(b) > cutoff) {
      return BEYOND;
    }
    ClosestVertex onA = new ClosestVertex(a);
    ClosestVertex onB = new ClosestVertex(b);
    // The maximum is most often at an end; once it is known, other vertices are dismissed quickly.
    double maximum = raisedByEnds(a, onB, 0);
    if (maximum <= cutoff) {
      maximum = raisedByEnds(b, onA, maximum);
    }
    maximum = raisedByAll(a, onB, maximum, cutoff);
    maximum = raisedByAll(b, onA, maximum, cutoff);
    return maximum > cutoff ? BEYOND : maximum;
  }

  private static double raisedByEnds(Polyline from, ClosestVertex to, double known) {
    double maximum =
        Math.max(known, to.distance(from.cells, from.cells.length - from.stride, known));
    return Math.max(maximum, to.distance(from.cells, 0, maximum));
  }

  private static double raisedByAll(Polyline from, ClosestVertex to, double known, double cutoff) {
    double maximum = known;
    for (int vertex = 1; vertex < from.count - 1 && maximum <= cutoff; vertex++) {
      maximum = Math.max(maximum, to.distance(from.cells, vertex * from.stride, maximum));
    }
    return maximum;
  }

  @Override
  public boolean obeysTriangleInequality() {
    return true;
  }
}
