package org.debacl.core.component.metric;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;

/** Reads distances from the data, which is their matrix. */
public final class Precomputed implements MetricProvider {
  // One minus a similarity in float32 is off by this share of a typical distance, and less.
  private static final double ROUNDING = 1e-4;

  // A distance computed as the root of a difference of squares has the root of that error at 0.
  private static final double ROUNDING_ON_THE_DIAGONAL = 3e-3;
  private static final int SAMPLED_CELLS = 4099;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "precomputed",
        "The data is a square, symmetric matrix of distances. A new row lists its distances to the training rows.");
  }

  @Override
  public Metric create(Arguments arguments) {
    return (training, context) -> checked(Coordinates.of(training, "precomputed"));
  }

  private static Matrix checked(Points matrix) {
    if (matrix.rowCount() != matrix.columnCount()
        && matrix.sourceRowCount() != matrix.columnCount()) {
      throw new InvalidDataException(
          "The distance matrix has "
              + matrix.rowCount()
              + " rows and "
              + matrix.columnCount()
              + " columns. Give a square matrix with no missing cell, or leave out the metric 'precomputed'.");
    }
    // A subset of the rows still has the columns of all.
    boolean isSquare = matrix.rowCount() == matrix.columnCount();
    int[] columns =
        IntStream.range(0, matrix.rowCount())
            .map(row -> isSquare ? row : matrix.sourceRow(row))
            .toArray();
    double typical = typicalDistance(matrix);
    for (int row = 0; row < matrix.rowCount(); row++) {
      requireNonNegative(matrix, row, typical);
      if (matrix.get(row, columns[row]) > ROUNDING_ON_THE_DIAGONAL * typical) {
        throw new InvalidDataException(
            cell(matrix, row, columns[row])
                + ". A row's distance to itself must be 0; if these are similarities, give one minus them.");
      }
      for (int column = 0; column < row; column++) {
        double distance = matrix.get(row, columns[column]);
        if (Math.abs(distance - matrix.get(column, columns[row]))
            > ROUNDING * Math.max(distance, typical)) {
          throw new InvalidDataException(
              cell(matrix, row, columns[column])
                  + ", but row "
                  + column
                  + ", column "
                  + row
                  + " is "
                  + matrix.get(column, columns[row])
                  + ". Make the matrix symmetric.");
        }
      }
    }
    return new Matrix(matrix, columns, typical);
  }

  /** Returns the median of a sample of the positive cells off the diagonal, or 0 if it has none. */
  private static double typicalDistance(Points matrix) {
    int size = matrix.rowCount();
    long cells = (long) size * size;
    double[] sample =
        LongStream.range(0, Math.min(cells, SAMPLED_CELLS))
            .map(i -> i * cells / Math.min(cells, SAMPLED_CELLS))
            .filter(cell -> cell / size != cell % size)
            .mapToDouble(cell -> matrix.get((int) (cell / size), (int) (cell % size)))
            .filter(distance -> distance > 0)
            .sorted()
            .toArray();
    return sample.length == 0 ? 0 : sample[sample.length / 2];
  }

  private static void requireNonNegative(Points matrix, int row, double typical) {
    for (int column = 0; column < matrix.columnCount(); column++) {
      if (matrix.get(row, column) < -ROUNDING * typical) {
        throw new InvalidDataException(
            cell(matrix, row, column) + ". Distances cannot be negative.");
      }
    }
  }

  private static String cell(Points matrix, int row, int column) {
    return "In the distance matrix, row "
        + row
        + ", column "
        + column
        + " (from 0) is "
        + matrix.get(row, column);
  }

  private record Line(Points table, int row, boolean isTraining) {}

  private record Matrix(Points training, int[] columns, double typical)
      implements Geometry.Pairwise<Line> {
    @Override
    public Line prepare(Dataset data, int row) {
      Points table = Coordinates.of(data, "precomputed");
      requireNonNegative(table, row, typical);
      return new Line(table, row, table.equals(training));
    }

    @Override
    public double distance(Line a, Line b) {
      return Math.max(0, listed(a, b));
    }

    private double listed(Line a, Line b) {
      if (a.isTraining() && b.isTraining()) {
        return a.row() == b.row()
            ? 0
            : Math.min(
                training.get(a.row(), columns[b.row()]), training.get(b.row(), columns[a.row()]));
      }
      return a.isTraining()
          ? b.table().get(b.row(), columns[a.row()])
          : a.table().get(a.row(), columns[b.row()]);
    }
  }
}
