package org.debacl.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class PointsTest {
  @Test
  void everyTypeGivesTheSameValuesInItsOwnSpace() {
    List<Points> tables =
        List.of(
            Points.wrapUnsigned(new byte[] {0, 7, (byte) 128, (byte) 255}, 2),
            Points.of(new float[][] {{0, 7}, {128, 255}}),
            Points.wrap(new double[] {0, 7, 128, 255}, 2));

    assertThat(tables).map(Points::bytesPerValue).containsExactly(1, 4, 8);
    for (Points points : tables) {
      float[] copy = new float[3];
      points.copyRow(1, copy, 1);
      assertThat(copy).containsExactly(0, 128, 255);
      assertThat(points.values()).containsExactly(0, 7, 128, 255);
      assertThat(points.row(1)).containsExactly(128, 255);
      assertThat(points.column(1)).containsExactly(7, 255);
      assertThat(points.withColumnNames(List.of("a", "b")).bytesPerValue())
          .isEqualTo(points.bytesPerValue());
    }
  }

  @Test
  void badFloatsAreNamedByTheirPlace() {
    assertThatThrownBy(() -> Points.wrap(new float[] {1, 2, 3, Float.NaN}, 2))
        .hasMessageStartingWith("Row 1, column 1 is NaN");
    assertThatThrownBy(() -> Points.of(new float[][] {{1, 2}, {3}}))
        .hasMessageStartingWith("Row 1 has 1 values, but row 0 has 2");
  }
}
