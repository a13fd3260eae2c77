package org.debacl.functional.polyline;

/**
 * A polyline indexed for {@link ClosestVertex}: it has {@link Clearances}, and is cut into runs of
 * vertices, each inside a ball around its centroid.
 */
final class PiecewisePolyline extends Polyline {
  private final int pieceLength;

  final int pieceCount;
  final double[] centers;
  final double[] radii;
  final double[] clearances;

  PiecewisePolyline(double[] cells, int stride) {
    super(cells, stride);
    pieceLength = (int) Math.ceil(Math.sqrt(count));
    pieceCount = (count - 1) / pieceLength + 1;
    centers = new double[pieceCount * stride];
    radii = new double[pieceCount];
    for (int piece = 0; piece < pieceCount; piece++) {
      int from = start(piece) * stride;
      int to = end(piece) * stride;
      double[] center = Vertices.centroid(cells, from, to, stride);
      System.arraycopy(center, 0, centers, piece * stride, stride);
      double farthest = 0;
      for (int cell = from; cell < to; cell += stride) {
        double distance = Math.sqrt(Vertices.squaredDistance(cells, cell, center, 0, stride));
        farthest = Math.max(farthest, distance);
      }
      radii[piece] = farthest * Vertices.WIDENING + Vertices.UNDERFLOW;
    }
    clearances = Clearances.of(this);
  }

  /** Returns the first vertex of a piece. */
  int start(int piece) {
    return piece * pieceLength;
  }

  /** Returns the vertex after the last of a piece. */
  int end(int piece) {
    return Math.min(count, start(piece) + pieceLength);
  }
}
