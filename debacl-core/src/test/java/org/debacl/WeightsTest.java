package org.debacl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Weights;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.FitContext;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.Selection;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.spi.Transform;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.testing.Naive;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Weights against their definition, and against repeated rows. */
class WeightsTest {
  private static final List<String> CHOICES =
      List.of(
          "graph mutual-knn",
          "graph epsilon",
          "graph epsilon:quantile=0.1",
          "ordering kde",
          "ordering dtm",
          "metric manhattan",
          "grid mass:levels=9",
          "grid level:levels=7",
          "pruner significance",
          "pruner persistence",
          "pruner size-merge:gamma=0.05",
          "labeler excess-of-mass",
          "labeler upper-set:threshold=0.3",
          "labeler first-k:k=3",
          "background knn",
          "background centers",
          "transform standardize",
          "estimator multiscale:weighted=true",
          "estimator multiscale");

  private static List<List<?>> rows(Clustering clustering, int... rows) {
    return IntStream.of(rows)
        .<List<?>>mapToObj(
            row ->
                List.of(
                    clustering.cluster(row),
                    clustering.isForeground(row),
                    clustering.nodeId(row),
                    clustering.mass(row)))
        .toList();
  }

  private static int[] upTo(int count) {
    return IntStream.range(0, count).toArray();
  }

  private static Points repeated(double[][] points, double[] weights) {
    return Points.of(points).select(Weights.of(weights).copies());
  }

  @Property(tries = 150, seed = "1")
  void wholeWeightsAreCopies(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] points = AwkwardData.any(random, 90);
    double[] weights = random.ints(points.length, 1, 5).asDoubleStream().toArray();
    Settings settings =
        Settings.automatic()
            .withK(AwkwardData.anyK(random, points.length))
            .with(Kind.PRUNER, "size-merge:gamma=5");
    String[] choice = CHOICES.get(random.nextInt(CHOICES.size())).split(" ");
    Pipeline pipeline =
        Debacl.builder()
            .settings(settings.with(Kind.valueOf(choice[0].toUpperCase(Locale.ROOT)), choice[1]))
            .build();

    Model copies = pipeline.fit(repeated(points, weights));
    Model weighted = pipeline.fit(Points.of(points).withWeights(weights));

    assertThat(weighted.unprunedTree().toString()).isEqualTo(copies.unprunedTree().toString());
    assertThat(rows(weighted.clustering(), upTo(points.length)))
        .isEqualTo(rows(copies.clustering(), upTo(points.length)));
    assertThat(weighted.settings()).isEqualTo(copies.settings());
  }

  @Property(tries = 60, seed = "2")
  void radiiAndMassesFollowTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] points = AwkwardData.any(random, 200);
    int[] tenths = random.ints(points.length, 1, 40).toArray();
    int total = IntStream.of(tenths).sum();
    Assume.that(total >= 30);
    int k = 2 + random.nextInt(Math.min(12, total / 10 - 1));
    Points data =
        Points.of(points).withWeights(IntStream.of(tenths).mapToDouble(w -> w / 10.0).toArray());

    LevelSetTree tree = Debacl.builder().k(k).pruner("none").build().fit(data).tree();

    double[][] distances = Naive.distances(points);
    for (int row = 0; row < points.length; row++) {
      double[] own = distances[row];
      double radius =
          DoubleStream.of(own)
              .filter(
                  r ->
                      IntStream.range(0, own.length)
                              .filter(i -> own[i] <= r)
                              .map(i -> tenths[i])
                              .sum()
                          >= 10 * k)
              .min()
              .orElseThrow();
      double height = tree.height(row);
      assertThat(0 - height).isEqualTo(radius);
      assertThat(tree.massAt(height))
          .isCloseTo(
              IntStream.range(0, own.length)
                      .filter(i -> tree.height(i) <= height)
                      .map(i -> tenths[i])
                      .sum()
                  / (double) total,
              within(1e-9));
    }
  }

  @Property(tries = 30, seed = "3")
  void aRowOfWeightZeroIsPlacedAsANewRow(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] points = AwkwardData.BLOBS.draw(random, 120, 2);
    Points all = Points.of(points).withWeights(random.ints(120, 0, 3).asDoubleStream().toArray());
    int[] counted = IntStream.range(0, 120).filter(row -> all.weight(row) > 0).toArray();
    int[] others = IntStream.range(0, 120).filter(row -> all.weight(row) == 0).toArray();
    Pipeline pipeline = Debacl.builder().k(6).gamma(8).noise(random.nextBoolean()).build();

    Model model = pipeline.fit(all);
    Model without = pipeline.fit(all.select(counted));
    Points newRows = Points.of(points).select(others);

    assertThat(model.tree().toString()).isEqualTo(without.tree().toString());
    assertThat(model.unprunedTree().toString()).isEqualTo(without.unprunedTree().toString());
    assertThat(rows(model.clustering(), counted))
        .isEqualTo(rows(without.clustering(), upTo(counted.length)));
    assertThat(rows(model.clustering(), others))
        .isEqualTo(rows(without.predict(newRows), upTo(others.length)));
    assertThat(model.scores().outlier(others[0])).isEqualTo(without.scores(newRows).outlier(0));
  }

  @Test
  void aMatrixMayHaveRowsOfWeightZero() {
    double[][] points = AwkwardData.BLOBS.draw(new Random(4), 80, 2);
    double[] weights = IntStream.range(0, 80).mapToDouble(row -> row % 3).toArray();

    Model ofMatrix =
        Debacl.builder()
            .k(6)
            .gamma(8)
            .metric("precomputed")
            .build()
            .fit(Points.of(Naive.distances(points)).withWeights(weights));

    assertThat(rows(ofMatrix.clustering(), upTo(80)))
        .isEqualTo(
            rows(
                Debacl.builder()
                    .k(6)
                    .gamma(8)
                    .build()
                    .fit(Points.of(points).withWeights(weights))
                    .clustering(),
                upTo(80)));
  }

  /** Each of these counts rows, as one written for release 1.0.0 would. */
  private static List<UnaryOperator<PipelineBuilder>> componentsThatCountRows() {
    return List.of(
        builder ->
            builder.transform(
                (Transform)
                    (training, context) -> {
                      double scale = training.rowCount();
                      return data ->
                          Points.wrap(
                              DoubleStream.of(((Points) data).values())
                                  .map(value -> value * scale)
                                  .toArray(),
                              2);
                    }),
        builder ->
            builder.metric(
                (training, context) ->
                    Metric.of(
                            double[].class,
                            (a, b) -> training.rowCount() * Math.hypot(a[0] - b[0], a[1] - b[1]))
                        .fit(training, context)),
        builder ->
            builder.graph(
                (neighbors, context) ->
                    Graph.ofAdjacency(
                        IntStream.range(0, neighbors.data().rowCount())
                            .mapToObj(
                                row ->
                                    IntStream.range(0, neighbors.data().rowCount())
                                        .filter(
                                            other ->
                                                neighbors.distance(row, other)
                                                        * neighbors.data().rowCount()
                                                    < 200)
                                        .toArray())
                            .toArray(int[][]::new))),
        builder ->
            builder.ordering(
                (neighbors, context) ->
                    around -> {
                      int[] count = {0};
                      around.forEachWithin(1, (row, distance, copies) -> count[0] += copies);
                      return (double) count[0] / neighbors.data().rowCount();
                    }),
        builder -> builder.estimator(WeightsTest::joinsByRowCount),
        builder ->
            builder.grid((ranks, levels) -> new double[] {ranks.heightAt(ranks.rowCount() / 2)}),
        builder -> builder.pruner((Pruner) (tree, context) -> node -> node.members().length >= 25),
        builder ->
            builder.labeler(
                (tree, context) ->
                    Selection.of(tree.leaves().stream().filter(node -> node.size() > 20).toList())),
        builder ->
            builder.background(
                (labels, tree, context) ->
                    IntStream.of(labels)
                        .map(label -> label >= 0 ? label : labels.length > 150 ? 0 : -1)
                        .toArray()));
  }

  private static Skeleton joinsByRowCount(double[] heights, FitContext context) {
    Skeleton skeleton = new Skeleton(upTo(heights.length));
    for (int row = 0; row < heights.length; row++) {
      for (int other = 0; other < row; other++) {
        if (context.neighbors().distance(row, other) * heights.length < 200) {
          skeleton.join(row, other, Math.min(heights[row], heights[other]));
        }
      }
    }
    return skeleton;
  }

  @Test
  void aComponentThatCountsRowsSeesCopiesAndRefusesFractions() {
    Random random = new Random(5);
    double[][] points = AwkwardData.BLOBS.draw(random, 100, 2);
    double[] weights = random.ints(100, 1, 4).asDoubleStream().toArray();
    Points halves =
        Points.of(points).withWeights(DoubleStream.of(weights).map(w -> w / 2).toArray());

    for (UnaryOperator<PipelineBuilder> component : componentsThatCountRows()) {
      Pipeline pipeline =
          component
              .apply(Debacl.builder().k(8).gamma(6).labeler("upper-set:threshold=0.2"))
              .build();
      Model weighted = pipeline.fit(Points.of(points).withWeights(weights));
      Model copies = pipeline.fit(repeated(points, weights));

      assertThat(weighted.tree().toString()).isEqualTo(copies.tree().toString());
      assertThat(rows(weighted.clustering(), upTo(100)))
          .isEqualTo(rows(copies.clustering(), upTo(100)));
      assertThatThrownBy(() -> pipeline.fit(halves).clustering())
          .isInstanceOf(InvalidSettingException.class)
          .hasMessageContaining("WeightAware");
    }
  }

  private static double twoBumps(double x, double y) {
    return 1e-3
        + Math.exp(-((x - 3) * (x - 3) + (y - 3) * (y - 3)) / 2)
        + Math.exp(-((x - 9) * (x - 9) + (y - 3) * (y - 3)) / 2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e6})
  void weightsAloneMakeClustersInAnyUnit(double unit) {
    Random random = new Random(6);
    double[][] points =
        Stream.generate(() -> new double[] {12 * random.nextDouble(), 6 * random.nextDouble()})
            .limit(3000)
            .toArray(double[][]::new);
    double[] weights =
        Stream.of(points)
            .mapToDouble(p -> unit * twoBumps(p[0], p[1]))
            .map(w -> unit > 1 ? Math.rint(w) : w)
            .toArray();

    Clustering found =
        Debacl.builder()
            .build()
            .fit(Points.of(points).withWeights(weights))
            .predict(new double[][] {{3, 3}, {9, 3}});

    assertThat(found.clusterCount()).isEqualTo(2);
    assertThat(found.labels()).containsExactlyInAnyOrder(0, 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0})
  void surveyWeightsMakeNoClustersOfTheirOwn(double step) {
    Random random = new Random(7);
    double[][] points =
        Stream.generate(
                () ->
                    DoubleStream.generate(random::nextGaussian)
                        .limit(2)
                        .map(x -> step > 0 ? Math.rint(x / step) : x)
                        .toArray())
            .limit(3000)
            .toArray(double[][]::new);
    double[] weights =
        DoubleStream.generate(() -> Math.ceil(1000 * Math.exp(random.nextGaussian())))
            .limit(3000)
            .toArray();

    assertThat(
            Debacl.builder()
                .build()
                .fit(Points.of(points).withWeights(weights))
                .clustering()
                .clusterCount())
        .isEqualTo(1);
  }

  @Test
  void binnedCountsShowTheirClusters() {
    Random random = new Random(8);
    Map<List<Double>, Double> bins = new LinkedHashMap<>();
    for (int row = 0; row < 50_000; row++) {
      bins.merge(
          List.of(
              Math.rint(2 * (random.nextGaussian() + 3.5 * (row % 2))),
              Math.rint(2 * random.nextGaussian())),
          1.0,
          Double::sum);
    }
    Points data =
        Points.of(
                bins.keySet().stream()
                    .map(bin -> new double[] {bin.get(0), bin.get(1)})
                    .toArray(double[][]::new))
            .withWeights(bins.values().stream().mapToDouble(Double::doubleValue).toArray());

    assertThat(Debacl.builder().build().fit(data).clustering().clusterCount()).isEqualTo(2);
  }

  @Test
  void badWeightsAreRefusedByRow() {
    Points data = Points.of(new double[][] {{0}, {1}, {2}});
    for (double bad : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatThrownBy(() -> data.withWeights(new double[] {1, bad, 1}))
          .isInstanceOf(InvalidDataException.class)
          .hasMessageContaining("Row 1 has the weight");
    }
    assertThatThrownBy(() -> data.withWeights(new double[3]))
        .hasMessageContaining("All weights are 0");
    assertThatThrownBy(
            () -> Debacl.builder().k(2).build().fit(data.withWeights(new double[] {.2, .3, .5})))
        .hasMessageContaining("add up to only 1");
  }
}
