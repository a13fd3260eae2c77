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
import org.debacl.core.index.Space;
import org.debacl.core.kernel.Kernels;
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

  private static void checkAllMethods(double[][] points, int k, Random random) {
    double[][] distances = Naive.distances(points);
    double[] radii = Naive.radii(distances, k);
    for (SearchMethod method : SearchMethod.values()) {
      for (Kernels kernels : List.of(Kernels.scalar(), Kernels.fastest())) {
        Execution execution = Execution.defaults().withThreads(1 + random.nextInt(4));
        Sites sites =
            Sites.of(
                Space.of(EUCLIDEAN, Points.of(points), execution),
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
