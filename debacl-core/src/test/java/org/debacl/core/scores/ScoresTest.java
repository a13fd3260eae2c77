package org.debacl.core.scores;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debacl.Debacl;
import org.debacl.PipelineBuilder;
import org.debacl.api.Execution;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.model.RowScores;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.search.Sites;
import org.debacl.core.tree.LabeledRows;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScoresTest {
  private static double[][] twoGaussians(long seed, int rows, double gap) {
    Random random = new Random(seed);
    double[][] points = new double[rows][];
    Arrays.setAll(
        points,
        row -> new double[] {random.nextGaussian() + gap * (row % 2), random.nextGaussian()});
    return points;
  }

  private static List<Number> of(RowScores scores, int row) {
    int runnerUp = scores.runnerUp(row);
    return List.of(
        scores.strength(row),
        runnerUp < 0 ? -1 : scores.clustering().nodes().get(runnerUp).peakHeight(),
        scores.outlier(row));
  }

  @ParameterizedTest
  @ValueSource(ints = {11, 12, 13})
  void strengthIsCloseToTheTrueChanceOfBeingRight(int seed) {
    double[][] points = twoGaussians(seed, 3000, 3.5);
    RowScores scores = Debacl.builder().build().fit(points).scores();
    int right =
        scores
            .clustering()
            .cluster(
                IntStream.range(0, 3000)
                    .filter(row -> points[row][0] > 4)
                    .findFirst()
                    .orElseThrow());
    double error = 0;
    for (int row = 0; row < points.length; row++) {
      double ofRight = 1 / (1 + Math.exp(-3.5 * (points[row][0] - 1.75)));
      error +=
          Math.abs(
              scores.strength(row)
                  - (scores.clustering().cluster(row) == right ? ofRight : 1 - ofRight));
      assertThat(scores.runnerUp(row)).isEqualTo(1 - scores.clustering().cluster(row));
    }
    assertThat(error / points.length).isLessThan(0.02);
  }

  @Test
  void ringsAroundOneCenterAreSure() {
    Random random = new Random(1);
    double[][] points = new double[1500][];
    for (int row = 0; row < points.length; row++) {
      double radius = 1 + row % 2 + 0.05 * random.nextGaussian();
      double angle = 2 * Math.PI * random.nextDouble();
      points[row] = new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
    }
    RowScores scores = Debacl.builder().build().fit(points).scores();
    assertThat(scores.clustering().clusterCount()).isEqualTo(2);
    assertThat(IntStream.range(0, 1500).mapToDouble(scores::strength).average().orElseThrow())
        .isGreaterThan(0.9);
  }

  @Test
  void outlierRanksDistantRowsAndGoesByTheRowsOwnCluster() {
    double[][] points = twoGaussians(1, 1000, 0);
    IntStream.range(0, 500)
        .forEach(
            row -> points[row] = new double[] {100 + 10 * points[row][0], 10 * points[row][1]});
    Model model = Debacl.builder().k(15).gamma(200).build().fit(points);
    RowScores scores =
        model.scores(
            Points.of(
                new double[][] {{100, 10}, {0, 1}, {0, 10}, {-1e3, 0}, {-1e6, 0}, {-1e200, 0}}));
    assertThat(scores.outlier(0)).isBetween(0.5, 1.5);
    assertThat(scores.outlier(1)).isBetween(0.5, 1.5);
    assertThat(IntStream.range(1, 6).mapToObj(scores::outlier).toList())
        .isSorted()
        .doesNotHaveDuplicates()
        .allMatch(Double::isFinite);
    assertThat(scores.clustering().mass(3)).isEqualTo(scores.clustering().mass(4));
  }

  @Test
  void aRowWithoutAClusterHasNoStrengthAndALoneClusterNoRival() {
    Model model = Debacl.builder().build().fit(twoGaussians(1, 1000, 4));
    RowScores bare = model.withBackground("none").scores();
    int background =
        IntStream.range(0, 1000)
            .filter(
                row -> bare.clustering().cluster(row) < 0 && model.scores().strength(row) > 0.99)
            .findFirst()
            .orElseThrow();
    assertThat(bare.strength(background)).isZero();
    assertThat(bare.runnerUp(background)).isEqualTo(model.clustering().cluster(background));
    assertThat(of(model.withLabeler("first-k:k=1").scores(), 0)).startsWith(1.0, -1.0);
    assertThat(of(model.withPruner("size-merge:gamma=5000").scores(), 0)).startsWith(0.0, -1.0);
  }

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  /** New rows take every neighbor's vote by a search, which training rows mostly skip. */
  @ParameterizedTest
  @MethodSource("seeds")
  void trainingRowsScoreAsTheyDoWhenPredicted(int seed) {
    Random random = new Random(seed);
    double[][] points = AwkwardData.any(random, 150);
    Model model =
        Debacl.builder()
            .k(AwkwardData.anyK(random, points.length))
            .gamma(3)
            .metric(seed % 3 == 0 ? "manhattan" : "euclidean")
            .ordering(seed % 4 == 0 ? "dtm" : "knn-density")
            .build()
            .fit(points);
    RowScores predicted = model.scores(Points.of(points));
    for (int row = 0; row < points.length; row++) {
      assertThat(of(predicted, row)).isEqualTo(of(model.scores(), row));
      assertThat(predicted.strength(row)).isBetween(0.0, 1.0);
      assertThat(predicted.outlier(row)).isFinite().isNotNegative();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void scanningTheCentersFindsWhatTheirIndexDoes(int seed) {
    double[][] points = AwkwardData.any(new Random(seed), 60);
    Pipeline pipeline = Debacl.builder().k(2).gamma(1).build();
    Sites sites = SiteNeighbors.of(pipeline.neighbors(Points.of(points))).sites();
    Centers.Search search =
        Centers.ofHighestRows(sites, (LabeledRows) pipeline.fit(points).clustering())
        .new Search(sites.tree().space());
    Function<Nearby, Map<Integer, Double>> byCluster =
        found ->
            IntStream.range(0, found.size())
                .boxed()
                .collect(Collectors.toMap(found::cluster, found::distance));
    for (int site = 0; site < sites.count(); site++) {
      Nearby scanned = new Nearby();
      Nearby searched = new Nearby();
      search.scan(site, -1, scanned);
      search.search(site, -1, searched);
      assertThat(byCluster.apply(scanned)).isNotEmpty().isEqualTo(byCluster.apply(searched));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "manhattan"})
  void orderThreadsAndWeightsInPlaceOfCopiesChangeNoBit(String metric) {
    Random random = new Random(3);
    double[][] points = AwkwardData.BLOBS.draw(random, 9000, 2);
    double[] weights = random.ints(points.length, 1, 3).asDoubleStream().toArray();
    List<Integer> copies = new ArrayList<>();
    IntStream.range(0, points.length)
        .forEach(row -> copies.addAll(Collections.nCopies((int) weights[row], row)));
    Collections.shuffle(copies, random);
    PipelineBuilder settings = Debacl.builder().k(12).gamma(30).metric(metric);
    RowScores weighted =
        settings
            .execution(Execution.defaults().withThreads(1))
            .build()
            .fit(Points.of(points).withWeights(weights))
            .scores();
    RowScores repeated =
        settings
            .execution(Execution.defaults().withThreads(3))
            .build()
            .fit(copies.stream().map(row -> points[row]).toArray(double[][]::new))
            .scores();
    assertThat(weighted.clustering().clusterCount()).isGreaterThan(ScoreRule.CENTERS);
    for (int i = 0; i < copies.size(); i++) {
      assertThat(of(repeated, i)).isEqualTo(of(weighted, copies.get(i)));
    }
  }
}
