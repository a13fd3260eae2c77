package org.debacl.core.shared;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.Moments;
import org.debacl.core.primitive.Sorting;

/** Points in the space of a {@link ScaledMetric}, numbered from 0. Immutable. */
public final class ScaledPoints {
  final EuclideanSpace space;

  ScaledPoints(EuclideanSpace space) {
    this.space = space;
  }

  public int size() {
    return space.size();
  }

  public int dimension() {
    return space.dimension();
  }

  /** Returns the coordinates, point after point, which must not be changed. */
  public double[] coordinates() {
    return space.coordinates();
  }

  public double coordinate(int point, int axis) {
    return coordinates()[point * dimension() + axis];
  }

  public ScaledPoints select(int[] points) {
    return new ScaledPoints(space.select(points));
  }

  /** Returns the sum of squared differences between two points. */
  public double square(int a, int b) {
    return space.square(a, b);
  }

  /** Converts such a sum to the metric's distance. */
  public double toDistance(double square) {
    return space.toDistance(square);
  }

  /** Returns a number from 0 to 1 that looks random, and on which equal points agree. */
  public double key(int point) {
    return Bits.fraction(space.hash(point));
  }

  /** Returns a share of the points, chosen by value but regardless of their keys. */
  public ScaledPoints sample(double share) {
    return select(
        IntStream.range(0, size())
            .filter(point -> Bits.fraction(Bits.mix(space.hash(point))) < share)
            .toArray());
  }

  /** Returns the axis along which the points have the greatest deviation. */
  public int widestAxis() {
    double[] narrowness = new double[dimension()];
    Arrays.setAll(
        narrowness,
        axis ->
            -Moments.of(
                    IntStream.range(0, size())
                        .mapToDouble(point -> coordinate(point, axis))
                        .toArray())
                .deviation());
    return Sorting.risingOrder(narrowness)[0];
  }

  int compare(int point, ScaledPoints others, int other) {
    for (int axis = 0; axis < dimension(); axis++) {
      if (coordinate(point, axis) != others.coordinate(other, axis)) {
        return coordinate(point, axis) < others.coordinate(other, axis) ? -1 : 1;
      }
    }
    return 0;
  }
}
