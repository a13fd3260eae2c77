package org.debacl.core.component.metric;

import org.debacl.api.data.Dataset;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;

/** The Hamming distance, as a share of the columns. */
public final class Hamming implements MetricProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of("hamming", "The share of the columns in which two rows differ.");
  }

  @Override
  public Metric create(Arguments arguments) {
    return (training, context) -> new Differences();
  }

  private static final class Differences implements Geometry.Pairwise<double[]> {
    @Override
    public double[] prepare(Dataset data, int row) {
      return Coordinates.of(data, "hamming").row(row);
    }

    @Override
    public double distance(double[] a, double[] b) {
      int count = 0;
      for (int column = 0; column < a.length; column++) {
        count += a[column] == b[column] ? 0 : 1;
      }
      return (double) count / a.length;
    }

    @Override
    public boolean obeysTriangleInequality() {
      return true;
    }
  }
}
