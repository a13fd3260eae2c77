package org.debacl.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.PipelineBuilder;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.tree.Node;
import org.junit.jupiter.api.Test;

/**
 * Data that breaks density-clustering tools, for any estimator: labels and prediction must hold.
 */
public abstract class HardDataContract {
  /** Returns a builder with the estimator under test. */
  protected abstract PipelineBuilder builder();

  /** Fits, and checks that some training rows are predicted as they were labeled. */
  protected final Model fit(PipelineBuilder builder, double[][] points) {
    Model model = builder.build().fit(points);
    Clustering clustering = model.clustering();
    int[] rows = new Random(0).ints(30, 0, points.length).toArray();
    Clustering predicted =
        model.predict(Arrays.stream(rows).mapToObj(row -> points[row]).toArray(double[][]::new));
    assertThat(predicted.labels())
        .isEqualTo(Arrays.stream(rows).map(clustering::cluster).toArray());
    assertThat(model.tree().toString()).doesNotContain("NaN");
    return model;
  }

  private static double[][] rows(int count, IntFunction<double[]> row) {
    return IntStream.range(0, count).mapToObj(row).toArray(double[][]::new);
  }

  private static double[][] twoBlobs(int count, int columns, double scale) {
    Random random = new Random(columns);
    return rows(
        count,
        row ->
            DoubleStream.generate(() -> (random.nextGaussian() + 20 * (row % 2)) * scale)
                .limit(columns)
                .toArray());
  }

  private static void assertAlternating(Model model) {
    int[] labels = model.clustering().labels();
    assertThat(labels[0]).isNotEqualTo(labels[1]);
    assertThat(labels)
        .isEqualTo(IntStream.range(0, labels.length).map(row -> labels[row % 2]).toArray());
  }

  @Test
  void oneOrTwoRowsOrAllEqualAreOneCluster() {
    for (double[][] points :
        List.of(new double[][] {{4}}, new double[][] {{4}, {5}}, new double[500][3])) {
      assertThat(fit(builder(), points).clustering().labels()).containsOnly(0);
    }
  }

  @Test
  void aMillionRowsOfTenValues() {
    Model model = fit(builder().k(21), rows(1_000_000, row -> new double[] {row % 10, 1}));
    assertThat(model.tree().leaves())
        .hasSize(10)
        .allSatisfy(leaf -> assertThat(leaf.size()).isEqualTo(100_000));
  }

  @Test
  void aLargeLatticeHasOnePlateau() {
    Model model = fit(builder().k(5), rows(90_000, row -> new double[] {row / 300, row % 300}));
    assertThat(model.unprunedTree().nodeCount()).isEqualTo(1);
  }

  @Test
  void oneHotRowsAllTie() {
    double[][] points = new double[600][300];
    IntStream.range(0, 600).forEach(row -> points[row][row % 300] = 1);
    assertThat(fit(builder().k(5), points).unprunedTree().nodeCount()).isEqualTo(1);
  }

  @Test
  void constantColumnsAndExtremeScales() {
    assertAlternating(
        fit(
            builder(),
            Arrays.stream(twoBlobs(400, 2, 1))
                .map(row -> new double[] {7, row[0], 0, row[1]})
                .toArray(double[][]::new)));
    assertAlternating(fit(builder(), twoBlobs(400, 2, 1e-170)));
    assertAlternating(fit(builder(), twoBlobs(400, 9, 1e170)));
  }

  @Test
  void twoThousandDimensionsInADisconnectedGraph() {
    assertAlternating(fit(builder().k(8).gamma(30), twoBlobs(200, 2000, 1)));
  }

  @Test
  void sortedRowsWhoseTreeIs100000Deep() {
    // Tight triples, each split off by a single row; the gaps shrink, so each split is higher.
    double[][] points = new double[400_003][1];
    for (int row = 1; row < points.length; row++) {
      double gap = row % 4 == 3 || row % 4 == 0 ? 2 - row / 1e6 : 0.25;
      points[row][0] = points[row - 1][0] + gap;
    }
    Model model = fit(builder().k(3).gamma(1).labeler("all-mode"), points);
    Node deepest = model.tree().node(model.tree().nodeCount() - 1);
    assertThat(
            Stream.iterate(deepest, node -> !node.isRoot(), node -> node.parent().orElseThrow())
                .count())
        .isEqualTo(100_000);
    assertThat(model.withLabeler("excess-of-mass").clustering().clusterCount()).isPositive();
    assertThat(model.withPruner("size-merge:gamma=4").tree().nodeCount()).isEqualTo(1);
  }

  @Test
  void gammaAboveTheRowsAndMoreClustersThanLeaves() {
    Model empty = fit(builder().gamma(1000), twoBlobs(100, 2, 1));
    assertThat(empty.clustering().labels()).containsOnly(-1);
    assertThat(empty.warnings()).anyMatch(warning -> warning.contains("gamma"));
    Model few = fit(builder().k(10).gamma(40).labeler("first-k:k=7"), twoBlobs(100, 2, 1));
    assertAlternating(few);
    assertThat(few.warnings()).anyMatch(warning -> warning.contains("asks for 7 clusters"));
  }

  @Test
  void aPercentOfAHundredThousandRowsAsK() {
    assertAlternating(fit(builder().k(0.01).gamma(0.05), twoBlobs(100_000, 2, 1)));
  }

  @Test
  void rowsTimesKBeyondAnInt() {
    Model model =
        fit(
            builder().k(30_000).gamma(1),
            rows(100_000, row -> new double[] {row / 2 % 200 + 1000 * (row % 2)}));
    assertAlternating(model);
  }
}
