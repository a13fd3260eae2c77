package org.debacl.functional.embedding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.internal.Weights;
import org.debacl.functional.Numbers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The directions of greatest variance of some vectors, the same bit for bit in any row order. */
final class PrincipalComponents {
  /** A variance below this share of the greatest is rounding error. */
  private static final double NEGLIGIBLE = 1e-14;

  private final double[] mean;
  private final List<double[]> directions;

  private PrincipalComponents(double[] mean, List<double[]> directions) {
    this.mean = mean;
    this.directions = directions;
  }

  /** Finds as many directions as are wanted and have any variance. */
  static PrincipalComponents of(
      double[][] vectors, Weights given, int wanted, Execution execution) {
    // Sorting fixes the order of every sum over rows.
    int[] order =
        IntStream.range(0, vectors.length)
            .boxed()
            .sorted(
                Comparator.<Integer, double[]>comparing(row -> vectors[row], Arrays::compare)
                    .thenComparingDouble(given::get))
            .mapToInt(Integer::intValue)
            .toArray();
    double[][] rows = IntStream.of(order).mapToObj(row -> vectors[row]).toArray(double[][]::new);
    Weights rowWeights = given.select(order);
    double[] mean = mean(rows, rowWeights);
    Arrays.setAll(
        rows, row -> Numbers.scaled(difference(rows[row], mean), Math.sqrt(rowWeights.get(row))));
    double scale =
        Numbers.unitScale(
            Numbers.magnitude(Arrays.stream(rows).mapToDouble(Numbers::magnitude).toArray()));
    Arrays.setAll(rows, row -> Numbers.scaled(rows[row], scale));
    double[][] columns = new double[mean.length][rows.length];
    for (int column = 0; column < columns.length; column++) {
      for (int row = 0; row < rows.length; row++) {
        columns[column][row] = rows[row][column];
      }
    }
    if (columns.length <= rows.length) {
      return new PrincipalComponents(mean, leadingEigenvectors(columns, wanted, execution));
    }
    // With few long curves, the small problem is the one whose solutions weight the rows.
    List<double[]> directions = new ArrayList<>();
    for (double[] weights : leadingEigenvectors(rows, wanted, execution)) {
      double[] direction = Arrays.stream(columns).mapToDouble(c -> dot(c, weights)).toArray();
      directions.add(Numbers.scaled(direction, 1 / Math.sqrt(dot(direction, direction))));
    }
    return new PrincipalComponents(mean, directions);
  }

  int count() {
    return directions.size();
  }

  /** Returns a vector's scores; a single 0 if there are no directions. */
  double[] scores(double[] vector) {
    double[] centered = difference(vector, mean);
    return directions.isEmpty()
        ? new double[1]
        : directions.stream().mapToDouble(direction -> dot(direction, centered)).toArray();
  }

  /** A running mean cannot overflow, and is exact for a constant column. */
  private static double[] mean(double[][] rows, Weights weights) {
    double[] mean = new double[rows[0].length];
    double soFar = 0;
    for (int row = 0; row < rows.length; row++) {
      soFar += weights.get(row);
      for (int column = 0; column < mean.length; column++) {
        mean[column] += (rows[row][column] - mean[column]) / (soFar / weights.get(row));
      }
    }
    return mean;
  }

  /** Decomposes the matrix of the vectors' dot products. */
  private static List<double[]> leadingEigenvectors(
      double[][] vectors, int wanted, Execution execution) {
    int size = vectors.length;
    DMatrixRMaj products = new DMatrixRMaj(size, size);
    execution.forEachRange(
        "principal components",
        size,
        1,
        () ->
            (from, to) -> {
              for (int other = from; other < size; other++) {
                double product = dot(vectors[from], vectors[other]);
                products.set(from, other, product);
                products.set(other, from, product);
              }
            });
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(products)) {
      throw new InvalidDataException(
          "The principal components of these curves did not converge. Use the metric l2.");
    }
    double[] variances =
        IntStream.range(0, size).mapToDouble(i -> eigen.getEigenvalue(i).real).toArray();
    double floor = NEGLIGIBLE * Numbers.magnitude(variances);
    return IntStream.range(0, size)
        .filter(i -> variances[i] > floor)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -variances[i]))
        .limit(wanted)
        .map(i -> Objects.requireNonNull(eigen.getEigenVector(i)).data)
        .toList();
  }

  private static double[] difference(double[] a, double[] b) {
    double[] difference = new double[a.length];
    Arrays.setAll(difference, i -> a[i] - b[i]);
    return difference;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
