package org.debacl.functional.polyline;

/** Dynamic time warping: the least total of the links of a walk along both curves. */
final class TimeWarping implements PolylineMeasure<Envelope> {
  /** The number of links that an estimate looks at. */
  private static final int PROBES = 8;

  private final Alignment alignment;
  private final int band;

  TimeWarping(boolean squared, int band) {
    this.alignment = squared ? Alignment.SUM_OF_SQUARES : Alignment.SUM;
    this.band = band;
  }

  @Override
  public Envelope prepare(double[] cells, int stride) {
    return new Envelope(cells, stride, band);
  }

  @Override
  public double distance(Envelope a, Envelope b, double cutoff) {
    // The cutoff allows for the rounding of one link, and a walk has many.
    double widened = cutoff + (a.slack + b.slack) * ((double) a.count + b.count);
    double budget = alignment == Alignment.SUM ? widened : widened * widened;
    if (budget != BEYOND
        && (alignment.endCost(a, b) > budget || strays(a, b, budget) || strays(b, a, budget))) {
      return BEYOND;
    }
    return toDistance(alignment.cheapest(a, b, band, budget));
  }

  /** Returns whether the budget is spent by giving each vertex the shortest link it might have. */
  private boolean strays(Polyline from, Envelope to, double budget) {
    double cost = 0;
    for (int vertex = 0; vertex < from.count && cost <= budget; vertex++) {
      cost = alignment.extended(cost, to.squaredGapTo(from, vertex));
    }
    return cost > budget;
  }

  @Override
  public double estimate(Envelope a, Envelope b) {
    double cost = 0;
    for (long probe = 0; probe < PROBES; probe++) {
      int onA = (int) (probe * (a.count - 1) / (PROBES - 1));
      int onB = (int) (probe * (b.count - 1) / (PROBES - 1));
      cost = alignment.extended(cost, a.squaredDistance(onA, b, onB));
    }
    return toDistance(cost / PROBES * Math.max(a.count, b.count));
  }

  private double toDistance(double cost) {
    return alignment == Alignment.SUM ? cost : Math.sqrt(cost);
  }

  @Override
  public boolean obeysTriangleInequality() {
    return false;
  }
}
