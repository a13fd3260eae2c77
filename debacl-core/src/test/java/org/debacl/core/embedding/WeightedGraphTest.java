package org.debacl.core.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.debacl.api.Execution;
import org.debacl.api.data.Points;
import org.debacl.core.floatsearch.ExactSearch;
import org.debacl.core.floatsearch.FloatRows;
import org.debacl.core.floatsearch.NearestLists;
import org.debacl.testing.WideData;
import org.junit.jupiter.api.Test;

class WeightedGraphTest {
  private static final Execution THREE = Execution.defaults().withThreads(3);

  @Test
  void theGraphIsTheFuzzyUnionOfTheLists() {
    Points points = Points.of(WideData.gaussian(new Random(3), 150, 12));
    NearestLists lists = ExactSearch.within(FloatRows.of(points, points, false, THREE), 7, THREE);
    double[][] own = new double[150][150];
    float[] weights = new float[7];
    for (int row = 0; row < 150; row++) {
      Affinities.of(lists, row, weights, 0);
      for (int rank = 0; rank < 7; rank++) {
        own[row][lists.neighbor(row, rank)] = weights[rank];
      }
      assertThat(Arrays.stream(own[row]).sum()).as("log₂(k + 1)").isCloseTo(3, within(0.01));
    }
    WeightedGraph graph = WeightedGraph.of(lists, THREE);
    for (int a = 0; a < 150; a++) {
      double[] joined = new double[150];
      for (int edge = graph.starts()[a]; edge < graph.starts()[a + 1]; edge++) {
        joined[graph.targets()[edge]] += graph.weights()[edge];
      }
      for (int b = 0; b < 150; b++) {
        assertThat(joined[b]).isCloseTo(1 - (1 - own[a][b]) * (1 - own[b][a]), within(1e-6));
      }
    }
  }
}
