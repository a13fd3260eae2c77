package org.debacl.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debacl.api.Execution;
import org.debacl.api.data.Points;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.UnitBall;
import org.debacl.core.index.NormGeometry;
import org.debacl.core.index.Space;
import org.debacl.core.kernel.Kernels;
import org.debacl.core.kernel.Norm;
import org.debacl.testing.Naive;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NeighborListsTest {
  private static final Geometry.Embedding EUCLIDEAN = data -> (Points) data;

  @Property(tries = 60, seed = "1")
  void everyMethodFindsTheClosedBalls(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] points = AwkwardData.any(random, 900);
    checkAllMethods(points, AwkwardData.anyK(random, points.length), random);
  }

  @ParameterizedTest
  @EnumSource(AwkwardData.class)
  void manyBlocksInManyDimensions(AwkwardData kind) {
    Random random = new Random(kind.ordinal());
    checkAllMethods(kind.draw(random, 1500, 13), 7, random);
  }

  @Test
  void squaresThatShareARootAreTied() {
    double[][] points = {{0, 0}, {1, 0}, {1, 0x1p-26}, {5, 5}};
    assertThat(Naive.euclidean(points[0], points[2])).isEqualTo(1);
    checkAllMethods(points, 2, new Random(0));
  }

  @Property(tries = 20, seed = "2")
  void theKdTreeServesManhattanAndChebyshev(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] points = AwkwardData.any(random, 500);
    boolean sums = random.nextBoolean();
    double[][] distances = new double[points.length][points.length];
    for (int a = 0; a < points.length; a++) {
      for (int b = 0; b < points.length; b++) {
        for (int axis = 0; axis < points[a].length; axis++) {
          double gap = Math.abs(points[a][axis] - points[b][axis]);
          distances[a][b] = sums ? distances[a][b] + gap : Math.max(distances[a][b], gap);
        }
      }
    }
    Geometry geometry =
        new NormGeometry(
            sums ? Norm.MANHATTAN : Norm.CHEBYSHEV, UnitBall.euclidean(1), data -> (Points) data);
    checkAllMethods(geometry, points, distances, AwkwardData.anyK(random, points.length), random);
  }

  private static void checkAllMethods(double[][] points, int k, Random random) {
    checkAllMethods(EUCLIDEAN, points, Naive.distances(points), k, random);
  }

  private static void checkAllMethods(
      Geometry geometry, double[][] points, double[][] distances, int k, Random random) {
    double[] radii = Naive.radii(distances, k);
    for (SearchMethod method : SearchMethod.values()) {
      for (Kernels kernels : List.of(Kernels.scalar(), Kernels.fastest())) {
        Execution execution = Execution.defaults().withThreads(1 + random.nextInt(4));
        Sites sites =
            Sites.of(
                Space.of(geometry, Points.of(points), execution),
                method,
                Optional.of(kernels),
                execution);
        NeighborLists lists = NeighborLists.search(sites, k, random.nextInt(5) > 0, execution);
        for (int row = 0; row < points.length; row++) {
          BitSet expected = new BitSet();
          for (int other = 0; other < points.length; other++) {
            if (distances[row][other] <= radii[row]) {
              expected.set(sites.siteOf(other));
            }
          }
          BitSet found = new BitSet();
          lists.forEachNeighbor(sites.siteOf(row), found::flip);
          assertThat(lists.radius(sites.siteOf(row)))
              .as("%s r_k of row %d", method, row)
              .isEqualTo(radii[row]);
          assertThat(found).as("%s neighbors of row %d", method, row).isEqualTo(expected);
        }
      }
    }
  }
}
