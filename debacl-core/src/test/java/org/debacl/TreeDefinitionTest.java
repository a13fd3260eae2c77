package org.debacl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.model.Heights;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Metric;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.testing.Naive;
import org.debacl.testing.NaiveTree;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;

/** The fast path against a literal reading of the definition. */
class TreeDefinitionTest {
  private Random random;
  private double[][] points;
  private double[][] distances;
  private int k;

  private PipelineBuilder draw(long seed) {
    random = new Random(seed);
    points = AwkwardData.any(random, 90);
    distances = Naive.distances(points);
    k = AwkwardData.anyK(random, points.length);
    return Debacl.builder().k(k).gamma(1).threads(1 + random.nextInt(4));
  }

  private List<String> tree(PipelineBuilder builder) {
    return NaiveTree.describe(builder.build().fit(points).tree());
  }

  @Property(tries = 200, seed = "3")
  void knnTreeAndItsPruning(@ForAll long seed) {
    PipelineBuilder builder = draw(seed);
    int gamma = 1 + random.nextInt(12);
    Model model = builder.gamma(gamma).build().fit(points);
    NaiveTree expected = NaiveTree.ofKnn(distances, k);
    assertThat(NaiveTree.describe(model.unprunedTree())).isEqualTo(expected.describe());
    assertThat(NaiveTree.describe(model.tree())).isEqualTo(expected.prunedBySize(gamma).describe());
  }

  @Property(tries = 60, seed = "4")
  void mutualAndEpsilonGraphs(@ForAll long seed) {
    PipelineBuilder builder = draw(seed);
    double[] radii = Naive.radii(distances, k);
    double[] heights = Naive.negated(radii);
    assertThat(tree(builder.graph("mutual-knn")))
        .isEqualTo(
            new NaiveTree(
                    heights,
                    heights,
                    (a, b, cut) -> distances[a][b] <= Math.min(radii[a], radii[b]))
                .describe());
    double[] pairs =
        IntStream.range(0, points.length)
            .boxed()
            .flatMapToDouble(row -> Arrays.stream(distances[row], 0, row))
            .sorted()
            .toArray();
    double epsilon = pairs[(int) (0.1 * (pairs.length - 1))];
    List<String> expected =
        new NaiveTree(heights, heights, (a, b, cut) -> distances[a][b] <= epsilon).describe();
    assertThat(tree(builder.graph("epsilon:epsilon=" + epsilon))).isEqualTo(expected);
    assertThat(tree(builder.graph("epsilon:quantile=0.1"))).isEqualTo(expected);
  }

  @Property(tries = 60, seed = "5")
  void otherMetricsAndTheDistanceMatrix(@ForAll long seed) {
    PipelineBuilder builder = draw(seed);
    ToDoubleBiFunction<double[], double[]> manhattan = (a, b) -> gaps(a, b).reduce(0, Double::sum);
    ToDoubleBiFunction<double[], double[]> chebyshev = (a, b) -> gaps(a, b).max().orElseThrow();
    ToDoubleBiFunction<double[], double[]> noTriangle = (a, b) -> gaps(a, b).min().orElseThrow();
    assertThat(tree(builder.metric("manhattan"))).isEqualTo(naive(manhattan));
    assertThat(tree(builder.metric("chebyshev"))).isEqualTo(naive(chebyshev));
    assertThat(tree(builder.metric(Metric.of(double[].class, noTriangle))))
        .isEqualTo(naive(noTriangle));
    assertThat(NaiveTree.describe(builder.metric("precomputed").build().fit(distances).tree()))
        .isEqualTo(naive(Naive::euclidean));
  }

  @Property(tries = 30, seed = "14")
  void estimatesAndEarlyExitsChangeNothing(@ForAll long seed) {
    Random rows = new Random(seed);
    Points data = Points.of(AwkwardData.any(rows, 400));
    PipelineBuilder builder =
        Debacl.builder().k(AwkwardData.anyK(rows, data.rowCount())).gamma(1).threads(3);
    List<String> expected = NaiveTree.describe(builder.build().fit(data).tree());
    Geometry hasty =
        new Geometry.Pairwise<double[]>() {
          @Override
          public double[] prepare(Dataset source, int row) {
            return ((Points) source).row(row);
          }

          @Override
          public double distance(double[] a, double[] b) {
            return Naive.euclidean(a, b);
          }

          @Override
          public double distance(double[] a, double[] b, double limit) {
            return distance(a, b) > limit ? Math.nextUp(limit) : distance(a, b);
          }

          @Override
          public double estimate(double[] a, double[] b) {
            return Math.abs(a[0] - b[0]);
          }
        };
    assertThat(
            NaiveTree.describe(
                builder.metric((training, context) -> hasty).build().fit(data).tree()))
        .isEqualTo(expected);
  }

  private static DoubleStream gaps(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> Math.abs(a[i] - b[i]));
  }

  private List<String> naive(ToDoubleBiFunction<double[], double[]> metric) {
    return NaiveTree.ofKnn(Naive.distances(points, metric), k).describe();
  }

  @Property(tries = 60, seed = "6")
  void ownValuesThatDifferBetweenCopiesOnBothGrids(@ForAll long seed) {
    PipelineBuilder builder = draw(seed).ordering("column:name=score");
    double[] radii = Naive.radii(distances, k);
    double[] scores = random.ints(points.length, -9, 9).asDoubleStream().toArray();
    scores[0] = -9;
    scores[1] = 9;
    double[] sorted = Arrays.stream(scores).sorted().toArray();
    Map<String, double[]> grids =
        Map.of(
            "mass:levels=4",
            IntStream.range(0, 4).mapToDouble(j -> sorted[j * (sorted.length - 1) / 3]).toArray(),
            "level:levels=5",
            new double[] {-9, -4.5, 0, 4.5, 9},
            "mass:levels=1000",
            scores);
    grids.forEach(
        (grid, cuts) ->
            assertThat(
                    NaiveTree.describe(
                        builder
                            .grid(grid)
                            .build()
                            .fit(Points.of(points).withAttribute("score", scores))
                            .tree()))
                .isEqualTo(
                    new NaiveTree(
                            scores,
                            cuts,
                            (a, b, cut) -> distances[a][b] <= Math.max(radii[a], radii[b]))
                        .describe()));
  }

  @Property(tries = 200, seed = "7")
  void theCallersGraphAndValues(@ForAll long seed) {
    random = new Random(seed);
    int rows = 1 + random.nextInt(40);
    double[] heights = random.ints(rows, -4, 4).asDoubleStream().toArray();
    int[][] adjacent = new int[rows][];
    Arrays.setAll(adjacent, row -> random.ints(random.nextInt(3), 0, rows).toArray());
    LevelSetTree tree =
        Debacl.builder()
            .build()
            .tree(Graph.ofAdjacency(adjacent), Heights.of(heights, LevelMap.general()));
    assertThat(NaiveTree.describe(tree))
        .isEqualTo(
            new NaiveTree(
                    heights,
                    heights,
                    (a, b, cut) ->
                        Arrays.stream(adjacent[a]).anyMatch(row -> row == b)
                            || Arrays.stream(adjacent[b]).anyMatch(row -> row == a))
                .describe());
  }

  @Property(tries = 40, seed = "8")
  void scalingByAPowerOfTwoChangesNothingButLevels(@ForAll long seed) {
    Pipeline pipeline = draw(seed).build();
    LevelSetTree plain = pipeline.fit(points).tree();
    for (int exponent : new int[] {-565, 565}) {
      double[][] scaled =
          Arrays.stream(points)
              .map(row -> Arrays.stream(row).map(value -> Math.scalb(value, exponent)).toArray())
              .toArray(double[][]::new);
      LevelSetTree tree = pipeline.fit(scaled).tree();
      for (int row = 0; row < points.length; row++) {
        assertThat(tree.nodeIdOf(row)).isEqualTo(plain.nodeIdOf(row));
        assertThat(tree.height(row)).isEqualTo(Math.scalb(plain.height(row), exponent));
      }
    }
  }

  @Test
  void aDenseGraphWithManyPeaksNeedsOnlyItsSpanningForest() {
    // Every low row is joined to every peak, so the pairs of basins far outnumber the basins.
    int peaks = 300;
    double[] heights =
        IntStream.range(0, 3 * peaks)
            .mapToDouble(row -> row < peaks ? 1000 + row : row - peaks)
            .toArray();
    int[][] adjacent = new int[heights.length][0];
    random = new Random(9);
    for (int row = peaks; row < heights.length; row++) {
      adjacent[row] = random.ints(120, 0, 1 + random.nextInt(peaks)).toArray();
    }
    BitSet[] joined = Stream.generate(BitSet::new).limit(heights.length).toArray(BitSet[]::new);
    for (int row = 0; row < heights.length; row++) {
      Arrays.stream(adjacent[row]).forEach(joined[row]::set);
    }
    LevelSetTree tree =
        Debacl.builder()
            .threads(1)
            .build()
            .tree(Graph.ofAdjacency(adjacent), Heights.of(heights, LevelMap.density()));
    assertThat(NaiveTree.describe(tree))
        .isEqualTo(
            new NaiveTree(heights, heights, (a, b, cut) -> joined[a].get(b) || joined[b].get(a))
                .describe());
  }
}
