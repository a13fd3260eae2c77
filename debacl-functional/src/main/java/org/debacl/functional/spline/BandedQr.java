package org.debacl.functional.spline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The QR factors of a banded matrix, in time linear in its rows. The Givens rotations are kept, so
 * that curves on one grid share one factorization.
 */
final class BandedQr {
  private final int width;
  private final int[] order;
  private final int[] starts;
  private final double[] cosines;
  private final double[] sines;

  /** Row i holds R[i][i], R[i][i + 1], ... */
  private final double[][] triangle;

  BandedQr(List<BandRow> rows, int columns) {
    width = rows.stream().mapToInt(row -> row.entries().length).max().orElse(1);
    starts = rows.stream().mapToInt(BandRow::start).toArray();
    // Rows taken from left to right never fill in beyond the band.
    order =
        IntStream.range(0, starts.length)
            .boxed()
            .sorted(Comparator.comparingInt(row -> starts[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    cosines = new double[starts.length * width];
    sines = new double[cosines.length];
    triangle = new double[columns][width];
    Arrays.fill(cosines, 1);
    for (int row : order) {
      absorb(row, Arrays.copyOf(rows.get(row).entries(), width));
    }
  }

  private void absorb(int row, double[] entries) {
    for (int lead = 0; lead < width; lead++) {
      if (entries[lead] == 0) {
        continue;
      }
      double[] upper = triangle[starts[row] + lead];
      double length = length(upper[0], entries[lead]);
      double cosine = upper[0] / length;
      double sine = entries[lead] / length;
      cosines[row * width + lead] = cosine;
      sines[row * width + lead] = sine;
      upper[0] = length;
      for (int i = 1; lead + i < width; i++) {
        double above = upper[i];
        upper[i] = cosine * above + sine * entries[lead + i];
        entries[lead + i] = cosine * entries[lead + i] - sine * above;
      }
    }
  }

  private static double length(double x, double y) {
    double length = Math.sqrt(x * x + y * y);
    return length > 1e-150 && length < 1e150 ? length : StrictMath.hypot(x, y);
  }

  /** Returns the least-squares solution. Rows beyond the given targets aim at 0. */
  double[] solve(double[] targets) {
    double[] solution = new double[triangle.length + width];
    for (int row : order) {
      double target = row < targets.length ? targets[row] : 0;
      for (int lead = 0; lead < width; lead++) {
        double cosine = cosines[row * width + lead];
        double sine = sines[row * width + lead];
        double above = solution[starts[row] + lead];
        solution[starts[row] + lead] = cosine * above + sine * target;
        target = cosine * target - sine * above;
      }
    }
    for (int column = triangle.length - 1; column >= 0; column--) {
      for (int i = 1; i < width; i++) {
        solution[column] -= triangle[column][i] * solution[column + i];
      }
      solution[column] /= triangle[column][0];
    }
    return Arrays.copyOf(solution, triangle.length);
  }

  /** Returns R x, which is as long as the matrix times x but has fewer entries. */
  double[] triangleTimes(double[] vector) {
    double[] product = new double[triangle.length];
    for (int row = 0; row < product.length; row++) {
      for (int i = 0; i < width && row + i < product.length; i++) {
        product[row] += triangle[row][i] * vector[row + i];
      }
    }
    return product;
  }

  double meanPivot() {
    return Arrays.stream(triangle).mapToDouble(row -> row[0]).sum() / triangle.length;
  }

  /** Returns the sum of the leverages of some of the matrix's rows. */
  double leverage(List<BandRow> rows) {
    double[][] inverse = inverseGramBand();
    double sum = 0;
    for (BandRow row : rows) {
      double[] entries = row.entries();
      for (int i = 0; i < entries.length; i++) {
        for (int j = i; j < entries.length; j++) {
          sum += (i == j ? 1 : 2) * entries[i] * entries[j] * inverse[row.start() + i][j - i];
        }
      }
    }
    return sum;
  }

  /** Returns the band of the inverse of R'R, which back substitution gives without the rest. */
  private double[][] inverseGramBand() {
    double[][] inverse = new double[triangle.length + width][width];
    for (int row = triangle.length - 1; row >= 0; row--) {
      double[] upper = triangle[row];
      for (int offset = width - 1; offset >= 0; offset--) {
        double sum = offset == 0 ? 1 / upper[0] : 0;
        for (int i = 1; i < width; i++) {
          sum -= upper[i] * inverse[row + Math.min(i, offset)][Math.abs(i - offset)];
        }
        inverse[row][offset] = sum / upper[0];
      }
    }
    return inverse;
  }
}
