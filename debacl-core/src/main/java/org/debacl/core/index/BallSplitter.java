package org.debacl.core.index;

import java.util.Arrays;
import org.debacl.core.primitive.Sorting;

/** Splits points between two means, so that separate clusters end up in separate balls. */
final class BallSplitter implements Partition.Splitter {
  private static final int SAMPLE_SIZE = 32;
  private static final int MEAN_UPDATES = 2;
  private static final int FEW_POINTS = 16;
  // A point this many times the median square from a leaf's mean is a stray from another cluster.
  private static final double STRAY_SQUARE = 9;

  private final double[] coordinates;
  private final int dimension;
  private final int[] order;

  BallSplitter(EuclideanSpace points, int[] order) {
    this.coordinates = points.coordinates();
    this.dimension = points.dimension();
    this.order = order;
  }

  @Override
  public int split(int from, int to) {
    if (to - from <= BallTree.LEAF_SIZE) {
      return to - from <= FEW_POINTS ? from : splitOffStrays(from, to);
    }
    int[] sample = new int[SAMPLE_SIZE];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = order[Partition.sample(from, to, i, sample.length)];
    }
    double[] first = farthest(sample, mean(sample, 0, sample.length));
    double[] second = farthest(sample, first);
    for (int update = 0; update < MEAN_UPDATES; update++) {
      int middle = divide(sample, 0, sample.length, first, second);
      if (middle > 0 && middle < sample.length) {
        first = mean(sample, 0, middle);
        second = mean(sample, middle, sample.length);
      }
    }
    return Partition.balanced(from, divide(order, from, to, first, second), to, 64);
  }

  /** One stray would swell a leaf's ball until no search could skip it. */
  private int splitOffStrays(int from, int to) {
    double[] center = mean(order, from, to);
    double[] squares = new double[to - from];
    for (int i = 0; i < squares.length; i++) {
      squares[i] = squareTo(order[from + i], center);
    }
    double strays = STRAY_SQUARE * Sorting.median(squares.clone());
    int middle = Partition.moveBelowToFront(order, from, squares, 0, squares.length, strays);
    return middle == to ? from : middle;
  }

  /** Moves the points nearer to the first mean to the front, and returns where they end. */
  private int divide(int[] points, int from, int to, double[] first, double[] second) {
    double[] axis = new double[dimension];
    double[] midpoint = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      axis[i] = second[i] - first[i];
      midpoint[i] = (first[i] + second[i]) / 2;
    }
    double[] sides = new double[to - from];
    for (int i = 0; i < sides.length; i++) {
      sides[i] = along(points[from + i], midpoint, axis);
    }
    return Partition.moveBelowToFront(points, from, sides, 0, sides.length, 0);
  }

  private double along(int point, double[] origin, double[] axis) {
    // Two sums, so that an addition need not wait for the one before.
    int start = point * dimension;
    double even = dimension % 2 == 0 ? 0 : (coordinates[start] - origin[0]) * axis[0];
    double odd = 0;
    for (int i = dimension % 2; i < dimension; i += 2) {
      even += (coordinates[start + i] - origin[i]) * axis[i];
      odd += (coordinates[start + i + 1] - origin[i + 1]) * axis[i + 1];
    }
    return even + odd;
  }

  private double[] farthest(int[] points, double[] origin) {
    int farthest = points[0];
    double greatest = -1;
    for (int point : points) {
      double square = squareTo(point, origin);
      if (square > greatest) {
        greatest = square;
        farthest = point;
      }
    }
    return Arrays.copyOfRange(coordinates, farthest * dimension, (farthest + 1) * dimension);
  }

  double squareTo(int point, double[] origin) {
    return EuclideanSpace.square(coordinates, point * dimension, origin, 0, dimension);
  }

  double[] mean(int[] points, int from, int to) {
    double[] mean = new double[dimension];
    for (int i = from; i < to; i++) {
      add(points[i], mean);
    }
    for (int i = 0; i < dimension; i++) {
      mean[i] /= to - from;
    }
    return mean;
  }

  private void add(int point, double[] sum) {
    for (int i = 0; i < dimension; i++) {
      sum[i] += coordinates[point * dimension + i];
    }
  }
}
