package org.debacl.functional.polyline;

import java.util.Arrays;

/**
 * A polyline with, for each vertex, the box around those within a band of it. In a banded walk the
 * same vertex of an equally long curve is linked to something in that box, which is Keogh's bound.
 */
final class Envelope extends Polyline {
  private final double[] lows;
  private final double[] highs;

  /** Keeps no boxes if each would be that of the whole curve. */
  Envelope(double[] cells, int stride, int band) {
    super(cells, stride);
    lows = new double[band < count ? cells.length : 0];
    highs = new double[lows.length];
    Arrays.fill(lows, Double.POSITIVE_INFINITY);
    Arrays.fill(highs, Double.NEGATIVE_INFINITY);
    for (int cell = 0; cell < lows.length; cell++) {
      int last = Math.min(count - 1, cell / stride + band);
      for (int vertex = Math.max(0, cell / stride - band); vertex <= last; vertex++) {
        double value = cells[vertex * stride + cell % stride];
        lows[cell] = Math.min(lows[cell], value);
        highs[cell] = Math.max(highs[cell], value);
      }
    }
  }

  /** Bounds the squared distance from another curve's vertex to any that it may be linked to. */
  double squaredGapTo(Polyline other, int vertex) {
    if (lows.length != other.cells.length) {
      return squaredGap(other.cells, vertex * stride);
    }
    double sum = 0;
    for (int cell = vertex * stride; cell < (vertex + 1) * stride; cell++) {
      double gap =
          Vertices.positivePart(lows[cell] - other.cells[cell])
              + Vertices.positivePart(other.cells[cell] - highs[cell]);
      sum += gap * gap;
    }
    return sum;
  }
}
