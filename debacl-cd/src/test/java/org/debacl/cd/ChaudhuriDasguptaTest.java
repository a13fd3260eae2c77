package org.debacl.cd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debacl.Debacl;
import org.debacl.PipelineBuilder;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.testing.Naive;
import org.debacl.testing.NaiveTree;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;

class ChaudhuriDasguptaTest {
  private static final double[] ALPHAS = {1, 1.1, Math.sqrt(2), 2, 7};

  /** The paper's Algorithm 2: the graph can change only where r is a distance, or one over α. */
  private static List<String> algorithmTwo(
      double[][] distances, int k, double alpha, boolean knnOnly) {
    double[] radii = Naive.radii(distances, k);
    double[] changes =
        Arrays.stream(distances)
            .flatMapToDouble(Arrays::stream)
            .flatMap(d -> DoubleStream.of(d, d / alpha))
            .toArray();
    return new NaiveTree(
            Naive.negated(radii),
            Naive.negated(changes),
            (a, b, cut) ->
                distances[a][b] / alpha < -cut
                    && (!knnOnly || distances[a][b] <= Math.max(radii[a], radii[b])))
        .describe();
  }

  private static List<String> tree(PipelineBuilder builder, double[][] points) {
    return NaiveTree.describe(builder.build().fit(points).unprunedTree());
  }

  @Property(tries = 120, seed = "1")
  void matchesAlgorithmTwo(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] points = AwkwardData.any(random, 36);
    double[][] distances = Naive.distances(points);
    int k = AwkwardData.anyK(random, points.length);
    double alpha = ALPHAS[random.nextInt(ALPHAS.length)];
    PipelineBuilder builder = Debacl.builder().k(k).threads(1 + random.nextInt(3));
    assertThat(tree(builder.estimator("cd:start=knn,alpha=" + alpha), points))
        .isEqualTo(algorithmTwo(distances, k, alpha, true));
    List<String> expected = algorithmTwo(distances, k, alpha, false);
    assertThat(tree(builder.estimator("cd:alpha=" + alpha), points)).isEqualTo(expected);
    assertThat(tree(builder.metric("precomputed"), distances)).isEqualTo(expected);
  }

  @Property(tries = 40, seed = "2")
  void everyIndexAgreesWithAllPairs(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] points = AwkwardData.any(random, 700);
    int k = 2 + random.nextInt(Math.min(6, points.length - 1));
    double alpha = ALPHAS[random.nextInt(ALPHAS.length)];
    PipelineBuilder builder = Debacl.builder().k(k);
    List<String> expected =
        tree(
            builder.estimator(
                (heights, context) -> {
                  Skeleton complete = new Skeleton(IntStream.range(0, points.length).toArray());
                  for (int a = 0; a < points.length; a++) {
                    for (int b = 0; b < a; b++) {
                      complete.join(a, b, -Naive.euclidean(points[a], points[b]) / alpha);
                    }
                  }
                  return complete;
                }),
            points);
    assertThat(tree(builder.estimator("cd:alpha=" + alpha), points)).isEqualTo(expected);
    assertThat(
            tree(
                builder.metric(Metric.withTriangleInequality(double[].class, Naive::euclidean)),
                points))
        .isEqualTo(expected);
  }

  @Test
  void tablesSpeakOfRadii() {
    LevelSetTree tree =
        Debacl.builder()
            .estimator("cd")
            .k(2)
            .gamma(1)
            .build()
            .fit(new double[][] {{0}, {1}, {9}, {10}})
            .tree();
    assertThat(tree.toString()).contains("start_radius").contains("inf");
    assertThat(tree.node(0).endLevel().doubleValue()).isEqualTo(8 / Math.sqrt(2));
  }

  @Test
  void anOrderingIsRefused() {
    assertThatThrownBy(
            () ->
                Debacl.builder()
                    .estimator("cd")
                    .ordering("kde")
                    .build()
                    .fit(new double[][] {{0}, {1}}))
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContaining("Leave out the ordering 'kde'");
  }
}
