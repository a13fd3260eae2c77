package org.debacl.functional.spline;

import java.util.List;
import org.debacl.functional.Samples;

/**
 * The cubic smoothing spline with a knot at every time: the function f that minimizes the residual
 * sum of squares plus lambda times the integral of f'' squared.
 */
public final class NaturalSpline {
  /** With fewer distinct times, the spline passes through all their means. */
  public static final int MIN_TIMES = 3;

  // Lambda for times counted in mean steps. Beyond this range the fit no longer changes.
  private static final double LEAST_LAMBDA = 1e-24;
  private static final double GREATEST_LAMBDA_PER_SIZE4 = 1e6;

  /** Below this, rounding swamps the degrees of freedom. */
  private static final double LEAST_SEARCHED_LAMBDA = 1e-10;

  private static final int BISECTIONS = 36;

  private final Samples design;
  private final SplineBasis basis;
  private final List<BandRow> roughness;
  private final double greatestLambda;

  /** Sets up splines at the times of these samples, at least {@link #MIN_TIMES}. */
  public NaturalSpline(Samples design) {
    this.design = design;
    this.basis = new SplineBasis(3, design.positions());
    this.roughness = basis.roughness(2);
    this.greatestLambda = GREATEST_LAMBDA_PER_SIZE4 * StrictMath.pow(design.size(), 4);
  }

  /** Returns the fit with this lambda, in the units of the times. */
  public SplineFit withLambda(double lambda) {
    double step = design.step();
    return fit(Math.max(LEAST_LAMBDA, Math.min(greatestLambda, lambda / step / step / step)));
  }

  /** Returns the fit with these degrees of freedom, or the nearest that the times allow. */
  public SplineFit withDegreesOfFreedom(double target) {
    if (target >= design.size()) {
      return fit(LEAST_LAMBDA);
    }
    double low = LEAST_SEARCHED_LAMBDA;
    double high = greatestLambda;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = Math.sqrt(low * high);
      if (fit(middle).degreesOfFreedom() > target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return fit(high);
  }

  private SplineFit fit(double lambdaInSteps) {
    return new SplineFit(basis, design, roughness, Math.sqrt(lambdaInSteps));
  }
}
