package org.debacl.core.automatic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debacl.Debacl;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.testing.WideData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutomaticEmbeddingTest {
  @Test
  void groupsInManyColumnsAreEmbeddedAndTheSettingsRepeatTheResult() {
    Random random = new Random(1);
    double[][] points = WideData.groups(random, 600, 30, 6);
    Model model = Debacl.builder().build().fit(points);

    assertThat(transforms(model)).containsExactly("embed");
    assertThat(model.notices()).singleElement().asString().contains("describe the embedding");
    assertClusters(model.clustering(), row -> row % 6);
    assertClusters(model.predict(WideData.groups(random, 120, 30, 6)), row -> row % 6);
    Model again = Debacl.builder().settings(model.settings()).build().fit(points);
    assertThat(again.settings()).isEqualTo(model.settings());
    assertThat(again.tree().toString()).isEqualTo(model.tree().toString());
    assertThat(again.clustering().labels()).isEqualTo(model.clustering().labels());
  }

  @Test
  void theCosineGoesInsideTheEmbedding() {
    Random random = new Random(2);
    double[][] points = WideData.groups(random, 400, 30, 4);
    for (double[] point : points) {
      double length = Math.exp(2 * random.nextGaussian());
      Arrays.setAll(point, column -> length * point[column]);
    }
    Settings cosine = Settings.automatic().with(Kind.METRIC, "cosine");
    for (Settings settings : List.of(cosine, cosine.with(Kind.TRANSFORM, "embed"))) {
      Model model = Debacl.builder().settings(settings).build().fit(points);
      assertThat(model.settings().toString()).contains("embed:metric=cosine", "--metric euclidean");
      assertClusters(model.with(cosine).clustering(), row -> row % 4);
    }
  }

  @Test
  void aSettingThatShapesTheTreePinsTheDataAndOneThatCutsItDoesNot() {
    double[][] points = WideData.groups(new Random(3), 400, 30, 4);

    Model pinned = Debacl.builder().k(10).build().fit(points);
    Model cut = Debacl.builder().gamma(500).background("none").build().fit(points);

    assertThat(transforms(pinned)).isEmpty();
    assertThat(pinned.layout()).isEmpty();
    assertThat(pinned.warnings()).anyMatch(text -> text.contains("--transform embed"));
    assertThat(transforms(cut)).containsExactly("embed");
    assertThat(cut.tree().nodeCount()).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05, 0.2})
  void oneGaussianSheetOrCurveStaysOneCluster(double noise) {
    Random random = new Random(4);
    for (double[][] points :
        List.of(
            WideData.gaussian(random, 1500, 40),
            WideData.sheet(random, 1500, 40, noise),
            WideData.curve(random, 1500, 40, noise))) {
      Model model = Debacl.builder().build().fit(points);
      assertThat(transforms(model)).isEmpty();
      assertThat(model.clustering().clusterCount()).isOne();
    }
  }

  @Test
  void theSplitsOfANoisyCurveAreDroppedByAThresholdThatTheSettingsRepeat() {
    double[][] points = WideData.curve(new Random(9), 1500, 50, 0.05);
    Model model = Debacl.builder().build().fit(points);
    Model again = Debacl.builder().settings(model.settings()).build().fit(points);

    assertThat(model.withPruner("persistence").clustering().clusterCount()).isGreaterThan(1);
    assertThat(model.clustering().clusterCount()).isOne();
    assertThat(again.clustering().clusterCount()).isOne();
  }

  @Test
  void groupsTooSmallToProveAValleyAreKept() {
    double[][] points = WideData.groups(new Random(10), 210, 40, 30);
    for (int row = 0; row < points.length; row++) {
      points[row][row % 30] += 30;
    }
    assertClusters(Debacl.builder().build().fit(points).clustering(), row -> row % 30);
  }

  @Test
  void theTreeGathersTopicsIntoTheirThemes() {
    double[][] points = WideData.groups(new Random(5), 960, 30, 12);
    for (int row = 0; row < points.length; row++) {
      points[row][20 + row % 3] += 12;
    }
    Model model = Debacl.builder().build().fit(points);

    assertThat(model.tree().roots()).hasSize(1);
    assertClusters(model.clustering(), row -> row % 12);
    assertClusters(model.withPruner("contrast:leaves=3").clustering(), row -> row % 3);
  }

  @Test
  void copiesOfARowMakeNoCluster() {
    double[][] points = WideData.groups(new Random(6), 800, 30, 4);
    for (int row = 400; row < points.length; row++) {
      points[row] = points[row % 8];
    }
    assertClusters(Debacl.builder().build().fit(points).clustering(), row -> row % 4);
  }

  @Test
  void noiseIsJudgedInTheRowsAsGiven() {
    double[][] points = WideData.groups(new Random(8), 600, 30, 3);
    points[5][29] = 200;
    Model model = Debacl.builder().noise(true).build().fit(points);
    double[] stray = points[0].clone();
    stray[28] = -200;

    assertThat(transforms(model)).containsExactly("embed");
    assertThat(IntStream.range(0, 600).filter(row -> model.clustering().cluster(row) < 0))
        .containsExactly(5);
    assertThat(model.predict(new double[][] {stray, points[0]}).labels())
        .containsExactly(-1, model.clustering().cluster(0));
  }

  @Test
  void aPoorApproximateSearchIsReportedWithItsRemedy() {
    Model model =
        Debacl.builder()
            .transform("embed:search=approximate,neighbors=3")
            .build()
            .fit(WideData.gaussian(new Random(7), 2000, 100));

    assertThat(model.notices()).anyMatch(text -> text.contains("recall"));
    assertThat(model.warnings()).anyMatch(text -> text.contains("search=exact"));
  }

  private static List<String> transforms(Model model) {
    return model.settings().get(Kind.TRANSFORM).stream().map(ComponentSpec::name).toList();
  }

  /** Checks that clusters and true groups are the same but for their numbers. */
  private static void assertClusters(Clustering found, IntUnaryOperator truth) {
    int rows = found.rowCount();
    assertThat(
            IntStream.range(0, rows)
                .mapToObj(row -> List.of(found.cluster(row), truth.applyAsInt(row)))
                .collect(Collectors.toSet()))
        .hasSize(found.clusterCount())
        .hasSize((int) IntStream.range(0, rows).map(truth).distinct().count());
  }
}
