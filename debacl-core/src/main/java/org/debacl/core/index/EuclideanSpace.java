package org.debacl.core.index;

import org.debacl.api.Execution;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.spi.Geometry;
import org.debacl.core.kernel.Norm;

/**
 * Points under the Euclidean distance or a rising function of it. Its keys are <em>squares</em>,
 * the sums of squared differences of the stored coordinates, which {@link #toDistance} converts.
 */
public final class EuclideanSpace extends CoordinateSpace {
  // Within 2^±SAFE_EXPONENT neither a sum of squares nor the square of a last bit leaves the range.
  private static final int SAFE_EXPONENT = 440;

  private final Geometry.Embedding embedding;

  private final double unit;

  private EuclideanSpace(
      Geometry.Embedding embedding, double[] coordinates, int dimension, double unit) {
    super(coordinates, dimension);
    this.embedding = embedding;
    this.unit = unit;
  }

  static EuclideanSpace of(Geometry.Embedding embedding, Dataset data) {
    Points points = embedding.embed(data);
    double[] values = points.values();
    double unit = unitFor(values);
    return new EuclideanSpace(embedding, divide(values, unit), points.columnCount(), unit);
  }

  /**
   * Returns a space without points, for those whose nonzero coordinates have these extreme
   * magnitudes.
   */
  public static EuclideanSpace empty(
      Geometry.Embedding embedding, int dimension, double smallest, double largest) {
    return new EuclideanSpace(embedding, new double[0], dimension, unitFor(smallest, largest));
  }

  private static double unitFor(double[] values) {
    double largest = 0;
    double smallest = Double.POSITIVE_INFINITY;
    for (double value : values) {
      double magnitude = Math.abs(value);
      if (magnitude > largest) {
        largest = magnitude;
      }
      if (magnitude < smallest && magnitude > 0) {
        smallest = magnitude;
      }
    }
    return unitFor(smallest, largest);
  }

  /** Returns 1, or the power of two to divide by so that squares stay in range. */
  private static double unitFor(double smallest, double largest) {
    if (Math.getExponent(largest) <= SAFE_EXPONENT
        && Math.getExponent(smallest) >= -SAFE_EXPONENT) {
      return 1;
    }
    return Math.scalb(
        1.0, Math.max(Double.MIN_EXPONENT, Math.getExponent(largest) - SAFE_EXPONENT - 50));
  }

  private static double[] divide(double[] values, double unit) {
    if (unit != 1) {
      for (int i = 0; i < values.length; i++) {
        values[i] /= unit;
      }
    }
    return values;
  }

  @Override
  public Norm norm() {
    return Norm.EUCLIDEAN;
  }

  @Override
  public EuclideanSpace withCoordinates(double[] stored) {
    return new EuclideanSpace(embedding, stored, dimension, unit);
  }

  @Override
  public double distance(int a, int b) {
    return toDistance(square(a, b));
  }

  @Override
  public double distance(int point, Space others, int other) {
    return toDistance(square(point, (EuclideanSpace) others, other));
  }

  @Override
  public void distances(int point, int[] others, int count, double[] out) {
    squares(point, others, count, out);
    for (int i = 0; i < count; i++) {
      out[i] = toDistance(out[i]);
    }
  }

  /** Returns the square between two points. */
  public double square(int a, int b) {
    return square(coordinates, a * dimension, coordinates, b * dimension, dimension);
  }

  /** Returns the square between a point and one of another space under the same metric. */
  public double square(int point, EuclideanSpace others, int other) {
    return square(coordinates, point * dimension, others.coordinates, other * dimension, dimension);
  }

  /** Sets {@code out[i]} to the square between a point and {@code others[i]}. */
  public void squares(int point, int[] others, int count, double[] out) {
    // Two at a time, because each sum must wait for its previous addition.
    for (int i = 0; i < count; i += 2) {
      int next = Math.min(i + 1, count - 1);
      int startA = others[i] * dimension;
      int startB = others[next] * dimension;
      double sumA = 0;
      double sumB = 0;
      for (int axis = 0; axis < dimension; axis++) {
        double coordinate = coordinates[point * dimension + axis];
        double gapA = coordinate - coordinates[startA + axis];
        double gapB = coordinate - coordinates[startB + axis];
        sumA += gapA * gapA;
        sumB += gapB * gapB;
      }
      out[i] = sumA;
      out[next] = sumB;
    }
  }

  static double square(double[] a, int startA, double[] b, int startB, int dimension) {
    double sum = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double gap = a[startA + axis] - b[startB + axis];
      sum += gap * gap;
    }
    return sum;
  }

  @Override
  public double toDistance(double square) {
    return embedding.fromEuclidean(Math.sqrt(square) * unit);
  }

  @Override
  public double lastTiedKey(double square) {
    double distance = toDistance(square);
    long tied = Double.doubleToRawLongBits(square);
    long greatest = Double.doubleToRawLongBits(Double.MAX_VALUE);
    long step = 1;
    boolean galloping = true;
    while (step > 0) {
      if (step <= greatest - tied && toDistance(Double.longBitsToDouble(tied + step)) <= distance) {
        tied += step;
        step = galloping ? 2 * step : step / 2;
      } else {
        galloping = false;
        step /= 2;
      }
    }
    return Double.longBitsToDouble(tied);
  }

  @Override
  public EuclideanSpace select(int[] positions) {
    return withCoordinates(coordinatesAt(positions));
  }

  @Override
  public EuclideanSpace prepare(Dataset data, Execution execution) {
    return withEmbedded(coordinatesOfNew(embedding.embed(data)));
  }

  /** Returns other points under the same metric, given embedded coordinates, which it adopts. */
  public EuclideanSpace withEmbedded(double[] embedded) {
    return withCoordinates(divide(embedded, unit));
  }
}
