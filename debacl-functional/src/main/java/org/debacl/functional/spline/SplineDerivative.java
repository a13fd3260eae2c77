package org.debacl.functional.spline;

import java.util.Arrays;
import java.util.List;
import org.debacl.functional.Samples;

/**
 * Maps values at fixed times to a vector whose Euclidean norm is the L2 norm of a derivative of
 * their spline, exactly. Time is counted in mean steps.
 */
public final class SplineDerivative {
  /** The highest derivative that the splines have. */
  public static final int MAX_ORDER = 4;

  private final SplineFit fit;
  private final BandedQr norm;

  private SplineDerivative(SplineBasis basis, Samples design, int order) {
    List<BandRow> roughness = basis.roughness(order);
    this.fit = new SplineFit(basis, design);
    this.norm = new BandedQr(roughness, basis.size());
  }

  /** Uses the not-a-knot spline through every sample. There must be more times than the order. */
  public static SplineDerivative interpolating(Samples design, int order) {
    return new SplineDerivative(
        SplineBasis.interpolating(degree(order), design.positions()), design, order);
  }

  /** Uses the least-squares spline whose inner knots divide the samples evenly. */
  public static SplineDerivative regressing(Samples design, int order, int innerKnots) {
    double[] positions = design.positions();
    int last = positions.length - 1;
    double[] breaks = new double[innerKnots + 2];
    Arrays.setAll(
        breaks,
        knot -> {
          double index = (double) knot * last / (innerKnots + 1);
          int below = (int) index;
          double gap = positions[Math.min(below + 1, last)] - positions[below];
          return positions[below] + (index - below) * gap;
        });
    return new SplineDerivative(new SplineBasis(degree(order), breaks), design, order);
  }

  /** Returns the number of times that keeps {@link #regressing} well conditioned. */
  public static long timesNeeded(int order, int innerKnots) {
    return 2L * innerKnots + degree(order) + 1;
  }

  /** Cubic, or quintic where a cubic's derivative would not be continuous. */
  private static int degree(int order) {
    return order <= 2 ? 3 : 5;
  }

  /** Returns the vector, which is linear in the values. */
  public double[] embed(double[] values) {
    return norm.triangleTimes(fit.relativeCoefficients(values));
  }
}
