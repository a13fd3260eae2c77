package org.debacl.api.data;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.debacl.api.InvalidDataException;
import org.jspecify.annotations.Nullable;

/**
 * A polyline of one or more vertices, perhaps with a time for each. Immutable; curves are equal
 * when their vertices and times are.
 */
public final class Curve {
  private final double[] coordinates;
  private final int dimension;
  private final double[] times;

  private Curve(double[] coordinates, int dimension, double[] times) {
    this.coordinates = coordinates;
    this.dimension = dimension;
    this.times = times;
  }

  /**
   * Copies the vertices.
   *
   * @throws InvalidDataException if there are none, their lengths differ or a value is not finite
   */
  public static Curve of(double[][] vertices) {
    requireVertices(vertices.length);
    Points points = Points.of(vertices);
    return new Curve(points.values(), points.columnCount(), new double[0]);
  }

  /**
   * Copies coordinates laid out vertex after vertex, with the checks of {@link #of(double[][])}.
   */
  public static Curve of(double[] coordinates, int dimension) {
    requireVertices(coordinates.length);
    return new Curve(Points.wrap(coordinates, dimension).values(), dimension, new double[0]);
  }

  private static void requireVertices(int count) {
    if (count == 0) {
      throw new InvalidDataException(
          "The curve has no vertices. Remove it or give it at least one.");
    }
  }

  /** Returns a copy with a finite time for each vertex. Times may repeat but never fall. */
  public Curve withTimes(double[] vertexTimes) {
    double[] copy = vertexTimes.clone();
    if (copy.length != vertexCount()) {
      throw new InvalidDataException(
          copy.length + " times were given for " + vertexCount() + " vertices. Give one for each.");
    }
    for (int vertex = 0; vertex < copy.length; vertex++) {
      if (!Double.isFinite(copy[vertex]) || (vertex > 0 && copy[vertex] < copy[vertex - 1])) {
        throw new InvalidDataException(
            "Vertex "
                + vertex
                + " has time "
                + copy[vertex]
                + ". Give finite times that never fall.");
      }
    }
    return new Curve(coordinates, dimension, copy);
  }

  /** Returns the number of vertices, at least 1. */
  public int vertexCount() {
    return coordinates.length / dimension;
  }

  /** Returns the number of coordinates of each vertex. */
  public int dimension() {
    return dimension;
  }

  /** Returns one coordinate of one vertex. */
  public double get(int vertex, int axis) {
    return coordinates[vertex * dimension + Objects.checkIndex(axis, dimension)];
  }

  /** Returns a copy of the coordinates, vertex after vertex. */
  public double[] coordinates() {
    return coordinates.clone();
  }

  /** Returns a copy of the times, if the curve has them. */
  public Optional<double[]> times() {
    return times.length == 0 ? Optional.empty() : Optional.of(times.clone());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Curve curve
        && dimension == curve.dimension
        && Arrays.equals(coordinates, curve.coordinates)
        && Arrays.equals(times, curve.times);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coordinates);
  }
}
