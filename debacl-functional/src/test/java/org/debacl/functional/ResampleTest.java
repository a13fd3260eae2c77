package org.debacl.functional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResampleTest {
  private static final Curve EARLY = Fixture.series(new double[] {0, 2, 2, 4}, 0, 1, 3, 6);
  private static final Curve LATE = Fixture.series(new double[] {1, 3}, 10, 30);

  @ParameterizedTest
  @ValueSource(doubles = {1, 0x1p565, 0x1p-565})
  void polylinesGoByArcLength(double scale) {
    Curve corner = Curve.of(Fixture.scaled(new double[][] {{0, 0}, {1, 0}, {1, 0}, {1, 3}}, scale));
    assertThat(Fixture.transformed("resample:points=3", corner))
        .isEqualTo(Curve.of(Fixture.scaled(new double[][] {{0, 0}, {1, 1}, {1, 3}}, scale)));
  }

  @Test
  void aSinglePointIsRepeated() {
    assertThat(Fixture.transformed("resample", Curve.of(new double[] {1, 2}, 2)).coordinates())
        .containsExactly(1, 2, 1, 2);
  }

  @Test
  void seriesGoOntoTheTimeRangeThatTheyShare() {
    Fixture fixture = new Fixture();
    Curves data = Fixture.curves(EARLY, LATE);
    Curves resampled = (Curves) fixture.transform("resample:points=3", data).apply(data);
    double[] times = {1, 2, 3};
    assertThat(resampled.get(0)).isEqualTo(Fixture.series(times, 1, 2, 4));
    assertThat(resampled.get(1)).isEqualTo(Fixture.series(times, 10, 20, 30));
    assertThat(fixture.resolved)
        .isEqualTo(Map.of("points", 3, "by", "time", "from", 1.0, "to", 3.0));
  }

  @Test
  void aCurveStandsStillBeyondItsEnds() {
    assertThat(Fixture.transformed("resample:points=5,from=0,to=4", LATE).coordinates())
        .containsExactly(10, 10, 20, 30, 30);
  }

  @Test
  void durationForgetsTheTimes() {
    assertThat(Fixture.transformed("resample:points=3,by=duration", EARLY))
        .isEqualTo(Curve.of(new double[] {0, 2, 6}, 1));
  }

  @Test
  void aTableIsNamedByItsNewGrid() {
    Points table = Points.of(new double[][] {{0, 1, 7}});
    Points resampled = (Points) Fixture.transformed("resample:times=0,1,3", table);
    assertThat(resampled.columnNames()).containsExactly("0", "1.5", "3");
    assertThat(resampled.row(0)).containsExactly(0, 2.5, 7);
    assertThatThrownBy(() -> Fixture.transformed("resample:by=length", table))
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContaining("by=time");
  }

  @Test
  void anEmptyRangeIsRefusedWithItsCause() {
    Curves apart = Fixture.curves(LATE, Fixture.series(new double[] {5, 6}, 0, 0));
    assertThatThrownBy(() -> Fixture.transformed("resample", apart))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining("curve 'c1' starts at 5, and curve 'c0' ends at 3");
    for (String spec : List.of("resample:from=9", "resample:by=length,to=2")) {
      assertThatThrownBy(() -> Fixture.transformed(spec, LATE))
          .isInstanceOf(InvalidSettingException.class);
    }
  }
}
