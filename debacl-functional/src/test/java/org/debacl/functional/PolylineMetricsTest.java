package org.debacl.functional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debacl.Debacl;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Items;
import org.debacl.api.data.Points;
import org.debacl.api.model.Pipeline;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.Neighbors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolylineMetricsTest {
  @Property(tries = 150, seed = "1")
  void distancesAreAsDefinedAndNoLimitHidesOne(@ForAll long seed) {
    List<double[][]> curves = RandomCurves.of(new Random(seed), 6);
    for (String metric : Definitions.METRICS) {
      Curves data = RandomCurves.dataset(curves, 1);
      check(metric, (Geometry.Pairwise<?>) new Fixture().metric(metric, data), data, curves);
    }
  }

  private static <R> void check(
      String metric, Geometry.Pairwise<R> geometry, Curves data, List<double[][]> curves) {
    List<R> rows =
        IntStream.range(0, curves.size()).mapToObj(i -> geometry.prepare(data, i)).toList();
    // Only mdf computes new vertices, which round as the coordinates do.
    double tolerance = metric.startsWith("mdf") ? 1e-11 + 1e-14 * Math.abs(curves.get(0)[0][0]) : 0;
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < rows.size(); j++) {
        R a = rows.get(i);
        R b = rows.get(j);
        double distance = geometry.distance(a, b);
        assertThat(distance)
            .as(metric)
            .isCloseTo(
                Definitions.distance(metric, curves.get(i), curves.get(j)), within(tolerance))
            .isEqualTo(geometry.distance(b, a))
            .isEqualTo(geometry.distance(a, b, distance))
            .isEqualTo(geometry.distance(a, b, 1.3 * distance));
        for (double limit : new double[] {Math.nextDown(distance), distance / 2 - 1e-9}) {
          assertThat(geometry.distance(a, b, limit)).as(metric).isGreaterThan(limit);
        }
      }
    }
  }

  @Property(tries = 9, seed = "2")
  void theSearchFindsTheRadiiOfAllPairsAtAnyScale(@ForAll long seed) {
    Random random = new Random(seed);
    double scale = new double[] {1, 0x1p565, 0x1p-565}[random.nextInt(3)];
    List<double[][]> curves = RandomCurves.of(random, 60);
    for (String metric : Definitions.METRICS) {
      Pipeline pipeline = Debacl.builder().k(5).metric(metric).build();
      Neighbors plain = pipeline.neighbors(RandomCurves.dataset(curves, 1));
      Neighbors scaled = pipeline.neighbors(RandomCurves.dataset(curves, scale));
      for (int row : IntStream.range(0, curves.size()).toArray()) {
        double[] sorted =
            IntStream.range(0, curves.size())
                .mapToDouble(j -> plain.distance(row, j))
                .sorted()
                .toArray();
        assertThat(scaled.around(row).radius()).as(metric).isEqualTo(sorted[4] * scale);
      }
    }
  }

  /** Enough curves for several leaves of sketches, in bundles that lie far from the origin. */
  @ParameterizedTest
  @CsvSource({"mdf,0", "mdf:points=7,1e9", "mdf:points=2,0", "mdf:direction=kept,1e4"})
  void sketchesHideNoNeighbor(String metric, double offset) {
    Random random = new Random(metric.length());
    List<Curve> curves = new ArrayList<>(List.of(Curve.of(new double[][] {{1e30, 0, 0}})));
    for (int row = 0; row < 1300; row++) {
      // Parallel lines make the bound equal the distance, and a lattice makes ties.
      double[][] line = new double[2][3];
      for (int axis = 0; axis < 3; axis++) {
        line[row % 2][axis] = offset + 0.1 * random.nextInt(9);
        line[1 - row % 2][axis] =
            line[row % 2][axis]
                + (axis == row % 3 ? 2 : -2)
                + (row % 5 == 0 ? random.nextDouble() : 0);
      }
      curves.add(Curve.of(line));
    }
    Neighbors neighbors = Debacl.builder().k(9).metric(metric).build().neighbors(Curves.of(curves));
    for (int row : IntStream.range(0, curves.size() / 3).map(i -> 3 * i).toArray()) {
      double[] distances =
          IntStream.range(0, curves.size())
              .mapToDouble(other -> neighbors.distance(row, other))
              .toArray();
      double radius = DoubleStream.of(distances).sorted().toArray()[8];
      int[] within = {0};
      neighbors.around(row).forEachWithin(radius, (other, distance, copies) -> within[0] += copies);
      assertThat(neighbors.radius(row)).isEqualTo(radius);
      assertThat(within[0])
          .isEqualTo(DoubleStream.of(distances).filter(distance -> distance <= radius).count());
    }
  }

  @ParameterizedTest
  @CsvSource({"hausdorff,5", "max-average-min,2.5", "mdf,2.5", "frechet,5", "dtw,5"})
  void aSinglePointIsACurveEvenBesideAHugeOne(String metric, double expected) {
    Curves data =
        Fixture.curves(
            Curve.of(new double[][] {{0, 0}}),
            Curve.of(new double[][] {{0, 0}, {3, 4}}),
            Curve.of(new double[][] {{1e170, 0}}));
    assertThat(Fixture.distance(metric, data, 0, 1)).isCloseTo(expected, within(1e-12));
  }

  @Test
  void tableRowsAreGraphsForShapesAndSequencesForWalks() {
    Points peaks = Points.of(new double[][] {{0, 9, 0, 0}, {0, 0, 9, 0}});
    assertThat(Fixture.distance("hausdorff", peaks, 0, 1)).isEqualTo(1);
    assertThat(Fixture.distance("hausdorff:times=0,6", peaks, 0, 1)).isEqualTo(2);
    assertThat(Fixture.distance("frechet", peaks, 0, 1)).isZero();
    assertThat(Fixture.distance("dtw:band=1", peaks, 0, 1)).isZero();
    assertThat(Fixture.distance("dtw:band=0", peaks, 0, 1)).isEqualTo(18);
  }

  @Test
  void aTableInLongFormDrawsAWarning() {
    Fixture fixture = new Fixture();
    fixture.metric("mdf", Points.of(new double[2][3]).withColumnNames(List.of("id", "x", "y")));
    assertThat(fixture.warnings).singleElement().asString().contains("--curve-id");
  }

  @Test
  void unsuitableRowsAreRefusedByName() {
    Curves flat = Fixture.curves(Curve.of(new double[][] {{0, 0}}));
    Geometry.Pairwise<?> geometry = (Geometry.Pairwise<?>) new Fixture().metric("hausdorff", flat);
    assertThatThrownBy(() -> geometry.prepare(Fixture.curves(Curve.of(new double[1][3])), 0))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContainingAll("curve 'c0'", "dimension 2");
    assertThatThrownBy(
            () -> geometry.prepare(Fixture.curves(Curve.of(new double[] {1e200, 0}, 2)), 0))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContainingAll("curve 'c0'", "units");
    assertThatThrownBy(() -> new Fixture().metric("dtw", Items.of(List.of("a"))))
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContaining("Give Curves");
    assertThatThrownBy(() -> new Fixture().metric("mdf:times=0,1", flat))
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContaining("--curve-time");
  }
}
