package org.debacl.functional.polyline;

/**
 * Finds the distance from points to the closest vertex of one curve. Each search walks downhill
 * from where the last ended, which takes a step or two for a point that has moved little. Only if
 * the walk ends outside that vertex's clearance are the curve's other pieces searched.
 */
final class ClosestVertex {
  private final PiecewisePolyline curve;
  private int vertex = -1;
  private int direction = 1;

  ClosestVertex(PiecewisePolyline curve) {
    this.curve = curve;
  }

  /** Returns the distance, or any value up to {@code enough} if the distance is no greater. */
  double distance(double[] points, int cell, double enough) {
    int next = vertex + direction;
    if (next > 0 && next < curve.count - 1) {
      // Curves that run side by side mostly advance in step.
      double squared = squared(points, cell, next);
      double distance = Math.sqrt(squared);
      if (squared <= squared(points, cell, next - 1)
          && squared <= squared(points, cell, next + 1)
          && distance <= curve.clearances[next]) {
        vertex = next;
        return distance;
      }
    }
    return walk(points, cell, enough);
  }

  private double walk(double[] points, int cell, double enough) {
    if (vertex < 0) {
      int last = curve.count - 1;
      direction = squared(points, cell, 0) <= squared(points, cell, last) ? 1 : -1;
      vertex = direction > 0 ? 0 : last;
    }
    int start = vertex;
    double least = descend(points, cell, squared(points, cell, start));
    if (vertex == start) {
      direction = -direction;
      least = descend(points, cell, least);
      direction = vertex == start ? -direction : direction;
    }
    double distance = Math.sqrt(least);
    return distance <= curve.clearances[vertex] || distance <= enough
        ? distance
        : searchPieces(points, cell, distance);
  }

  private double descend(double[] points, int cell, double squaredHere) {
    double least = squaredHere;
    for (int next = vertex + direction; next >= 0 && next < curve.count; next += direction) {
      double squared = squared(points, cell, next);
      if (squared >= least) {
        break;
      }
      least = squared;
      vertex = next;
    }
    return least;
  }

  private double searchPieces(double[] points, int cell, double known) {
    double least = squared(points, cell, vertex);
    double distance = known;
    for (int piece = 0; piece < curve.pieceCount; piece++) {
      double range = distance * Vertices.WIDENING + curve.radii[piece];
      double toCenter =
          Vertices.squaredDistance(points, cell, curve.centers, piece * curve.stride, curve.stride);
      if (toCenter <= range * range) {
        for (int other = curve.start(piece); other < curve.end(piece); other++) {
          double squared = squared(points, cell, other);
          if (squared < least) {
            least = squared;
            vertex = other;
          }
        }
        distance = Math.sqrt(least);
      }
    }
    return distance;
  }

  private double squared(double[] points, int cell, int to) {
    return Vertices.squaredDistance(points, cell, curve.cells, to * curve.stride, curve.stride);
  }
}
