package org.debacl.functional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridMetricsTest {
  static final double[] TIMES = {0, 0.5, 1.5, 2, 3.5, 4, 4.25, 6, 7, 9, 9.5, 11};
  static final double[] VALUES = {1, 2.5, 2, 4, 3, 6, 5, 9, 4, 2, 3, -1};

  @Property(tries = 60, seed = "3")
  void l2IsTheTrapezoidRuleAndPcaWithAllComponentsEqualsIt(@ForAll long seed) {
    Random random = new Random(seed);
    double[] times = random.doubles(2 + random.nextInt(12), -5, 30).sorted().toArray();
    int dimension = 1 + random.nextInt(3);
    Curve[] curves = new Curve[2 + random.nextInt(30)];
    Arrays.setAll(
        curves,
        i ->
            Curve.of(random.doubles((long) times.length * dimension).toArray(), dimension)
                .withTimes(times));
    double integral = 0;
    for (int i = 1; i < times.length; i++) {
      for (int axis = 0; axis < dimension; axis++) {
        double before = curves[0].get(i - 1, axis) - curves[1].get(i - 1, axis);
        double after = curves[0].get(i, axis) - curves[1].get(i, axis);
        integral += (times[i] - times[i - 1]) * (before * before + after * after) / 2;
      }
    }
    for (String metric : List.of("l2", "pca:components=99")) {
      assertThat(Fixture.distance(metric, Fixture.curves(curves), 0, 1))
          .isCloseTo(Math.sqrt(integral), withinPercentage(1e-7));
    }
  }

  @Test
  void theGridComesFromTheParameterOrTheNamesOrCounting() {
    Points table = Points.of(new double[][] {{0, 0, 0}, {2, 0, 0}});
    Points named = table.withColumnNames(List.of("20", "2", "1e0"));
    assertThat(Fixture.distance("l2", table, 0, 1)).isCloseTo(Math.sqrt(2), within(1e-12));
    assertThat(Fixture.distance("l2", named, 0, 1)).isCloseTo(6, within(1e-12));
    assertThat(Fixture.distance("l2:times=0,8,9", named, 0, 1)).isCloseTo(4, within(1e-12));
    assertThat(Fixture.distance("l2:times=0,4", named, 0, 1)).isCloseTo(2, within(1e-12));
    assertThatThrownBy(() -> new Fixture().metric("l2:times=0,1,2,3", table))
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContaining("4 values for 3 columns");
  }

  /** The norms are from SciPy's make_interp_spline and quad. */
  @ParameterizedTest
  @CsvSource({"1,11.877081171070", "2,35.852853476542", "3,228.452778311321", "4,628.223122012264"})
  void derivativesAreThoseOfTheInterpolatingSpline(int order, double norm) {
    Curves data = Fixture.curves(Fixture.series(TIMES, VALUES), polynomial(order - 1));
    assertThat(Fixture.distance("derivative:order=" + order, data, 0, 1))
        .isCloseTo(norm, withinPercentage(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ",knots=0", ",knots=4"})
  void everySplineReproducesACubic(String knots) {
    Curves data = Fixture.curves(polynomial(3), polynomial(0));
    assertThat(Fixture.distance("derivative:order=2" + knots, data, 0, 1))
        .isCloseTo(Math.sqrt(12 * 11 * 11 * 11), withinPercentage(1e-9));
  }

  @Test
  void twoTimesHaveASlopeButNoCurvature() {
    Points table = Points.of(new double[][] {{0, 3}, {5, 5}});
    assertThat(Fixture.distance("derivative", table, 0, 1)).isCloseTo(3, within(1e-12));
    assertThatThrownBy(() -> new Fixture().metric("derivative:order=2", table))
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContainingAll("3 different times", "row 0");
    assertThatThrownBy(() -> new Fixture().metric("derivative:knots=1", table))
        .hasMessageContaining("fewer knots");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 9})
  void pcaKeepsTheDirectionOfGreatestVariance(int columns) {
    double[][] rows = new double[4][columns];
    for (int row = 0; row < rows.length; row++) {
      rows[row][0] = row % 2;
      rows[row][1] = row < 2 ? 0 : 10;
      rows[row][2] = 1000;
    }
    Points table = Points.of(rows);
    assertThat(Fixture.distance("pca:components=1", table, 0, 1)).isCloseTo(0, within(1e-12));
    assertThat(Fixture.distance("pca:components=1", table, 0, 3)).isCloseTo(10, within(1e-12));
    Fixture fixture = new Fixture();
    fixture.metric("pca", table);
    assertThat(fixture.warnings).singleElement().asString().contains("the 2 in which");
    assertThat(Fixture.distance("pca", Points.of(new double[3][columns]), 0, 1)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"l2,40", "derivative:order=2,40", "pca,40", "pca,8"})
  void neitherRowOrderNorScaleChangesABit(String metric, int count) {
    double[][] rows = Fixture.waves(new Random(4), count, 15);
    double distance = Fixture.distance(metric, Points.of(rows), 0, 1);
    for (double scale : new double[] {1, 0x1p565, 0x1p-565}) {
      Points changed = Points.of(Fixture.scaled(Fixture.reversed(rows), scale));
      assertThat(Fixture.distance(metric, changed, count - 1, count - 2))
          .isEqualTo(distance * scale);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"l2", "derivative", "pca"})
  void curvesOffTheGridAreRefusedWithTheRemedy(String metric) {
    Curve first = Fixture.series(new double[] {0, 1, 2}, 1, 2, 3);
    Curve point = Curve.of(new double[] {1}, 1);
    for (Curve other : List.of(point, first.withTimes(new double[] {0, 1, 3}))) {
      assertThatThrownBy(() -> new Fixture().metric(metric, Fixture.curves(first, other)))
          .isInstanceOf(InvalidDataException.class)
          .hasMessageContainingAll("curve 'c1'", "--transform resample");
    }
    assertThatThrownBy(() -> new Fixture().metric(metric, Fixture.curves(point, point)))
        .hasMessageContainingAll("curve 'c0'", "2 different times");
  }

  private static Curve polynomial(int degree) {
    return Fixture.series(TIMES, Arrays.stream(TIMES).map(t -> Math.pow(t, degree)).toArray());
  }
}
