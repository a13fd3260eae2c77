package org.debacl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Items;
import org.debacl.api.data.Points;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.spi.Pruner;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.testing.Naive;
import org.debacl.testing.NaiveTree;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;

class ModelTest {
  private final double[][] points = AwkwardData.BLOBS.draw(new Random(5), 600, 2);
  private final Model model = Debacl.builder().k(10).gamma(30).build().fit(points);

  @Test
  void stepByStepGivesTheSameTreeAndForeground() {
    Pipeline pipeline = Debacl.builder().k(10).gamma(30).build();
    Neighbors neighbors = pipeline.neighbors(Points.of(points));
    LevelSetTree tree =
        pipeline.prune(pipeline.tree(pipeline.graph(neighbors), pipeline.heights(neighbors)));
    assertThat(NaiveTree.describe(tree)).isEqualTo(NaiveTree.describe(model.tree()));
    assertThat(pipeline.label(tree).labels())
        .isEqualTo(model.withBackground("none").clustering().labels());
  }

  @Test
  void pruningAndLabelingAgainDoNotSearchAgain() {
    AtomicInteger evaluations = new AtomicInteger();
    Model counted =
        Debacl.builder()
            .k(10)
            .gamma(100)
            .metric(
                Metric.of(
                    double[].class,
                    (a, b) -> {
                      evaluations.incrementAndGet();
                      return Naive.euclidean(a, b);
                    }))
            .build()
            .fit(points);
    evaluations.set(0);
    Model changed =
        counted.withPruner("size-merge:gamma=30").withLabeler("first-k:k=2").withBackground("none");
    assertThat(NaiveTree.describe(changed.tree())).isEqualTo(NaiveTree.describe(model.tree()));
    assertThat(changed.clustering().clusterCount()).isEqualTo(2);
    assertThat(evaluations).hasValue(0);
  }

  @Test
  void aBuiltInChainsWithTheCallersPruner() {
    Pruner builtIn = Components.installed().create(Pruner.class, "size-merge:gamma=30");
    Model chained =
        Debacl.builder().k(10).pruner(builtIn, (tree, context) -> Node::isRoot).build().fit(points);
    assertThat(chained.tree().nodes())
        .extracting(Node::size)
        .isEqualTo(model.tree().roots().stream().map(Node::size).toList());
    assertThat(model.withPruner("none").tree().nodeCount())
        .isEqualTo(model.unprunedTree().nodeCount());
  }

  @Test
  void settingsThatNeedANewFitAreRefused() {
    assertThat(model.with(Settings.automatic().withK(10))).isSameAs(model);
    assertThatThrownBy(() -> model.with(Settings.automatic().withK(11)))
        .hasMessageContaining("cannot change its k");
    assertThatThrownBy(() -> model.with(Settings.automatic().with(Kind.METRIC, "cosine")))
        .hasMessageContaining("cannot change its metric");
  }

  @Test
  void aFarAwayRowIsAnOutlier() {
    Clustering placed = model.predict(new double[][] {{1e3, 1e3}, {1e299, -1e299}});
    for (int row = 0; row < 2; row++) {
      assertThat(placed.mass(row)).isZero();
      assertThat(placed.isForeground(row)).isFalse();
      assertThat(placed.nodeId(row)).isEqualTo(-1);
    }
    assertThat(model.withBackground("none").predict(new double[][] {{1e3, 1e3}}).labels())
        .containsExactly(-1);
  }

  @Test
  void newColumnsAreMatchedByName() {
    Model named =
        Debacl.builder()
            .k(10)
            .gamma(30)
            .build()
            .fit(Points.of(points).withColumnNames(List.of("x", "y")));
    double[][] swapped =
        Arrays.stream(points)
            .map(row -> new double[] {row[1], 99, row[0]})
            .toArray(double[][]::new);
    assertThat(
            named.predict(Points.of(swapped).withColumnNames(List.of("y", "extra", "x"))).labels())
        .isEqualTo(model.clustering().labels());
    assertThatThrownBy(() -> named.predict(Points.of(points).withColumnNames(List.of("x", "z"))))
        .hasMessageContaining("column 'y'");
  }

  @Test
  void theCallersObjectsCanBeClusteredAndPredicted() {
    List<String> words =
        List.of("a", "bb", "cc", "ddd", "eeeeeeeeee", "fffffffffff", "ggggggggggg", "hhhhhhhhhhhh");
    Model byLength =
        Debacl.builder()
            .k(3)
            .gamma(2)
            .metric(
                Metric.withTriangleInequality(
                    String.class, (a, b) -> Math.abs(a.length() - b.length())))
            .build()
            .fit(Items.of(words));
    assertThat(byLength.clustering().labels()).containsExactly(0, 0, 0, 0, 1, 1, 1, 1);
    assertThat(byLength.predict(Items.of(List.of("123456789", "12"))).labels())
        .containsExactly(1, 0);
  }

  @Test
  void summariesCountAndRankTheRows() {
    Clustering clustering = model.clustering();
    assertThat(model.clusterSummaries())
        .hasSizeGreaterThan(1)
        .allSatisfy(
            summary -> {
              assertThat(summary.size())
                  .isEqualTo(
                      Arrays.stream(clustering.labels())
                          .filter(label -> label == summary.cluster())
                          .count());
              assertThat(summary.foregroundSize()).isEqualTo(summary.node().size());
              assertThat(summary.centralRows())
                  .isEqualTo(
                      Arrays.stream(summary.node().members())
                          .boxed()
                          .sorted(Comparator.comparing(row -> -model.tree().height(row)))
                          .limit(5)
                          .toList());
            });
  }

  @Test
  void aSettingInAnotherSpellingIsNoChange() {
    Model fitted = Debacl.builder().k(10).graph("epsilon:epsilon=2").build().fit(points);
    assertThat(fitted.with(Settings.automatic().with(Kind.GRAPH, "epsilon:epsilon=2.0")))
        .isSameAs(fitted);
  }

  @Test
  void stepByStepRefusesAnEstimatorThatItWouldIgnore() {
    Pipeline pipeline =
        Debacl.builder()
            .estimator(
                (heights, context) -> {
                  throw new AssertionError();
                })
            .build();
    Neighbors neighbors = pipeline.neighbors(Points.of(points));
    assertThatThrownBy(() -> pipeline.tree(pipeline.graph(neighbors), pipeline.heights(neighbors)))
        .hasMessageContaining("leave the estimator out");
  }

  @Test
  void theSampledEpsilonIsTheSameFromShuffledRowsAndFromTheirMatrix() {
    Random random = new Random(8);
    double[][] many =
        Stream.generate(() -> random.doubles(2).toArray()).limit(2300).toArray(double[][]::new);
    PipelineBuilder builder = Debacl.builder().k(5).gamma(10).graph("epsilon:quantile=0.002");
    Settings fromPoints = builder.build().fit(many).settings();
    Collections.shuffle(Arrays.asList(many), random);
    assertThat(
            builder
                .metric("precomputed")
                .build()
                .fit(Naive.distances(many))
                .settings()
                .get(Kind.GRAPH))
        .isEqualTo(fromPoints.get(Kind.GRAPH));
  }

  @Test
  void theAxesOfNewCurvesAreMatchedByName() {
    Metric byStart =
        Metric.of(
            Curve.class,
            (a, b) -> Math.hypot(a.get(0, 0) - b.get(0, 0), a.get(0, 1) - b.get(0, 1)));
    Curves curves = Curves.of(Arrays.stream(points).map(row -> Curve.of(row, 2)).toList());
    Curves swapped =
        Curves.of(
            Arrays.stream(points)
                .map(row -> Curve.of(new double[] {row[1], 9, row[0]}, 3))
                .toList());
    Model named =
        Debacl.builder()
            .k(10)
            .gamma(30)
            .metric(byStart)
            .build()
            .fit(curves.withColumnNames(List.of("x", "y")));
    assertThat(named.predict(swapped.withColumnNames(List.of("y", "extra", "x"))).labels())
        .isEqualTo(named.clustering().labels());
  }
}
