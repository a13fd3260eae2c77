package org.debacl.core.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class KernelsTest {
  @Test
  void vectorKernelsAreChosenWhereTheyCanRun() {
    Assumptions.assumeTrue(
        ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent(), "no Vector module");
    Assumptions.assumeTrue(VectorKernels.hasWideRegisters(), "no wide SIMD registers");
    assertThat(Kernels.fastest()).isInstanceOf(VectorKernels.class);
  }

  @Property(tries = 200, seed = "2")
  void squaresAreTheSameToTheLastBitAtAwkwardLengths(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 1 + random.nextInt(70);
    int from = random.nextInt(5);
    double[][] columns = new double[1 + random.nextInt(19)][];
    Arrays.setAll(columns, axis -> random.doubles(from + count + Kernels.OVERRUN).toArray());
    double[] query = random.doubles(columns.length).toArray();
    double[] expected = new double[count];
    for (int i = 0; i < count; i++) {
      for (int axis = 0; axis < columns.length; axis++) {
        expected[i] +=
            (columns[axis][from + i] - query[axis]) * (columns[axis][from + i] - query[axis]);
      }
    }
    for (Kernels kernels : List.of(Kernels.scalar(), Kernels.fastest())) {
      double[] squares = new double[count + Kernels.OVERRUN];
      kernels.squaredDistances(columns, from, count, query, squares);
      assertThat(Arrays.copyOf(squares, count)).isEqualTo(expected);
    }
  }
}
