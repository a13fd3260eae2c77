package org.debacl.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.Debacl;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.spark.internal.labels.RowLabel;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Trees, settings and the labels of old and new rows are those of a local fit, exactly. */
class EqualsLocalTest {
  @ParameterizedTest(name = "{0} {1} x {2} in {3} partitions: {4}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          BLOBS           | 900 |  2 | 1 | ''
          BLOBS           | 900 |  2 | 7 | ''
          BLOBS           | 600 |  3 | 4 | k 4 pruner size-merge:gamma=12 graph mutual-knn
          BLOBS           | 600 |  2 | 3 | k 8 pruner size-merge:gamma=3 grid mass:levels=9
          BLOBS           | 400 | 12 | 3 | k 6 pruner size-merge:gamma=4 metric cosine
          BLOBS           | 500 |  2 | 3 | metric haversine labeler upper-set:threshold=0.4
          BLOBS           |  30 |  2 | 9 | k 12 pruner size-merge:gamma=1 background none
          LATTICE         | 900 |  3 | 5 | k 5 pruner size-merge:gamma=6
          LATTICE         | 600 |  2 | 3 | graph epsilon:epsilon=1 grid level:levels=6 labeler first-k:k=3
          FEW_VALUES      | 600 |  2 | 4 | k 30 ordering pseudo-density
          BINARY          | 500 | 10 | 4 | k 4 pruner size-merge:gamma=2
          FAR_FROM_ORIGIN | 400 |  2 | 3 | k 5 labeler k-level:k=5 pruner size-merge:gamma=5
          MIXED_SCALES    | 400 |  2 | 5 | ''
          SORTED_LINE     | 300 |  2 | 4 | k 3 pruner size-merge:gamma=4
          STRAYS          | 500 |  1 | 6 | k 6 pruner size-merge:gamma=20
          """)
  void onAwkwardData(AwkwardData kind, int rows, int columns, int partitions, String settings) {
    double[][] all = kind.draw(new Random(rows + partitions), rows + rows / 5, columns);
    check(
        Arrays.copyOf(all, rows), Arrays.copyOfRange(all, rows, all.length), partitions, settings);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e170, 1e-170})
  void whereSquaresLeaveTheRange(double scale) {
    double[][] points = AwkwardData.BLOBS.draw(new Random(1), 300, 2);
    for (double[] point : points) {
      Arrays.setAll(point, axis -> point[axis] * scale);
    }
    check(points, new double[][] {{0, 0}, {scale, -scale}, {1e300, 1e300}}, 3, "");
  }

  @Test
  void whereMostRowsAreOneRow() {
    double[][] points = AwkwardData.BLOBS.draw(new Random(2), 3000, 2);
    Arrays.fill(points, 400, points.length, new double[] {0.5, -0.0});
    check(points, new double[][] {{0.5, 0}, {0.5, 1e-9}}, 4, "k 10 pruner size-merge:gamma=10");
  }

  @Test
  void whereOneColumnSwampsTheOther() {
    double[][] points = AwkwardData.BLOBS.draw(new Random(4), 6000, 2);
    Stream.of(points).forEach(point -> point[1] *= 1000);
    assertThat(check(points, new double[][] {{0, 0}}, 3, "k 10"))
        .anyMatch(warning -> warning.startsWith("Column 2 spreads"));
  }

  @Test
  void onOneRow() {
    check(new double[][] {{1, 2}}, new double[][] {{3, 4}}, 2, "");
  }

  @Test
  void whereLabelsFlowDownASpiralThroughEveryPartitionManyTimes() {
    double[][] points = new double[1200][];
    Arrays.setAll(
        points,
        row -> {
          double angle = 0.06 * (row / 2);
          double radius = (row % 2 == 0 ? 1 : -1) * (3 + angle);
          return new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
        });
    check(
        points,
        new double[][] {{0, 0}},
        4,
        "k 3 pruner size-merge:gamma=1 labeler upper-set:threshold=0.98");
  }

  /** Beyond 10,000 rows the dimension comes from a sample. */
  @Test
  void withDefaultsOnDataThatIsSampled() {
    check(AwkwardData.BLOBS.draw(new Random(3), 30_000, 2), new double[][] {{0, 0}}, 3, "");
  }

  @ParameterizedTest(name = "{0} {1} x {2} in {3} partitions: {4}")
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
BLOBS        |   700 | 2 | 4 | noise true
LATTICE      |   900 | 2 | 3 | noise true
FEW_VALUES   |   150 | 2 | 3 | noise true
STRAYS       |   300 | 3 | 5 | noise true metric cosine
BLOBS        |    12 | 2 | 4 | noise true
BLOBS        |   400 | 2 | 3 | estimator multiscale:scale=60 grid mass:levels=9 pruner significance
BLOBS        |   400 | 2 | 2 | k 8 noise true transform arcsinh
""")
  void withTheAutomaticRuleOrNoise(
      AwkwardData kind, int rows, int columns, int partitions, String flags) {
    double[][] all = kind.draw(new Random(rows), rows + rows / 5, columns);
    compare(
        Points.of(Arrays.copyOf(all, rows)),
        Arrays.copyOfRange(all, rows, all.length),
        partitions,
        settings(Settings.automatic(), flags),
        true);
  }

  /** Above 25,000 sites the tree is that of the cells. Small groups lie in none. */
  @Test
  void withATreeOfCellsAndIsolatedGroups() {
    Random random = new Random(5);
    double[][] points = new double[26_070][];
    Arrays.setAll(
        points,
        row ->
            row < 70
                ? new double[] {
                  30 + 20 * (row % 10) + 0.01 * random.nextGaussian(), 0.01 * random.nextGaussian()
                }
                : new double[] {3 * (row % 2) + random.nextGaussian(), random.nextGaussian()});

    DebaclModel model =
        compare(
            Points.of(points),
            new double[][] {{1, 1}, {30, 0}, {9, 9}},
            3,
            Settings.automatic().withNoise(true),
            false);

    assertThat(model.clusterNodes()).hasSize(12);
    assertThat(
            Integer.parseInt(model.settings().get(Kind.ESTIMATOR).get(0).arguments().get("scale")))
        .isGreaterThan(20);
  }

  @Test
  void withColumnsThatAreScaledAndJittered() {
    double[][] points = AwkwardData.BLOBS.draw(new Random(6), 1500, 2);
    Stream.of(points).forEach(point -> point[1] = 1000 * Math.rint(point[1]));

    DebaclModel model =
        compare(Points.of(points), new double[][] {{0, 0}}, 3, Settings.automatic(), false);

    assertThat(model.settings().get(Kind.TRANSFORM))
        .extracting(ComponentSpec::name)
        .containsExactly("jitter", "standardize");
  }

  @ParameterizedTest
  @CsvSource({
    "0.3, k 4 pruner size-merge:gamma=6 grid mass:levels=9",
    "1, k 9 labeler upper-set:threshold=0.3 transform standardize",
    "0.3, noise true"
  })
  void withWeights(double unit, String flags) {
    Random random = new Random(7);
    Points data =
        Points.of(AwkwardData.BLOBS.draw(random, 500, 2))
            .withWeights(random.ints(500, 0, 5).mapToDouble(times -> unit * times).toArray());
    compare(data, new double[][] {{0, 0}, {50, 1}}, 3, settings(Settings.automatic(), flags), true);
  }

  private static Settings settings(Settings base, String flags) {
    Settings settings = base;
    String[] words = flags.split(" ", -1);
    for (int i = 0; i + 1 < words.length; i += 2) {
      settings =
          switch (words[i]) {
            case "k" -> settings.withK(Double.parseDouble(words[i + 1]));
            case "noise" -> settings.withNoise(true);
            default -> settings.with(Kind.valueOf(words[i].toUpperCase(Locale.ROOT)), words[i + 1]);
          };
    }
    return settings;
  }

  /** Compares the geometric trees, and returns the warnings. */
  static List<String> check(double[][] points, double[][] newPoints, int partitions, String flags) {
    return compare(
            Points.of(points),
            newPoints,
            partitions,
            settings(Settings.automatic().with(Kind.ESTIMATOR, "geometric"), flags),
            false)
        .warnings();
  }

  private static DebaclModel compare(
      Points data, double[][] newPoints, int partitions, Settings settings, boolean withScores) {
    Model local = Debacl.builder().settings(settings).build().fit(data);
    DebaclModel spread =
        new DebaclEstimator()
            .setSettings(settings)
            .setWeightCol("weight")
            .setScores(withScores)
            .setPartitions(partitions)
            .fit(Sessions.frame(data, 2));

    assertThat(Sessions.nodes(spread.unprunedTree()))
        .isEqualTo(Sessions.nodes(local.unprunedTree()));
    assertThat(Sessions.nodes(spread.tree())).isEqualTo(Sessions.nodes(local.tree()));
    List<RowLabel> expected =
        new ArrayList<>(
            withScores ? Sessions.labels(local.scores()) : Sessions.labels(local.clustering()));
    expected.addAll(
        withScores
            ? Sessions.labels(local.scores(Points.of(newPoints)))
            : Sessions.labels(local.predict(newPoints)));
    double[][] both =
        Stream.concat(IntStream.range(0, data.rowCount()).mapToObj(data::row), Stream.of(newPoints))
            .toArray(double[][]::new);
    assertThat(Sessions.labels(spread.transform(Sessions.frame(both, 2)))).isEqualTo(expected);
    assertThat(spread.clusterSizes())
        .isEqualTo(
            IntStream.range(0, local.clustering().clusterCount())
                .mapToLong(
                    cluster ->
                        IntStream.range(0, data.rowCount())
                            .filter(
                                row ->
                                    data.weight(row) > 0
                                        && local.clustering().cluster(row) == cluster)
                            .count())
                .toArray());
    assertThat(spread.settings()).isEqualTo(local.settings());
    assertThat(spread.warnings()).isEqualTo(local.warnings());
    spread.unpersist();
    return spread;
  }
}
