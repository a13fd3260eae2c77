package org.debacl.functional.spline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The B-splines of one degree whose pieces meet at given breaks, the two ends among them. */
final class SplineBasis {
  // The three-point Gauss rule on [0, 1], which is exact for the square of a quadratic.
  private static final double[] GAUSS_NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
  private static final double[] GAUSS_WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  private final int degree;
  private final double[] breaks;

  SplineBasis(int degree, double[] breaks) {
    this.degree = degree;
    this.breaks = breaks;
  }

  /**
   * Returns the not-a-knot basis of an odd degree, with one function for each position. Too few
   * positions for that degree get the polynomials that they determine.
   */
  static SplineBasis interpolating(int degree, double[] positions) {
    int last = positions.length - 1;
    if (last <= degree) {
      return new SplineBasis(last, new double[] {positions[0], positions[last]});
    }
    double[] breaks = Arrays.copyOfRange(positions, degree / 2, positions.length - degree / 2);
    breaks[0] = positions[0];
    breaks[breaks.length - 1] = positions[last];
    return new SplineBasis(degree, breaks);
  }

  int size() {
    return pieceCount() + degree;
  }

  int pieceCount() {
    return breaks.length - 1;
  }

  /** Returns the row that takes coefficients to the spline's value at a position. */
  BandRow valueAt(double position) {
    int found = Arrays.binarySearch(breaks, position);
    int piece = found >= 0 ? found : -found - 2;
    return derivativeAt(position, Math.min(piece, pieceCount() - 1), 0);
  }

  /**
   * Returns rows whose products with the coefficients have, as their sum of squares, the integral
   * of a squared derivative. The derivative's degree must be at most 2.
   */
  List<BandRow> roughness(int order) {
    List<BandRow> rows = new ArrayList<>();
    for (int piece = 0; piece < pieceCount(); piece++) {
      double length = breaks[piece + 1] - breaks[piece];
      for (int node = 0; node < GAUSS_NODES.length; node++) {
        rows.add(
            derivativeAt(breaks[piece] + length * GAUSS_NODES[node], piece, order)
                .times(Math.sqrt(length * GAUSS_WEIGHTS[node])));
      }
    }
    return rows;
  }

  /** Returns a row for each inner break: the jump of the highest derivative there. */
  List<BandRow> jumps() {
    List<BandRow> rows = new ArrayList<>();
    for (int piece = 1; piece < pieceCount(); piece++) {
      double[] jump =
          Arrays.copyOf(derivativeAt(breaks[piece], piece - 1, degree).entries(), degree + 2);
      double[] after = derivativeAt(breaks[piece], piece, degree).entries();
      for (int i = 0; i <= degree; i++) {
        jump[i + 1] -= after[i];
      }
      rows.add(new BandRow(piece - 1, jump));
    }
    return rows;
  }

  /** The Cox-de Boor recurrence, whose last {@code order} steps differentiate. */
  private BandRow derivativeAt(double position, int piece, int order) {
    double[] values = new double[degree + 1];
    values[0] = 1;
    for (int step = 1; step <= degree; step++) {
      boolean differentiates = step > degree - order;
      double carried = 0;
      for (int i = 0; i < step; i++) {
        double left = breaks[Math.max(0, piece + i + 1 - step)];
        double right = breaks[Math.min(pieceCount(), piece + i + 1)];
        double share = values[i] / (right - left);
        values[i] = carried + share * (differentiates ? -step : right - position);
        carried = share * (differentiates ? step : position - left);
      }
      values[step] = carried;
    }
    return new BandRow(piece, values);
  }
}
