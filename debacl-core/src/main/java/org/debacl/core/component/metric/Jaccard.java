package org.debacl.core.component.metric;

import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Context;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;

/** The Jaccard distance between the sets of columns in which two rows are not 0. */
public final class Jaccard implements MetricProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "jaccard",
        "Of the columns that are true, or not 0, in either of two rows, the share that are so in only one.");
  }

  @Override
  public Metric create(Arguments arguments) {
    return (training, context) -> {
      Points points = Coordinates.of(training, "jaccard");
      warnOfOtherValues(points, context);
      return new Sets();
    };
  }

  private static void warnOfOtherValues(Points points, Context context) {
    for (int row = 0; row < points.rowCount(); row++) {
      for (int column = 0; column < points.columnCount(); column++) {
        double value = points.get(row, column);
        if (value != 0 && value != 1) {
          context.warn(
              "Row %s holds %s, which 'jaccard' takes as true, like any value but 0. Leave out columns that do not say whether something is present, with --exclude."
                  .formatted(points.sourceRow(row), value));
          return;
        }
      }
    }
  }

  private static final class Sets implements Geometry.Pairwise<long[]> {
    @Override
    public long[] prepare(Dataset data, int row) {
      double[] values = Coordinates.of(data, "jaccard").row(row);
      long[] bits = new long[(values.length + Long.SIZE - 1) / Long.SIZE];
      for (int column = 0; column < values.length; column++) {
        bits[column / Long.SIZE] |= values[column] == 0 ? 0 : 1L << column % Long.SIZE;
      }
      return bits;
    }

    @Override
    public double distance(long[] a, long[] b) {
      int inOne = 0;
      int inEither = 0;
      for (int word = 0; word < a.length; word++) {
        inOne += Long.bitCount(a[word] ^ b[word]);
        inEither += Long.bitCount(a[word] | b[word]);
      }
      return inEither == 0 ? 0 : (double) inOne / inEither;
    }

    @Override
    public boolean obeysTriangleInequality() {
      return true;
    }
  }
}
