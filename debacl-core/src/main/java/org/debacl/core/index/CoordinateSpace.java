package org.debacl.core.index;

import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Points;
import org.debacl.core.kernel.Kernels;
import org.debacl.core.kernel.Norm;
import org.debacl.core.primitive.Bits;

/** Points under a {@link Norm}. Searches work on its keys, which {@link #toDistance} converts. */
public abstract sealed class CoordinateSpace implements Space permits EuclideanSpace, NormSpace {
  final double[] coordinates;
  final int dimension;

  CoordinateSpace(double[] coordinates, int dimension) {
    this.coordinates = coordinates;
    this.dimension = dimension;
  }

  /** Returns how keys are made. */
  public abstract Norm norm();

  /** Converts a key to the metric's distance. */
  public abstract double toDistance(double key);

  /** Returns the greatest key with the same distance as this one: ties are decided on distances. */
  public abstract double lastTiedKey(double key);

  /** Returns other points, given as stored coordinates, under the same metric. */
  public abstract CoordinateSpace withCoordinates(double[] stored);

  @Override
  public final int size() {
    return coordinates.length / dimension;
  }

  /** Returns the number of coordinates of a point. */
  public final int dimension() {
    return dimension;
  }

  /** Returns the stored coordinates, point after point, which must not be changed. */
  public final double[] coordinates() {
    return coordinates;
  }

  /** Returns the coordinates column by column, padded for the kernels. */
  final double[][] columns() {
    int size = size();
    double[][] columns = new double[dimension][size + Kernels.OVERRUN];
    for (int axis = 0; axis < dimension; axis++) {
      copyStrided(coordinates, axis, dimension, columns[axis], 0, 1);
    }
    return columns;
  }

  /** Returns the points in columns such as {@link #columns} gives, perhaps rearranged. */
  final CoordinateSpace withColumns(double[][] columns) {
    double[] stored = new double[coordinates.length];
    for (int axis = 0; axis < dimension; axis++) {
      copyStrided(columns[axis], 0, 1, stored, axis, dimension);
    }
    return withCoordinates(stored);
  }

  private void copyStrided(
      double[] source, int from, int step, double[] target, int to, int targetStep) {
    for (int point = size() - 1; point >= 0; point--) {
      target[to + point * targetStep] = source[from + point * step];
    }
  }

  final double[] coordinatesAt(int[] positions) {
    double[] selected = new double[positions.length * dimension];
    for (int i = 0; i < positions.length; i++) {
      System.arraycopy(coordinates, positions[i] * dimension, selected, i * dimension, dimension);
    }
    return selected;
  }

  final double[] coordinatesOfNew(Points points) {
    if (points.columnCount() != dimension) {
      throw new InvalidDataException(
          "The new rows have "
              + points.columnCount()
              + " coordinates, but the training rows have "
              + dimension
              + ". Give the same columns.");
    }
    return points.values();
  }

  @Override
  public final long hash(int position) {
    return Bits.hash(coordinates, position * dimension, dimension);
  }

  @Override
  public final boolean areEqual(int a, int b) {
    for (int axis = 0; axis < dimension; axis++) {
      if (coordinates[a * dimension + axis] != coordinates[b * dimension + axis]) {
        return false;
      }
    }
    return true;
  }
}
