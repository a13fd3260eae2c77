package org.debacl.plot.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The leading principal components of a table, by power iteration on a sample of its rows. */
final class PrincipalComponents {
  private static final int SAMPLE_CELLS = 500_000;
  private static final int MIN_SAMPLE_ROWS = 200;
  private static final int MAX_ITERATIONS = 100;
  private static final double NEGLIGIBLE = 1e-12;

  private final Table table;
  private final double[] mean;

  /** Centered, and divided by {@link #unit} so that squares stay within the range of a double. */
  private final double[][] sample;

  private final double unit;

  private PrincipalComponents(Table table) {
    this.table = table;
    int width = table.names().size();
    int count = Math.min(table.vertexCount(), Math.max(MIN_SAMPLE_ROWS, SAMPLE_CELLS / width));
    sample = new double[count][width];
    mean = new double[width];
    double[] weights =
        IntStream.range(0, count)
            .map(i -> Thinning.spread(i, count, table.vertexCount()))
            .mapToDouble(table.weights())
            .toArray();
    double total = Math.max(Double.MIN_NORMAL, DoubleStream.of(weights).sum());
    double largest = Double.MIN_NORMAL;
    for (int column = 0; column < width; column++) {
      // Measuring from the first value makes a constant column exactly 0.
      double origin = table.cells().get(0, column);
      double offset = 0;
      for (int i = 0; i < count; i++) {
        int vertex = Thinning.spread(i, count, table.vertexCount());
        sample[i][column] = table.cells().get(vertex, column) - origin;
        offset += sample[i][column] * (weights[i] / total);
      }
      mean[column] = origin + offset;
      for (int i = 0; i < count; i++) {
        sample[i][column] = (sample[i][column] - offset) * Math.sqrt(weights[i] / total);
        largest = Math.max(largest, Math.abs(sample[i][column]));
      }
    }
    unit = largest;
    for (double[] row : sample) {
      Arrays.setAll(row, column -> row[column] / unit);
    }
  }

  /** Returns the scores on the first components, each named with its share of the variance. */
  static List<Column> of(Table table, int count) {
    PrincipalComponents analysis = new PrincipalComponents(table);
    double total = analysis.sumOfSquares();
    List<Column> scores = new ArrayList<>();
    for (int component = 1; component <= count; component++) {
      double before = analysis.sumOfSquares();
      double[] direction =
          before > NEGLIGIBLE * total
              ? analysis.removeLeadingDirection(component)
              : new double[table.names().size()];
      long percent = total == 0 ? 0 : Math.round(100 * (before - analysis.sumOfSquares()) / total);
      scores.add(Column.of("PC " + component + " (" + percent + "%)", analysis.scores(direction)));
    }
    return scores;
  }

  private double sumOfSquares() {
    return Arrays.stream(sample).mapToDouble(row -> dot(row, row)).sum();
  }

  private double[] removeLeadingDirection(int seed) {
    double[] direction = new SplittableRandom(seed).doubles(mean.length, -1, 1).toArray();
    normalize(direction);
    double agreement = 0;
    for (int i = 0; i < MAX_ITERATIONS && agreement < 1 - NEGLIGIBLE; i++) {
      double[] next = new double[direction.length];
      for (double[] row : sample) {
        addMultiple(next, dot(row, direction), row);
      }
      normalize(next);
      agreement = dot(next, direction);
      direction = next;
    }
    for (double[] row : sample) {
      addMultiple(row, -dot(row, direction), direction);
    }
    return direction;
  }

  private double[] scores(double[] direction) {
    double[] scores = new double[table.vertexCount()];
    for (int vertex = 0; vertex < scores.length; vertex++) {
      for (int column = 0; column < mean.length; column++) {
        scores[vertex] += (table.cells().get(vertex, column) - mean[column]) * direction[column];
      }
    }
    return scores;
  }

  /** Scales to length 1, with the sign that makes the largest entry positive. */
  private static void normalize(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      largest = Math.abs(entry) > Math.abs(largest) ? entry : largest;
    }
    double length = Math.copySign(Math.sqrt(dot(vector, vector)), largest);
    Arrays.setAll(vector, i -> length == 0 ? 0 : vector[i] / length);
  }

  private static void addMultiple(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
