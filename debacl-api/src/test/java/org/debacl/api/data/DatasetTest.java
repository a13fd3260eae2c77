package org.debacl.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DatasetTest {
  @Test
  void rowsLineUpWithTheirSource() {
    Points points = Points.wrap(new double[3], 1).withLeftOutRows(0, 2, 3, 6);
    assertThat(IntStream.range(0, 3).map(points::sourceRow).toArray()).containsExactly(1, 4, 5);
    assertThat(IntStream.range(0, 7).map(points::rowAt).toArray())
        .containsExactly(-1, 0, -1, -1, 1, 2, -1);
  }

  @Test
  void curvesOfMixedDimensionsAreNamed() {
    assertThatThrownBy(
            () ->
                Curves.of(
                    List.of(Curve.of(new double[2], 2), Curve.of(new double[3], 3)),
                    List.of("a", "b")))
        .hasMessageContaining("Curve 'b' has 3 dimensions");
  }
}
