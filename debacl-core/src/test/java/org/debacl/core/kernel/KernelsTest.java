package org.debacl.core.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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

  @Property(tries = 100, seed = "3")
  void stripedSquaresAndScalingAreTheSameToTheLastBit(@ForAll long seed) {
    Random random = new Random(seed);
    int width = Kernels.STRIPES * (1 + random.nextInt(9));
    int start = random.nextInt(5);
    float[] rows = new float[start + 6 * width];
    float[] scaled = new float[rows.length];
    for (int at = start; at < rows.length; at++) {
      rows[at] = (float) random.nextGaussian();
      scaled[at] = rows[at] * 0.37f;
    }
    float[] expected = new float[8 * Kernels.STRIPES];
    for (int pair = 0; pair < 8; pair++) {
      for (int column = 0; column < width; column++) {
        float gap =
            rows[start + pair / 4 * width + column] - rows[start + (2 + pair % 4) * width + column];
        expected[pair * Kernels.STRIPES + column % Kernels.STRIPES] += gap * gap;
      }
    }
    for (Kernels kernels : List.of(Kernels.scalar(), Kernels.fastest())) {
      float[] squares = new float[expected.length];
      kernels.stripedSquares(rows, start, rows, start + 2 * width, width, squares);
      assertThat(squares).isEqualTo(expected);
      float[] copy = rows.clone();
      kernels.scale(copy, start, 6 * width, 0.37f);
      assertThat(copy).isEqualTo(scaled);
    }
  }

  @Test
  void sumsOfLengthsMarkTheTilesWithinTheLimit() {
    Random random = new Random(5);
    int tile = Kernels.STRIPES;
    float[] query = new float[12];
    float[] tiles = new float[8 * tile * query.length];
    for (float[] values : List.of(query, tiles)) {
      for (int i = 0; i < values.length; i++) {
        values[i] = (float) random.nextGaussian();
      }
    }
    double[] expected = new double[8 * tile];
    for (int row = 0; row < expected.length; row++) {
      for (int point = 0; point < 4; point++) {
        double square = 0;
        for (int axis = 3 * point; axis < 3 * point + 3; axis++) {
          square += Math.pow(tiles[(row / tile * 12 + axis) * tile + row % tile] - query[axis], 2);
        }
        expected[row] += Math.sqrt(square);
      }
    }
    float limit =
        (float) DoubleStream.of(expected).sorted().skip(2).limit(2).average().orElseThrow();
    for (Kernels kernels : List.of(Kernels.scalar(), Kernels.fastest())) {
      float[] sums = new float[expected.length];
      int[] hitTiles = new int[8];
      int hits = kernels.sumLengths(tiles, query, limit, sums, hitTiles);
      for (int row = 0; row < expected.length; row++) {
        assertThat((double) sums[row]).isCloseTo(expected[row], within(1e-5));
      }
      assertThat(Arrays.copyOf(hitTiles, hits))
          .containsExactly(
              IntStream.range(0, expected.length)
                  .filter(row -> expected[row] <= limit)
                  .map(row -> row / tile * tile)
                  .distinct()
                  .toArray());
    }
  }
}
