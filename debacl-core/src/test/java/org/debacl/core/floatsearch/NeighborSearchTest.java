package org.debacl.core.floatsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debacl.api.Execution;
import org.debacl.api.data.Points;
import org.debacl.testing.WideData;
import org.junit.jupiter.api.Test;

class NeighborSearchTest {
  private static final Execution THREE = Execution.defaults().withThreads(3);

  @Property(tries = 30, seed = "1")
  void exactListsAreThoseOfSortingEveryPair(@ForAll long seed) {
    Random random = new Random(seed);
    // Small whole numbers have exact squares, and many ties.
    double[][] points = new double[2 + random.nextInt(200)][1 + random.nextInt(40)];
    for (double[] point : points) {
      Arrays.setAll(point, column -> random.nextInt(5));
    }
    int k = 1 + random.nextInt(Math.min(25, points.length - 1));
    NearestLists lists = ExactSearch.within(rows(points), k, THREE);
    for (int row = 0; row < points.length; row++) {
      assertThat(neighbors(lists, row)).isEqualTo(naiveNeighbors(points, row, k));
    }
  }

  @Test
  void theRecallOfTheSampleIsThatOfAllRows() {
    double[][] points = WideData.groups(new Random(2), 3000, 30, 3);
    FloatRows rows = rows(points);
    RecallSample sample = new RecallSample(rows, 15, THREE);
    NearestLists found = NeighborDescent.search(rows, 15, sample, THREE);
    NearestLists exact = ExactSearch.within(rows, 15, THREE);
    double hits = 0;
    for (int row = 0; row < points.length; row++) {
      for (int neighbor : neighbors(exact, row)) {
        hits += found.rankOf(row, neighbor) >= 0 ? 1 : 0;
      }
    }
    double recall = hits / (15 * points.length);
    assertThat(recall).isBetween(0.9, 0.999);
    assertThat(sample.recallOf(found)).isCloseTo(recall, within(0.02));
  }

  @Test
  void rowsThatAreAllEquallyFarStillGetFullLists() {
    double[][] oneHot = new double[300][300];
    IntStream.range(0, 300).forEach(row -> oneHot[row][row] = 1);
    FloatRows rows = rows(oneHot);
    NearestLists found = NeighborDescent.search(rows, 10, new RecallSample(rows, 10, THREE), THREE);
    for (int row = 0; row < oneHot.length; row++) {
      assertThat(found.size(row)).isEqualTo(10);
      assertThat(neighbors(found, row)).doesNotHaveDuplicates().doesNotContain(row);
    }
  }

  private static FloatRows rows(double[][] points) {
    return FloatRows.of(Points.of(points), Points.of(points), false, THREE);
  }

  private static int[] neighbors(NearestLists lists, int row) {
    return IntStream.range(0, lists.capacity()).map(rank -> lists.neighbor(row, rank)).toArray();
  }

  private static int[] naiveNeighbors(double[][] points, int row, int k) {
    return IntStream.range(0, points.length)
        .filter(other -> other != row)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                other ->
                    IntStream.range(0, points[row].length)
                        .mapToDouble(c -> Math.pow(points[row][c] - points[other][c], 2))
                        .sum()))
        .limit(k)
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
