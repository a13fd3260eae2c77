package org.debacl.functional.polyline;

/** The discrete Fréchet distance: the longest link of the best walk along both curves. */
final class Frechet implements PolylineMeasure<Polyline> {
  @Override
  public Polyline prepare(double[] cells, int stride) {
    return new Polyline(cells, stride);
  }

  @Override
  public double distance(Polyline a, Polyline b, double cutoff) {
    double budget = cutoff * cutoff;
    if (a.greatestFaceShift(b) > cutoff || Alignment.GREATEST_SQUARE.endCost(a, b) > budget) {
      return BEYOND;
    }
    return Math.sqrt(Alignment.GREATEST_SQUARE.cheapest(a, b, Alignment.NO_BAND, budget));
  }

  @Override
  public boolean obeysTriangleInequality() {
    return true;
  }
}
