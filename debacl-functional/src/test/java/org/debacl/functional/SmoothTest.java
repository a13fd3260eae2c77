package org.debacl.functional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmoothTest {
  private static final Curve UNEVEN = Fixture.series(GridMetricsTest.TIMES, GridMetricsTest.VALUES);

  @Test
  void lambdaGivesTheFitOfScipysMakeSmoothingSpline() {
    double[] expected = {
      1.373576265,
      1.856488357,
      2.708689410,
      3.134139785,
      4.500954766,
      5.170503328,
      5.515996471,
      6.736618677,
      5.548881911,
      2.708234920,
      1.985983190,
      -0.740067081
    };
    assertThat(smooth("lambda=0.7", UNEVEN)).containsExactly(expected, within(1e-8));
  }

  @Test
  void rssGivesTheFitOfScipysUnivariateSpline() {
    double[] expected = {
      1.201347937,
      1.984060083,
      3.025285167,
      3.141646181,
      3.550808359,
      4.941961256,
      5.690622807,
      8.936274949,
      4.033117464,
      1.990856231,
      3.003643065,
      -0.999623500
    };
    assertThat(smooth("rss=4", UNEVEN)).containsExactly(expected, within(1e-8));
  }

  @Property(tries = 200, seed = "5")
  void rssIsMetWithRepeatedTimesInAnyDimension(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 1 + random.nextInt(60);
    int dimension = 1 + random.nextInt(3);
    double[] times =
        random.ints(count, 0, 1 + random.nextInt(500)).sorted().asDoubleStream().toArray();
    Curve curve =
        Curve.of(random.doubles((long) count * dimension).toArray(), dimension).withTimes(times);
    double least = rss("rss=0", curve);
    double greatest = rss("rss=1e300", curve);
    double target = least + Math.pow(random.nextDouble(), 3) * (greatest - least);
    assertThat(rss("rss=" + target, curve)).isCloseTo(target, within(1e-3 * target + 1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 3.5, 8, 11.9, 12})
  void dfIsTheTraceOfTheSmoother(double df) {
    assertThat(trace("df=" + df, GridMetricsTest.TIMES)).isCloseTo(df, within(1e-5));
  }

  @Test
  void extremeLambdasInterpolateOrDrawALine() {
    assertThat(smooth("lambda=1e-300", UNEVEN))
        .containsExactly(GridMetricsTest.VALUES, within(1e-9));
    assertThat(trace("lambda=1e300", GridMetricsTest.TIMES)).isCloseTo(2, within(1e-5));
  }

  @Test
  void crossValidationMinimizesItsScoreInAnyRowOrderAndScale() {
    double[][] rows = Fixture.waves(new Random(6), 30, 40);
    double lambda = chosenLambda(rows);
    assertThat(score(rows, lambda))
        .isLessThan(score(rows, lambda * 2))
        .isLessThan(score(rows, lambda / 2));
    assertThat(chosenLambda(Fixture.scaled(Fixture.reversed(rows), 1e170))).isEqualTo(lambda);
    assertThat(chosenLambda(Fixture.scaled(rows, 1e-170))).isEqualTo(lambda);
    assertThat(((Points) Fixture.transformed("smooth", Points.of(rows))).values())
        .isEqualTo(
            ((Points) Fixture.transformed("smooth:lambda=" + lambda, Points.of(rows))).values());
  }

  @ParameterizedTest
  @ValueSource(strings = {"smooth", "smooth:rss=1", "smooth:df=4", "smooth:lambda=1"})
  void shortCurvesStayAndRepeatedTimesAreAveraged(String spec) {
    Curve point = Curve.of(new double[] {7}, 1);
    double[] times = {0, 0, 1};
    Curves smooth =
        (Curves)
            Fixture.transformed(
                spec, Fixture.curves(point, Fixture.series(times, 1, 3, 5), UNEVEN));
    assertThat(smooth.get(0)).isEqualTo(point);
    assertThat(smooth.get(1)).isEqualTo(Fixture.series(times, 2, 2, 5));
    assertThat(smooth.ids()).containsExactly("c0", "c1", "c2");
  }

  @Test
  void aGivenGridReachesTheNextStep() {
    Points smooth =
        (Points) Fixture.transformed("smooth:df=2,times=1,2", Points.of(new double[1][3]));
    assertThat(smooth.columnNames()).containsExactly("1", "1.5", "2");
  }

  @Test
  void twoAmountsAreRefused() {
    assertThatThrownBy(() -> smooth("rss=1,df=3", UNEVEN))
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContaining("Keep one");
  }

  private static double chosenLambda(double[][] rows) {
    Fixture fixture = new Fixture();
    assertThat(fixture.transform("smooth", Points.of(rows))).isNotNull();
    return (Double) fixture.resolved.get("lambda");
  }

  private static double score(double[][] rows, double lambda) {
    double freedom = rows[0].length - trace("lambda=" + lambda, Numbers.counting(rows[0].length));
    return Arrays.stream(rows).mapToDouble(row -> rss("lambda=" + lambda, Curve.of(row, 1))).sum()
        / (freedom * freedom);
  }

  private static double trace(String amount, double[] times) {
    double trace = 0;
    for (int i = 0; i < times.length; i++) {
      double[] impulse = new double[times.length];
      impulse[i] = 1;
      trace += smooth(amount, Fixture.series(times, impulse))[i];
    }
    return trace;
  }

  private static double rss(String amount, Curve curve) {
    double[] fitted = smooth(amount, curve);
    double[] raw = curve.coordinates();
    return IntStream.range(0, raw.length).mapToDouble(i -> Math.pow(raw[i] - fitted[i], 2)).sum();
  }

  private static double[] smooth(String amount, Curve curve) {
    return Fixture.transformed("smooth:" + amount, curve).coordinates();
  }
}
