package org.debacl.core.component.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debacl.Debacl;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.junit.jupiter.api.Test;

/** Metrics and transforms that one field or another expects, against their definitions. */
class FieldMetricsTest {
  @Property(tries = 20, seed = "1")
  void jaccardAndHammingGiveTheTreesOfTheirMatrices(@ForAll long seed, @ForAll boolean isJaccard) {
    Random random = new Random(seed);
    int columns = 1 + random.nextInt(150);
    double[][] rows = new double[40][];
    Arrays.setAll(
        rows, row -> random.doubles(columns).map(chance -> chance < 0.2 ? 1 : 0).toArray());
    double[][] matrix = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        double differing = 0;
        double either = 0;
        for (int column = 0; column < columns; column++) {
          differing += Math.abs(rows[i][column] - rows[j][column]);
          either += Math.max(rows[i][column], rows[j][column]);
        }
        matrix[i][j] = differing / (isJaccard ? Math.max(1, either) : columns);
      }
    }
    assertThat(heights(fit(isJaccard ? "jaccard" : "hamming", Points.of(rows))))
        .isEqualTo(heights(fit("precomputed", Points.of(matrix))));
  }

  @Test
  void aMatrixMayBeOffByRoundingButNoMore() {
    double[][] exact = {{0, 1, 2}, {1, 0, 1.5}, {2, 1.5, 0}};
    double[][] rounded = {{-1e-7, 1, 2}, {1 + 1e-7, 2e-4, 1.5}, {2, 1.5, 1e-16}};
    assertThat(heights(fit("precomputed", Points.of(rounded))))
        .isEqualTo(heights(fit("precomputed", Points.of(exact))));
    rounded[1][1] = 0.1;
    assertThatThrownBy(() -> fit("precomputed", Points.of(rounded)))
        .hasMessageContaining("itself must be 0");
  }

  @Test
  void headersSayWhichColumnIsTheLatitude() {
    double[] expected =
        heights(fit("haversine", Points.of(new double[][] {{10, 80}, {60, 85}, {61, 170}})));
    Points swapped = Points.of(new double[][] {{80, 10}, {85, 60}, {170, 61}});
    for (String names :
        List.of(
            "longitude,latitude", "Lng,Lat", "decimalLongitude,decimalLatitude", "x,pickup_lat")) {
      Model model = fit("haversine", swapped.withColumnNames(List.of(names.split(","))));
      assertThat(heights(model)).isEqualTo(expected);
      assertThat(heights(Debacl.builder().settings(model.settings()).build().fit(swapped)))
          .isEqualTo(expected);
    }
  }

  @Test
  void arcsinhInvertsSinh() {
    Points raw =
        Points.of(
            new double[][] {{5 * Math.sinh(-2), 150 * Math.sinh(1e-9)}, {0, 150 * Math.sinh(600)}});
    Model model = Debacl.builder().transform("arcsinh:cofactor=5,150").build().fit(raw);
    assertThat(((Points) model.transformedData()).values())
        .containsExactly(new double[] {-2, 1e-9, 0, 600}, within(1e-12));
  }

  private static Model fit(String metric, Points points) {
    return Debacl.builder().k(3).metric(metric).build().fit(points);
  }

  private static double[] heights(Model model) {
    return IntStream.range(0, model.data().rowCount()).mapToDouble(model.tree()::height).toArray();
  }
}
