package org.debacl.core.index;

import java.util.Optional;
import org.debacl.api.Execution;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.core.kernel.Norm;

/** Points under a norm whose keys are the distances themselves. */
public final class NormSpace extends CoordinateSpace {
  private final NormGeometry geometry;
  private final Norm norm;

  private NormSpace(NormGeometry geometry, double[] coordinates, int dimension) {
    super(coordinates, dimension);
    this.geometry = geometry;
    this.norm = geometry.norm();
  }

  /** Returns the space, unless the points are so large that a key could overflow. */
  static Optional<Space> of(NormGeometry geometry, Dataset data) {
    Points points = geometry.points().apply(data);
    double[] values = points.values();
    double largestSafe = Double.MAX_VALUE / 8 / points.columnCount();
    for (double value : values) {
      if (Math.abs(value) > largestSafe) {
        return Optional.empty();
      }
    }
    return Optional.of(new NormSpace(geometry, values, points.columnCount()));
  }

  @Override
  public Norm norm() {
    return norm;
  }

  @Override
  public double toDistance(double key) {
    return key;
  }

  @Override
  public double lastTiedKey(double key) {
    return key;
  }

  @Override
  public NormSpace withCoordinates(double[] stored) {
    return new NormSpace(geometry, stored, dimension);
  }

  @Override
  public double distance(int a, int b) {
    return distance(a, this, b);
  }

  @Override
  public double distance(int point, Space others, int other) {
    double[] theirs = ((NormSpace) others).coordinates;
    return norm.key(coordinates, point * dimension, theirs, other * dimension, dimension);
  }

  @Override
  public NormSpace select(int[] positions) {
    return withCoordinates(coordinatesAt(positions));
  }

  @Override
  public NormSpace prepare(Dataset data, Execution execution) {
    return withCoordinates(coordinatesOfNew(geometry.points().apply(data)));
  }
}
