package org.debacl.core.scale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debacl.Debacl;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.testing.Naive;
import org.debacl.testing.NaiveTree;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The estimator against its definition. */
class MultiscaleTest {
  private static double[][] twoGaussians(long seed, int rows, double step) {
    Random random = new Random(seed);
    double[][] points = new double[rows][];
    Arrays.setAll(
        points,
        row ->
            DoubleStream.of(random.nextGaussian() + 4 * (row % 2), random.nextGaussian())
                .map(value -> step == 0 ? value : step * Math.rint(value / step))
                .toArray());
    return points;
  }

  private static Model fit(double[][] points, int scale) {
    return Debacl.builder().estimator("multiscale:dimension=2,scale=" + scale).build().fit(points);
  }

  /** In two dimensions, the radius is √2 times the root mean square distance. */
  private static double naiveRadius(double[][] points, double[] center, int scale) {
    double meanSquare =
        Arrays.stream(points)
            .mapToDouble(point -> Math.pow(Naive.euclidean(center, point), 2))
            .sorted()
            .limit(scale)
            .average()
            .orElseThrow();
    return Math.sqrt(2 * meanSquare);
  }

  @Test
  void fineScalesGiveTheTreeOfTheDefinition() {
    for (int seed = 0; seed < 12; seed++) {
      double[][] points = twoGaussians(seed, 90, 0);
      int scale = new int[] {5, 10, 20}[seed % 3];
      LevelSetTree tree = fit(points, scale).unprunedTree();
      double[] heights = IntStream.range(0, points.length).mapToDouble(tree::height).toArray();
      for (int row = 0; row < points.length; row++) {
        assertThat(-heights[row])
            .isCloseTo(naiveRadius(points, points[row], scale), withinPercentage(1e-5));
      }
      double[][] distances = Naive.distances(points);
      double[] reach = Naive.radii(distances, 20);
      double[] cuts =
          DoubleStream.concat(
                  DoubleStream.of(heights),
                  Arrays.stream(distances).flatMapToDouble(DoubleStream::of).map(d -> -d))
              .toArray();
      NaiveTree naive =
          new NaiveTree(
              heights,
              cuts,
              (a, b, cut) ->
                  distances[a][b] <= Math.max(reach[a], reach[b]) && -distances[a][b] > cut);
      assertThat(NaiveTree.describe(tree)).isEqualTo(naive.describe());
    }
  }

  @ParameterizedTest
  @CsvSource({"3000,80", "3000,640", "26000,320"})
  void coarseScalesComeCloseToTheDefinition(int rows, int scale) {
    double[][] points = twoGaussians(1, rows, 0);
    LevelSetTree tree = fit(points, scale).unprunedTree();
    double[] ratios =
        IntStream.range(0, 100)
            .mapToDouble(row -> -tree.height(row) / naiveRadius(points, points[row], scale))
            .sorted()
            .toArray();
    // A cell cannot offer its nearer part alone, so radii come out a little large.
    assertThat(ratios[5]).isGreaterThan(0.97);
    assertThat(ratios[50]).isLessThan(1.07);
    assertThat(ratios[90]).isLessThan(1.15);
  }

  @ParameterizedTest
  @CsvSource({"2000,10,0", "2000,160,0", "26000,320,0", "5000,14,0.25", "5000,320,0.25"})
  void rowOrderChangesNoHeightAndNewRowsAreMeasuredLikeOld(int rows, int scale, double step) {
    double[][] points = twoGaussians(2, rows, step);
    Model model = fit(points, scale);
    double[][] reversed = new double[rows][];
    Arrays.setAll(reversed, row -> points[rows - 1 - row]);
    LevelSetTree other = fit(reversed, scale).unprunedTree();
    assertThat(IntStream.range(0, rows).mapToDouble(row -> other.height(rows - 1 - row)).toArray())
        .isEqualTo(IntStream.range(0, rows).mapToDouble(model.tree()::height).toArray());

    double[][] nudged = new double[200][];
    Arrays.setAll(nudged, row -> new double[] {points[row][0] + 1e-9, points[row][1]});
    Clustering placed = model.predict(nudged);
    for (int row = 0; row < nudged.length; row++) {
      assertThat(Math.abs(placed.mass(row) - model.clustering().mass(row)))
          .isLessThan(step == 0 ? 0.01 : 0.06);
    }
  }

  @Test
  void aTreeOfCellsKeepsTheGroupsThatAreSmallerThanACell() {
    double[][] points = twoGaussians(6, 26_021, 0);
    for (int row = 0; row < 21; row++) {
      points[row] = new double[] {points[row][0] / 100 + 30 * (row / 7), points[row][1] / 100 + 40};
    }
    Clustering clustering = fit(points, 640).clustering();
    int[] labels = clustering.labels();
    assertThat(clustering.clusterCount()).isEqualTo(5);
    for (int row = 0; row < 21; row++) {
      int label = labels[row];
      assertThat(IntStream.of(labels).filter(other -> other == label)).hasSize(7);
    }
  }

  @Test
  void repeatingRowsChangesNoHeight() {
    double[][] points = twoGaussians(3, 400, 0);
    double[][] repeated =
        IntStream.range(0, 1200)
            .mapToObj(row -> points[row < 400 ? row : row % 130])
            .toArray(double[][]::new);
    for (int scale : new int[] {7, 80}) {
      assertThat(IntStream.range(0, 400).mapToDouble(fit(repeated, scale).tree()::height).toArray())
          .isEqualTo(
              IntStream.range(0, 400).mapToDouble(fit(points, scale).tree()::height).toArray());
    }
  }

  @Test
  void awkwardDataGivesTheSameResultFromItsSettingsAndFromPrediction() {
    Random random = new Random(4);
    for (int draw = 0; draw < 150; draw++) {
      double[][] points = AwkwardData.any(random, 400);
      Model model = Debacl.builder().noise(draw % 2 == 0).build().fit(points);
      int[] labels = model.clustering().labels();
      Model again = Debacl.builder().settings(model.settings()).threads(1).build().fit(points);
      assertThat(again.clustering().labels()).isEqualTo(labels);
      assertThat(model.predict(points).labels()).isEqualTo(labels);
    }
  }

  @Test
  void theTestCountsTheLeavesThatPruningLeaves() {
    for (int seed = 0; seed < 20; seed++) {
      LevelSetTree tree = fit(twoGaussians(seed, 600, 0), 7).unprunedTree();
      // Overstating k lets chance modes through, so that the counts vary.
      Persistence persistence = new Persistence(tree, new Precision(7 + 3 * seed, 2 + seed, 1));
      Persistence.Finding finding = persistence.test();
      assertThat(tree.prune(node -> persistence.survives(node, finding.threshold())).leaves())
          .hasSize(finding.clusterCount())
          .extracting(Node::size)
          .allMatch(size -> size >= 5);
    }
  }

  @Test
  void whatCannotBeComputedIsRefusedWithARemedy() {
    double[][] points = twoGaussians(5, 200, 0);
    assertThatThrownBy(
            () ->
                Debacl.builder()
                    .metric("manhattan")
                    .estimator("multiscale:scale=40")
                    .build()
                    .fit(points))
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContaining("--k 40");
    assertThatThrownBy(
            () ->
                Debacl.builder()
                    .ordering((neighbors, context) -> around -> around.radius())
                    .pruner("persistence")
                    .build()
                    .fit(points))
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContaining("significance");
  }
}
