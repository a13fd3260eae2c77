package org.debacl.functional.polyline;

/**
 * Finds how near a vertex a point must be for a local search to be trusted. If the point is within
 * the vertex's <em>clearance</em>, and neither adjacent vertex is closer, then no vertex is closer.
 * On a smooth curve the clearance is about the radius of curvature.
 *
 * <p>With the vertex at the origin, let v be the point, e an adjacent vertex and f any other on
 * that side, with parts a along e and p across it. As e is no closer, v.e is at most e.e / 2, so
 * for a &gt; 0, v.f is at most a|e| / 2 + |v|p. And f is closer only if v.f exceeds f.f / 2, which
 * takes |v| &gt; (f.f - a|e|) / 2p. In any case it takes |v| &gt; |f| / 2.
 */
final class Clearances {
  /** The work is quadratic, so longer curves go without. */
  private static final int MAX_VERTICES = 2048;

  /** Within this many steps, the margin of {@link Vertices#WIDENING} outweighs all rounding. */
  private static final double MAX_STEPS = 1000;

  private Clearances() {}

  /** Returns each vertex's clearance, which may be 0. */
  static double[] of(Polyline curve) {
    double[] clearances = new double[curve.count];
    for (int vertex = 0; vertex < curve.count && curve.count <= MAX_VERTICES; vertex++) {
      double ahead = along(curve, vertex, 1, Double.POSITIVE_INFINITY);
      clearances[vertex] = along(curve, vertex, -1, ahead);
    }
    return clearances;
  }

  /** Lowers a clearance to what the vertices on one side allow. */
  private static double along(Polyline curve, int vertex, int side, double known) {
    int adjacent = vertex + side;
    if (adjacent < 0 || adjacent >= curve.count) {
      return known;
    }
    double step = Math.sqrt(curve.squaredDistance(vertex, curve, adjacent));
    double clearance = known;
    for (int other = adjacent + side; other >= 0 && other < curve.count; other += side) {
      double squared = curve.squaredDistance(vertex, curve, other);
      double chord = Math.sqrt(squared);
      if (Math.min(step, chord) < Vertices.UNDERFLOW) {
        return 0;
      }
      double allowed = chord / (2 * Vertices.WIDENING);
      if (allowed < clearance) {
        double along = dot(curve, vertex, adjacent, other) / step;
        if (along > 0) {
          double across = Math.sqrt(squared * Vertices.WIDENING - along * along);
          double byAngle = (squared / Vertices.WIDENING - along * step) / (2 * across);
          allowed = Math.max(allowed, Math.min(byAngle, MAX_STEPS * Math.min(step, chord)));
        }
        clearance = Math.min(clearance, allowed);
      }
    }
    return clearance;
  }

  private static double dot(Polyline curve, int origin, int first, int second) {
    double sum = 0;
    for (int axis = 0; axis < curve.stride; axis++) {
      double base = curve.cells[origin * curve.stride + axis];
      sum +=
          (curve.cells[first * curve.stride + axis] - base)
              * (curve.cells[second * curve.stride + axis] - base);
    }
    return sum;
  }
}
