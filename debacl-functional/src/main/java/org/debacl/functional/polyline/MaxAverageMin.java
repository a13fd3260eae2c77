package org.debacl.functional.polyline;

/**
 * The larger of the two directed means of closest-vertex distances.
 *
 * <p>The distance to a box is convex, so the mean distance from some vertices to a curve is at
 * least that from their centroid to the curve's box. This bounds whole curves first, and then
 * pieces.
 */
final class MaxAverageMin implements PolylineMeasure<PiecewisePolyline> {
  @Override
  public PiecewisePolyline prepare(double[] cells, int stride) {
    return new PiecewisePolyline(cells, stride);
  }

  @Override
  public double distance(PiecewisePolyline a, PiecewisePolyline b, double cutoff) {
    double squaredGap = Math.max(b.squaredGapToCentroidOf(a), a.squaredGapToCentroidOf(b));
    return squaredGap > cutoff * cutoff ? BEYOND : nearbyDistance(a, b, cutoff);
  }

  private static double nearbyDistance(PiecewisePolyline a, PiecewisePolyline b, double cutoff) {
    double boundA = totalBound(a, b);
    if (boundA > cutoff * a.count) {
      return BEYOND;
    }
    double boundB = totalBound(b, a);
    if (boundB > cutoff * b.count) {
      return BEYOND;
    }
    return boundA * b.count >= boundB * a.count
        ? largerMean(a, boundA, b, boundB, cutoff)
        : largerMean(b, boundB, a, boundA, cutoff);
  }

  private static double largerMean(
      PiecewisePolyline a, double boundA, PiecewisePolyline b, double boundB, double cutoff) {
    double mean = directedMean(a, b, boundA, cutoff);
    return mean > cutoff ? BEYOND : Math.max(mean, directedMean(b, a, boundB, cutoff));
  }

  /** Replaces the bound by true distances piece by piece, until their sum is known or too large. */
  private static double directedMean(
      PiecewisePolyline from, PiecewisePolyline to, double totalBound, double cutoff) {
    ClosestVertex closest = new ClosestVertex(to);
    double budget = cutoff * from.count;
    double rest = totalBound;
    double sum = 0;
    for (int piece = 0; piece < from.pieceCount; piece++) {
      // The piece's own bound is dropped first, so that the total is a bound after every vertex.
      rest -= pieceBound(from, piece, to);
      for (int vertex = from.start(piece); vertex < from.end(piece); vertex++) {
        sum += closest.distance(from.cells, vertex * from.stride, 0);
        if (sum + rest > budget) {
          return BEYOND;
        }
      }
    }
    return sum / from.count;
  }

  private static double totalBound(PiecewisePolyline from, PiecewisePolyline to) {
    double sum = 0;
    for (int piece = 0; piece < from.pieceCount; piece++) {
      sum += pieceBound(from, piece, to);
    }
    return sum;
  }

  /** Bounds the sum of the distances from the vertices of one piece. */
  private static double pieceBound(PiecewisePolyline from, int piece, PiecewisePolyline to) {
    int vertices = from.end(piece) - from.start(piece);
    return vertices * Math.sqrt(to.squaredGap(from.centers, piece * from.stride));
  }

  @Override
  public boolean obeysTriangleInequality() {
    return false;
  }
}
