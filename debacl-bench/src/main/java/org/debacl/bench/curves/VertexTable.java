package org.debacl.bench.curves;

import java.util.Arrays;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;

/**
 * Computes max-average-min from its definition, in three dimensions. One pass over the table of
 * squared vertex distances serves both directions, and roots are taken of the minima alone. The
 * inner loop has no branch and reads each axis from an array of its own, so the JIT vectorizes it.
 */
final class VertexTable implements AllPairs.Distance {
  private final double[][][] curves;
  private final double[] columnMinima;

  VertexTable(Curves data) {
    curves = new double[data.rowCount()][][];
    Arrays.setAll(curves, row -> axes(data.get(row)));
    columnMinima = new double[Arrays.stream(curves).mapToInt(c -> c[0].length).max().orElse(0)];
  }

  private static double[][] axes(Curve curve) {
    double[][] axes = new double[curve.dimension()][curve.vertexCount()];
    for (int axis = 0; axis < axes.length; axis++) {
      for (int vertex = 0; vertex < curve.vertexCount(); vertex++) {
        axes[axis][vertex] = curve.get(vertex, axis);
      }
    }
    return axes;
  }

  @Override
  public double between(int rowA, int rowB) {
    double[][] a = curves[rowA];
    double[][] b = curves[rowB];
    Arrays.fill(columnMinima, Double.POSITIVE_INFINITY);
    double sumA = 0;
    for (int i = 0; i < a[0].length; i++) {
      sumA += Math.sqrt(rowMinimum(a[0][i], a[1][i], a[2][i], b));
    }
    double sumB = 0;
    for (int j = 0; j < b[0].length; j++) {
      sumB += Math.sqrt(columnMinima[j]);
    }
    return Math.max(sumA / a[0].length, sumB / b[0].length);
  }

  private double rowMinimum(double x, double y, double z, double[][] curve) {
    double[] xs = curve[0];
    double[] ys = curve[1];
    double[] zs = curve[2];
    double[] minima = columnMinima;
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < xs.length; j++) {
      double dx = x - xs[j];
      double dy = y - ys[j];
      double dz = z - zs[j];
      double squared = dx * dx + dy * dy + dz * dz;
      least = Math.min(least, squared);
      minima[j] = Math.min(minima[j], squared);
    }
    return least;
  }
}
