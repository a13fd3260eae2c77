package org.debacl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.api.settings.Kind;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.testing.Naive;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;

/** Orderings and metrics against their formulas. */
class LevelsTest {
  private static final int K = 5;
  private final double[][] points = AwkwardData.LATTICE.draw(new Random(1), 80, 3);
  private final double[][] distances = Naive.distances(points);
  private final double[] radii = Naive.radii(distances, K);

  private void checkLevels(PipelineBuilder builder, IntToDoubleFunction expected) {
    LevelSetTree tree = builder.k(K).build().fit(points).tree();
    for (int row = 0; row < points.length; row++) {
      assertThat(tree.levelMap().levelAt(tree.height(row)).doubleValue())
          .isCloseTo(expected.applyAsDouble(row), withinPercentage(1e-9));
    }
  }

  @Test
  void knnAndPseudoDensity() {
    checkLevels(Debacl.builder(), row -> K / (80 * 4.0 / 3 * Math.PI * Math.pow(radii[row], 3)));
    checkLevels(Debacl.builder().ordering("pseudo-density"), row -> K / (2 * 80 * radii[row]));
  }

  @Test
  void densityUsesTheMetricsOwnBall() {
    double[] sums =
        Naive.radii(
            Naive.distances(
                points,
                (a, b) -> Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2])),
            K);
    checkLevels(
        Debacl.builder().metric("manhattan"), row -> K / (80 * 8.0 / 6 * Math.pow(sums[row], 3)));
  }

  @Test
  void kernelEstimate() {
    checkLevels(
        Debacl.builder().ordering("kde:bandwidth=0.7"),
        row ->
            Arrays.stream(distances[row])
                    .map(d -> Math.exp(-d * d / (2 * 0.49)))
                    .average()
                    .orElseThrow()
                / Math.pow(2 * Math.PI * 0.49, 1.5));
  }

  @Test
  void distanceToMeasure() {
    checkLevels(
        Debacl.builder().ordering("dtm"),
        row ->
            Math.sqrt(
                Arrays.stream(distances[row])
                    .sorted()
                    .limit(K)
                    .map(d -> d * d)
                    .average()
                    .orElseThrow()));
  }

  @Test
  void cosineAndHaversine() {
    Neighbors directions =
        Debacl.builder()
            .metric("cosine")
            .build()
            .neighbors(Points.of(new double[][] {{2, 0}, {1e-200, 1e-200}, {-5, 0}, {7, 7}}));
    assertThat(directions.distance(0, 1)).isCloseTo(1 - Math.sqrt(0.5), within(1e-15));
    assertThat(directions.distance(0, 2)).isEqualTo(2);
    assertThat(directions.distance(1, 3)).isZero();
    Neighbors places =
        Debacl.builder()
            .metric("haversine:radius=1")
            .build()
            .neighbors(Points.of(new double[][] {{0, 179}, {0, -179}, {90, 0}}));
    assertThat(places.distance(0, 1)).isCloseTo(Math.toRadians(2), within(1e-14));
    assertThat(places.distance(0, 2)).isCloseTo(Math.PI / 2, within(1e-14));
  }

  @Test
  void standardizingUndoesTheUnitsOfColumns() {
    Model model =
        Debacl.builder()
            .transform("standardize")
            .build()
            .fit(new double[][] {{1e170, 5, 1}, {3e170, 5, 2}});
    assertThat(((Points) model.transformedData()).values())
        .containsExactly(new double[] {-1, 0, -1, 1, 0, 1}, within(1e-12));
    assertThat(model.settings().get(Kind.TRANSFORM).get(0).arguments().get("scale"))
        .endsWith(",1,0.5");
  }

  @Test
  void aLevelGridSpacesDensitiesEvenly() {
    LevelSetTree exact = Debacl.builder().k(K).gamma(1).build().fit(points).tree();
    double low = exact.levelMap().levelAt(exact.ranks().heightAt(0)).doubleValue();
    double step = (exact.levelMap().levelAt(exact.ranks().heightAt(79)).doubleValue() - low) / 6;
    for (Node node :
        Debacl.builder().k(K).gamma(1).grid("level:levels=7").build().fit(points).tree().nodes()) {
      double steps = (node.endLevel().doubleValue() - low) / step;
      assertThat(steps).isCloseTo(Math.rint(steps), within(1e-9)).isBetween(0.0, 6 + 1e-9);
    }
  }
}
