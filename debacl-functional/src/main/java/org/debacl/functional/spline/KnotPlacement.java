package org.debacl.functional.spline;

import java.util.ArrayList;
import java.util.List;

/** The pieces of a cubic spline, refined by halving those that fit worst. */
final class KnotPlacement {
  private final double[] positions;
  private final List<Piece> pieces = new ArrayList<>();

  /** The samples from first to last, of which the ends are knots, and their squared residuals. */
  private record Piece(int first, int last, double misfit) {
    int innerCount() {
      return last - first - 1;
    }

    Piece part(int from, int to) {
      return new Piece(from, to, misfit * (to - from - 1) / innerCount());
    }
  }

  KnotPlacement(double[] positions) {
    this.positions = positions;
    pieces.add(new Piece(0, positions.length - 1, 0));
  }

  int innerKnotCount() {
    return pieces.size() - 1;
  }

  /** Returns the number of inner knots with which the spline passes through every sample. */
  int capacity() {
    return Math.max(0, positions.length - 4);
  }

  SplineBasis basis() {
    if (innerKnotCount() == capacity()) {
      return SplineBasis.interpolating(3, positions);
    }
    double[] breaks = new double[pieces.size() + 1];
    for (int piece = 0; piece < pieces.size(); piece++) {
      breaks[piece + 1] = positions[pieces.get(piece).last()];
    }
    return new SplineBasis(3, breaks);
  }

  /** Adds knots, each at the middle sample of the piece with the most squared residuals. */
  void add(int count, double[] squaredResiduals) {
    pieces.replaceAll(piece -> measured(piece, squaredResiduals));
    for (int added = 0; added < count; added++) {
      int worst = worstDivisiblePiece();
      Piece piece = pieces.get(worst);
      int middle = piece.first() + piece.innerCount() / 2 + 1;
      pieces.set(worst, piece.part(piece.first(), middle));
      pieces.add(worst + 1, piece.part(middle, piece.last()));
    }
  }

  private Piece measured(Piece piece, double[] squaredResiduals) {
    double misfit = 0;
    for (int sample = piece.first(); sample <= piece.last(); sample++) {
      boolean isKnot = sample == piece.first() || sample == piece.last();
      boolean isShared = isKnot && sample > 0 && sample < positions.length - 1;
      misfit += squaredResiduals[sample] / (isShared ? 2 : 1);
    }
    return new Piece(piece.first(), piece.last(), misfit);
  }

  private int worstDivisiblePiece() {
    int worst = -1;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (piece.innerCount() > 0 && (worst < 0 || piece.misfit() > pieces.get(worst).misfit())) {
        worst = i;
      }
    }
    return worst;
  }
}
