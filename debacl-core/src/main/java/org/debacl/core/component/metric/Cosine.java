package org.debacl.core.component.metric;

import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;

/** One minus the cosine, computed as half the squared chord between unit vectors. */
public final class Cosine implements MetricProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of("cosine", "One minus the cosine of the angle between two rows.");
  }

  @Override
  public Metric create(Arguments arguments) {
    return (FixedMetric) columnCount -> new UnitSphere();
  }

  private static final class UnitSphere implements Geometry.Embedding {
    @Override
    public Points embed(Dataset data) {
      Points points = Coordinates.of(data, "cosine");
      double[] values = points.values();
      int columns = points.columnCount();
      for (int row = 0; row < points.rowCount(); row++) {
        if (!normalize(values, row * columns, (row + 1) * columns)) {
          throw new InvalidDataException(
              "Row "
                  + data.sourceRow(row)
                  + " is all zeros, so it has no direction for the metric 'cosine'."
                  + " Remove the row or choose another metric.");
        }
      }
      return Points.wrap(values, columns);
    }

    private static boolean normalize(double[] values, int from, int to) {
      double largest = 0;
      for (int i = from; i < to; i++) {
        largest = Math.max(largest, Math.abs(values[i]));
      }
      // Dividing by the largest first keeps squares in range, and makes multiples of a row equal.
      double squares = 0;
      for (int i = from; i < to; i++) {
        values[i] /= largest;
        squares += values[i] * values[i];
      }
      double length = Math.sqrt(squares);
      for (int i = from; i < to; i++) {
        values[i] /= length;
      }
      return largest > 0;
    }

    @Override
    public double fromEuclidean(double chord) {
      return chord * chord / 2;
    }
  }
}
