package org.debacl.core.component.metric;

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
  // Matrices from other tools are often asymmetric in their last digits.
  private static final double ASYMMETRY_FROM_ROUNDING = 1e-9;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "precomputed",
        "The data is a square, symmetric matrix of distances. A new row lists its distances to the training rows.");
  }

  @Override
  public Metric create(Arguments arguments) {
    return (training, context) -> new Matrix(checked(Coordinates.of(training, "precomputed")));
  }

  private static Points checked(Points matrix) {
    if (matrix.rowCount() != matrix.columnCount()) {
      throw new InvalidDataException(
          "The distance matrix has "
              + matrix.rowCount()
              + " rows and "
              + matrix.columnCount()
              + " columns. Give a square matrix with no missing cell, or leave out the metric 'precomputed'.");
    }
    for (int row = 0; row < matrix.rowCount(); row++) {
      requireNonNegative(matrix, row);
      if (matrix.get(row, row) != 0) {
        throw new InvalidDataException(
            cell(matrix, row, row) + ". A row's distance to itself must be 0.");
      }
      for (int column = 0; column < row; column++) {
        double distance = matrix.get(row, column);
        if (Math.abs(distance - matrix.get(column, row)) > ASYMMETRY_FROM_ROUNDING * distance) {
          throw new InvalidDataException(
              cell(matrix, row, column)
                  + ", but row "
                  + column
                  + ", column "
                  + row
                  + " is "
                  + matrix.get(column, row)
                  + ". Make the matrix symmetric.");
        }
      }
    }
    return matrix;
  }

  private static void requireNonNegative(Points matrix, int row) {
    for (int column = 0; column < matrix.columnCount(); column++) {
      if (matrix.get(row, column) < 0) {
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

  private record Matrix(Points training) implements Geometry.Pairwise<Line> {
    @Override
    public Line prepare(Dataset data, int row) {
      Points table = Coordinates.of(data, "precomputed");
      requireNonNegative(table, row);
      return new Line(table, row, table.equals(training));
    }

    @Override
    public double distance(Line a, Line b) {
      if (a.isTraining() && b.isTraining()) {
        return Math.min(training.get(a.row(), b.row()), training.get(b.row(), a.row()));
      }
      return a.isTraining() ? b.table().get(b.row(), a.row()) : a.table().get(a.row(), b.row());
    }
  }
}
