package org.debacl.core.automatic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.Debacl;
import org.debacl.api.model.Model;
import org.debacl.api.settings.Kind;
import org.debacl.api.tree.Node;
import org.debacl.core.plan.Defaults;
import org.junit.jupiter.api.Test;

/** What comes out with no options, on seeded draws. */
class DefaultsTest {
  private static final int DRAWS = 20;

  /** Returns unit Gaussians of equal size, in a row along the first column. */
  static double[][] gaussians(Random random, int count, int size, int columns, double spacing) {
    double[][] points = new double[count * size][columns];
    for (int row = 0; row < points.length; row++) {
      Arrays.setAll(points[row], column -> random.nextGaussian());
      points[row][0] += spacing * (row % count);
    }
    return points;
  }

  static double[][] cube(Random random, int rows, int columns) {
    double[][] points = new double[rows][];
    Arrays.setAll(points, row -> random.doubles(columns).toArray());
    return points;
  }

  static double[][] rounded(double[][] points, double factor) {
    for (double[] row : points) {
      Arrays.setAll(row, column -> Math.rint(factor * row[column]));
    }
    return points;
  }

  static double[][] joined(double[][] first, double[][] second) {
    return Stream.concat(Stream.of(first), Stream.of(second)).toArray(double[][]::new);
  }

  private static double[][] repeated(double[][] points, IntSupplier times) {
    return Stream.of(points)
        .flatMap(row -> Collections.nCopies(times.getAsInt(), row).stream())
        .toArray(double[][]::new);
  }

  private static double[][] rings(Random random, int rows) {
    double[][] points = new double[rows][];
    for (int row = 0; row < points.length; row++) {
      double angle = 2 * Math.PI * random.nextDouble();
      double radius = 1 + row % 2 + 0.02 * random.nextGaussian();
      points[row] = new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
    }
    return points;
  }

  private static Model fit(double[][] points) {
    return Debacl.builder().build().fit(points);
  }

  private static long drawsWith(int clusters, Function<Random, double[][]> shape) {
    Random random = new Random(1);
    return IntStream.range(0, DRAWS)
        .filter(draw -> Debacl.cluster(shape.apply(random)).clusterCount() == clusters)
        .count();
  }

  private static double dimension(double[][] points) {
    return Double.parseDouble(
        fit(points)
            .settings()
            .get(Kind.ESTIMATOR)
            .get(0)
            .arguments()
            .getOrDefault("dimension", ""));
  }

  @Test
  void aFixedKGrowsWithTheLogOfTheRowsAndDoublesOnALine() {
    assertThat(IntStream.of(1, 2, 3, 12, 20, 300, 1_000_000).map(rows -> Defaults.k(rows, 2)))
        .containsExactly(1, 2, 3, 3, 5, 9, 21);
    assertThat(Defaults.k(300, 1)).isEqualTo(18);
    assertThat(Defaults.k(300, 0)).isEqualTo(9);
  }

  @Test
  void oneBlobIsOneCluster() {
    for (int columns : new int[] {1, 2, 5}) {
      assertThat(drawsWith(1, random -> gaussians(random, 1, 500, columns, 0))).isGreaterThan(17);
      assertThat(drawsWith(1, random -> cube(random, 500, columns))).isGreaterThan(17);
    }
  }

  @Test
  void roundingMakesNoClusters() {
    assertThat(drawsWith(1, random -> rounded(cube(random, 900, 2), 30))).isGreaterThan(17);
    assertThat(drawsWith(1, random -> rounded(cube(random, 900, 1), 300))).isGreaterThan(17);
  }

  @Test
  void coarseRoundingOfOneColumnOrAllKeepsTheClusters() {
    assertThat(drawsWith(3, random -> rounded(gaussians(random, 3, 600, 2, 8), 2)))
        .isGreaterThan(17);
    assertThat(
            drawsWith(
                3,
                random -> {
                  double[][] points = gaussians(random, 3, 300, 2, 8);
                  Stream.of(points).forEach(row -> row[1] = Math.rint(row[1]));
                  return points;
                }))
        .isGreaterThan(17);
  }

  @Test
  void repeatedRowsMakeNoClusters() {
    assertThat(drawsWith(3, random -> repeated(gaussians(random, 3, 100, 2, 8), () -> 8)))
        .isGreaterThan(17);
    assertThat(
            drawsWith(
                3,
                random ->
                    repeated(
                        gaussians(random, 3, 200, 2, 8), () -> random.nextInt(30) == 0 ? 20 : 1)))
        .isGreaterThan(17);
  }

  @Test
  void positionsThatAreVisitedManyTimesAreClusters() {
    assertThat(drawsWith(6, random -> repeated(cube(random, 6, 2), () -> 50 + random.nextInt(99))))
        .isEqualTo(DRAWS);
    double[][] remote = repeated(new double[][] {{40, 40}}, () -> 12);
    assertThat(drawsWith(2, random -> joined(gaussians(random, 1, 500, 2, 0), remote)))
        .isGreaterThan(17);
  }

  @Test
  void moreRowsShowAWeakValleyBesideASmallGroup() {
    Random random = new Random(1);
    double[][] small = cube(random, 7, 2);
    Stream.of(small).forEach(row -> row[1] += 30);
    int[] labels = Debacl.cluster(joined(gaussians(random, 2, 15_000, 2, 3), small)).labels();
    assertThat(labels).containsOnly(0, 1, 2).endsWith(2, 2, 2, 2, 2, 2, 2);
  }

  @Test
  void manySmallGroupsAreFound() {
    assertThat(
            drawsWith(
                30,
                random -> {
                  double[][] points = gaussians(random, 30, 7, 2, 0);
                  for (int row = 0; row < points.length; row++) {
                    points[row][0] += 100 * (row % 6);
                    points[row][1] += 100 * (row % 5);
                  }
                  return points;
                }))
        .isGreaterThan(17);
  }

  @Test
  void unlikeUnitsAreScaledButStraysAreNoReasonTo() {
    double[][] points = gaussians(new Random(1), 2, 200, 2, 8);
    assertThat(fit(joined(points, new double[][] {{0, 1e6}})).settings().get(Kind.TRANSFORM))
        .isEmpty();
    Stream.of(points).forEach(row -> row[1] *= 1000);
    assertThat(fit(points).tree().leaves()).hasSize(2);
  }

  @Test
  void aKernelDensityTakesItsKFromTheLadder() {
    double[][] points = rounded(gaussians(new Random(1), 3, 1500, 2, 8), 4);
    Model model = Debacl.builder().ordering("kde").build().fit(points);
    assertThat(model.tree().leaves()).hasSize(3);
    assertThat(
            Debacl.builder().settings(model.settings()).build().fit(points).clustering().labels())
        .isEqualTo(model.clustering().labels());
  }

  @Test
  void touchingGaussiansAreToldApart() {
    for (int columns : new int[] {1, 2, 5}) {
      assertThat(drawsWith(4, random -> gaussians(random, 4, 200, columns, 6))).isGreaterThan(17);
    }
  }

  @Test
  void evenlyFilledRingsStayWhole() {
    assertThat(drawsWith(2, random -> rings(random, 1000))).isGreaterThan(14);
    assertThat(Debacl.cluster(rings(new Random(1), 60_000)).clusterCount()).isEqualTo(2);
  }

  @Test
  void aFewRowsGetAClusterEach() {
    for (int rows = 1; rows < 12; rows++) {
      assertThat(Debacl.cluster(cube(new Random(rows), rows, 2)).labels()).doesNotContain(-1);
      assertThat(Debacl.cluster(new double[rows][2]).labels()).containsOnly(0);
    }
  }

  @Test
  void dimensionIsThatOfTheShapeAndNotOfTheColumns() {
    double[][] plane =
        Arrays.stream(cube(new Random(1), 15_000, 2))
            .map(row -> new double[] {row[0], row[1], row[0] + row[1], 7})
            .toArray(double[][]::new);
    assertThat(dimension(plane)).isCloseTo(2, within(0.1));
    assertThat(dimension(gaussians(new Random(1), 1, 2000, 5, 0))).isCloseTo(5, within(0.3));
    assertThat(dimension(rounded(cube(new Random(1), 40_000, 2), 200))).isBetween(1.5, 2.0);
  }

  @Test
  void choicesIgnoreRowOrderAndGiveTheResultAgain() {
    double[][] points = rounded(gaussians(new Random(2), 5, 4000, 2, 4.5), 40);
    Model model = fit(points);
    Model again = Debacl.builder().settings(model.settings()).build().fit(points);
    assertThat(again.clustering().labels()).isEqualTo(model.clustering().labels());

    Collections.shuffle(Arrays.asList(points), new Random(3));
    Model shuffled = fit(points);
    assertThat(shuffled.settings().get(Kind.PRUNER)).isEqualTo(model.settings().get(Kind.PRUNER));
    assertThat(leafSizes(shuffled)).hasSize(5).isEqualTo(leafSizes(model));
  }

  private static List<Long> leafSizes(Model model) {
    return model.tree().leaves().stream().map(Node::size).toList();
  }
}
