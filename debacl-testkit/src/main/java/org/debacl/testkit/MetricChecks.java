package org.debacl.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.spi.Context;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.Metric;

/** What the search relies on, but cannot afford to check. */
final class MetricChecks {
  private static final double ROUNDING = 1e-9;

  private MetricChecks() {}

  static void check(Metric metric, Dataset data) {
    Context context = ReadyContext.of(Points.of(new double[][] {{0}, {1}})).context();
    if (metric.fit(data, context) instanceof Geometry.Pairwise<?> pairwise) {
      check(pairwise, data);
    }
  }

  private static <R> void check(Geometry.Pairwise<R> geometry, Dataset data) {
    List<R> rows =
        IntStream.range(0, data.rowCount()).mapToObj(row -> geometry.prepare(data, row)).toList();
    double[][] distances =
        rows.stream()
            .map(a -> rows.stream().mapToDouble(b -> geometry.distance(a, b)).toArray())
            .toArray(double[][]::new);
    for (int a = 0; a < rows.size(); a++) {
      assertThat(distances[a][a]).as("from row %s to itself", a).isZero();
      for (int b = 0; b < a; b++) {
        double distance = distances[a][b];
        assertThat(distances[b][a])
            .as("between rows %s and %s, the other way", a, b)
            .isEqualTo(distance);
        assertThat(geometry.distance(rows.get(a), rows.get(b), distance))
            .as("between rows %s and %s, at the limit", a, b)
            .isEqualTo(distance);
        assertThat(geometry.distance(rows.get(a), rows.get(b), distance / 2))
            .as("between rows %s and %s, beyond the limit", a, b)
            .matches(found -> found > distance / 2 || found == distance);
        for (int via = 0; via < rows.size() && geometry.obeysTriangleInequality(); via++) {
          assertThat(distance * (1 - ROUNDING))
              .as("the triangle inequality from row %s through %s to %s", a, via, b)
              .isLessThanOrEqualTo(distances[a][via] + distances[via][b]);
        }
      }
    }
  }
}
