package org.debacl.functional.polyline;

/**
 * Arithmetic on vertices laid out one after another. A vertex takes {@code stride} cells, at least
 * three, so that the usual dimensions run without a loop; the zeros that pad it change no sum.
 */
final class Vertices {
  static final int MIN_STRIDE = 3;

  /** Exceeds the relative rounding error of any sum over the vertices of a curve. */
  static final double WIDENING = 1 + 1e-6;

  /** Exceeds any distance that is lost when a square underflows. */
  static final double UNDERFLOW = 1e-150;

  private Vertices() {}

  /** Returns the squared distance between the vertices that start at two cells. */
  static double squaredDistance(double[] a, int cellA, double[] b, int cellB, int stride) {
    double x = a[cellA] - b[cellB];
    double y = a[cellA + 1] - b[cellB + 1];
    double z = a[cellA + 2] - b[cellB + 2];
    double sum = x * x + y * y + z * z;
    return stride == MIN_STRIDE ? sum : plusFurtherAxes(sum, a, cellA, b, cellB, stride);
  }

  // Apart, so that the usual case is small enough to be inlined.
  private static double plusFurtherAxes(
      double firstThree, double[] a, int cellA, double[] b, int cellB, int stride) {
    double sum = firstThree;
    for (int axis = MIN_STRIDE; axis < stride; axis++) {
      double difference = a[cellA + axis] - b[cellB + axis];
      sum += difference * difference;
    }
    return sum;
  }

  /** Returns the mean of the vertices in a range of cells. */
  static double[] centroid(double[] cells, int from, int to, int stride) {
    double[] centroid = new double[stride];
    for (int cell = from; cell < to; cell++) {
      centroid[(cell - from) % stride] += cells[cell];
    }
    int count = (to - from) / stride;
    for (int axis = 0; axis < stride; axis++) {
      centroid[axis] /= count;
    }
    return centroid;
  }

  /** Returns max(0, x) without a branch, which the bounds would often mispredict. */
  static double positivePart(double x) {
    return (x + Math.abs(x)) * 0.5;
  }
}
