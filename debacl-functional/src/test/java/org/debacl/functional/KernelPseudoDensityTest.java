package org.debacl.functional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debacl.Debacl;
import org.debacl.api.data.Points;
import org.debacl.api.model.Pipeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelPseudoDensityTest {
  private static final Map<String, DoubleUnaryOperator> KERNELS =
      Map.of("box", u -> 0.5, "triangle", u -> 1 - u, "quadratic", u -> 0.75 * (1 - u * u));

  @Property(tries = 30, seed = "7")
  void heightsAreKernelSumsInAnyRowOrder(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] rows = new double[40][];
    Arrays.setAll(rows, i -> random.ints(2, 0, 6).asDoubleStream().toArray());
    double bandwidth = 1 + random.nextInt(4);
    KERNELS.forEach(
        (name, kernel) -> {
          String spec = "kernel-pseudo-density:kernel=" + name + ",bandwidth=" + bandwidth;
          double[] heights = heights(spec, rows);
          double[] backward = heights(spec, Fixture.reversed(rows));
          for (int i = 0; i < rows.length; i++) {
            double[] p = rows[i];
            double sum =
                Arrays.stream(rows)
                    .mapToDouble(q -> Math.hypot(p[0] - q[0], p[1] - q[1]) / bandwidth)
                    .filter(u -> u <= 1)
                    .map(kernel)
                    .sum();
            assertThat(heights[i])
                .isCloseTo(sum / rows.length / bandwidth, withinPercentage(1e-11))
                .isEqualTo(backward[rows.length - 1 - i]);
          }
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {0x1p565, 0x1p-565})
  void theAutomaticBandwidthFollowsTheScale(double scale) {
    double[][] rows = Fixture.waves(new Random(8), 30, 6);
    assertThat(heights("kernel-pseudo-density", Fixture.scaled(rows, scale)))
        .isEqualTo(Numbers.scaled(heights("kernel-pseudo-density", rows), 1 / scale));
  }

  @Test
  void equalRowsNeedNoScale() {
    assertThat(heights("kernel-pseudo-density", new double[6][2])).containsOnly(0.75);
  }

  private static double[] heights(String ordering, double[][] rows) {
    Pipeline pipeline = Debacl.builder().k(5).ordering(ordering).build();
    return pipeline.heights(pipeline.neighbors(Points.of(rows))).values();
  }
}
