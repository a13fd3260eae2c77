package org.debacl.functional.spline;

import java.util.function.DoubleUnaryOperator;

/** Finds where a falling function on (0, infinity) crosses zero, by fitting hyperbolas to it. */
final class RationalRoot {
  private static final int MAX_STEPS = 100;
  private static final double LEAP = 25;

  private record Probe(double x, double y) {}

  private RationalRoot() {}

  /** Returns a point, reached from the guess, where the function is within a tolerance of 0. */
  static double find(
      DoubleUnaryOperator function,
      double guess,
      double valueAtZero,
      double valueAtInfinity,
      double tolerance) {
    Probe left = new Probe(0, valueAtZero);
    Probe right = new Probe(Double.POSITIVE_INFINITY, valueAtInfinity);
    boolean leftHasMoved = false;
    boolean rightHasMoved = false;
    double x = guess;
    for (int step = 0; step < MAX_STEPS; step++) {
      Probe probe = new Probe(x, function.applyAsDouble(x));
      if (Math.abs(probe.y()) < tolerance) {
        return x;
      }
      // A probe on the flat stretch at either end says nothing of the shape, so leap away from it.
      if (!rightHasMoved && probe.y() - right.y() <= tolerance) {
        x = x / LEAP > left.x() ? x / LEAP : 0.9 * left.x() + 0.1 * x;
      } else if (!leftHasMoved && left.y() - probe.y() <= tolerance) {
        rightHasMoved |= probe.y() < 0;
        x = x * LEAP < right.x() ? x * LEAP : 0.9 * right.x() + 0.1 * x;
      } else {
        rightHasMoved |= probe.y() < 0;
        leftHasMoved |= probe.y() > 0;
        x = hyperbolaRoot(left, probe, right);
      }
      if (probe.y() < 0) {
        right = probe;
      } else {
        left = probe;
      }
      if (!(x > left.x() && x < right.x())) {
        // Rounding has broken the function's fall.
        x = Double.isInfinite(right.x()) ? left.x() * LEAP : (left.x() + right.x()) / 2;
      }
    }
    return Double.isInfinite(right.x()) ? x : right.x();
  }

  /** Returns the root of the function (ux + v) / (x + w) through three probes. */
  private static double hyperbolaRoot(Probe a, Probe b, Probe c) {
    double weightA = a.y() * (b.y() - c.y());
    double weightB = b.y() * (c.y() - a.y());
    double weightC = c.y() * (a.y() - b.y());
    if (Double.isInfinite(c.x())) {
      return -(a.x() * weightB + b.x() * weightA) / weightC;
    }
    return -(b.x() * c.x() * weightA + a.x() * c.x() * weightB + a.x() * b.x() * weightC)
        / (a.x() * weightA + b.x() * weightB + c.x() * weightC);
  }
}
