package org.debacl.functional.spline;

import java.util.Arrays;
import java.util.List;
import org.debacl.functional.Samples;

/**
 * Dierckx's smoothing spline, the method of FITPACK. Knots are added until least squares leaves no
 * more than a target sum of squared residuals; then the jumps of the third derivative are penalized
 * until the sum is back up at the target, to within 0.1%.
 *
 * <p>The result depends on the path of both searches, so their schedules are those of SciPy's
 * {@code UnivariateSpline}, whose fits this one reproduces.
 */
public final class AdaptiveSpline {
  private static final double RELATIVE_TOLERANCE = 1e-3;

  private final Samples samples;
  private final double target;
  private final double tolerance;

  private AdaptiveSpline(Samples samples, double target) {
    this.samples = samples;
    this.target = target;
    this.tolerance = RELATIVE_TOLERANCE * target;
  }

  /**
   * Returns the fitted values. The axes share their knots and the target; a curve that one cubic
   * fits more closely gets that cubic. The squares of the values must be in range.
   */
  public static Samples smooth(Samples samples, double target) {
    return samples.size() <= 4 || target <= 0 ? samples : new AdaptiveSpline(samples, target).fit();
  }

  private Samples fit() {
    KnotPlacement knots = new KnotPlacement(samples.positions());
    Samples fitted = new SplineFit(knots.basis(), samples).smooth(samples);
    double cubicExcess = excess(fitted);
    if (cubicExcess < tolerance || Double.isInfinite(target)) {
      return fitted;
    }
    // SciPy first has room for half as many knots as samples, 8 of them at the ends. When that is
    // used up, it starts again from a batch of one.
    int pause = samples.size() / 2 - 8;
    int batch = 1;
    double excess = cubicExcess;
    while (excess >= tolerance && knots.innerKnotCount() < knots.capacity()) {
      int limit = knots.innerKnotCount() < pause ? pause : knots.capacity();
      knots.add(Math.min(batch, limit - knots.innerKnotCount()), squaredResiduals(fitted));
      fitted = new SplineFit(knots.basis(), samples).smooth(samples);
      double gain = excess - excess(fitted);
      excess = excess(fitted);
      batch = knots.innerKnotCount() == pause ? 1 : nextBatch(batch, excess, gain);
    }
    return excess > -tolerance ? fitted : relaxed(knots.basis(), cubicExcess, excess);
  }

  /** Estimates the knots still needed from the gain of the last batch, within a factor of two. */
  private int nextBatch(int batch, double excess, double gain) {
    int needed = gain > tolerance ? (int) (batch * excess / gain) : 2 * batch;
    return Math.min(Math.min(2 * batch, samples.size()), Math.max(needed, Math.max(batch / 2, 1)));
  }

  private Samples relaxed(SplineBasis basis, double cubicExcess, double unpenalizedExcess) {
    List<BandRow> jumps = basis.jumps();
    double pieceLength = (samples.size() - 1.0) / basis.pieceCount();
    double unit = pieceLength * pieceLength * pieceLength / 6;
    double looseness =
        RationalRoot.find(
            p -> excess(new SplineFit(basis, samples, jumps, unit / p).smooth(samples)),
            1 / new SplineFit(basis, samples).meanPivot(),
            cubicExcess,
            unpenalizedExcess,
            tolerance);
    return new SplineFit(basis, samples, jumps, unit / looseness).smooth(samples);
  }

  private double excess(Samples fitted) {
    return Arrays.stream(squaredResiduals(fitted)).sum() - target;
  }

  private double[] squaredResiduals(Samples fitted) {
    double[] squares = new double[samples.size()];
    for (int axis = 0; axis < samples.means().length; axis++) {
      for (int sample = 0; sample < squares.length; sample++) {
        double residual = fitted.means()[axis][sample] - samples.means()[axis][sample];
        squares[sample] += samples.counts()[sample] * residual * residual;
      }
    }
    return squares;
  }
}
