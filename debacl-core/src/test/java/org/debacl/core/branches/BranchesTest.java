package org.debacl.core.branches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.Debacl;
import org.debacl.api.data.Points;
import org.debacl.api.model.BranchSupport;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BranchesTest {
  private static double[][] twoGaussians(int rows) {
    Random random = new Random(21);
    double[][] points = new double[rows][];
    Arrays.setAll(
        points, row -> new double[] {random.nextGaussian() + 5 * (row % 2), random.nextGaussian()});
    return points;
  }

  private static List<Double> supports(Model model, long seed) {
    return model.tree().nodes().stream().map(model.resample(10, seed)::of).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"multiscale:scale=10", "geometric"})
  void onlyTheTrueSplitIsSignificantAndWellSupported(String estimator) {
    Model model =
        Debacl.builder().k(10).estimator(estimator).gamma(8).build().fit(twoGaussians(2000));
    BranchSupport support = model.resample(10, 0);
    Map<Boolean, List<Node>> splits =
        model.tree().nodes().stream()
            .filter(node -> !node.isLeaf())
            .map(node -> node.children().get(1))
            .collect(Collectors.partitioningBy(smaller -> smaller.size() > 500));
    assertThat(splits.get(true))
        .singleElement()
        .matches(node -> model.significance(node) > 1 && support.of(node) >= 0.9);
    assertThat(splits.get(false)).isNotEmpty().allMatch(node -> model.significance(node) < 1);
    assertThat(splits.get(false).stream().mapToDouble(support::of).average().orElseThrow())
        .isLessThan(0.5);
    assertThat(model.significance(model.tree().node(0))).isNaN();
    assertThat(support.clusterCounts()).hasSize(10).isSorted();
  }

  @ParameterizedTest
  @ValueSource(strings = {"multiscale", "geometric"})
  void theDefaultPrunerKeepsWhatIsSignificant(String estimator) {
    Model model =
        Debacl.builder()
            .estimator(estimator)
            .build()
            .fit(AwkwardData.BLOBS.draw(new Random(2), 1500, 2));
    LevelSetTree kept =
        model.unprunedTree().prune(node -> node.isRoot() || model.significance(node) > 1);
    assertThat(kept.toString()).isEqualTo(model.tree().toString());
    assertThat(kept.leaves()).hasSizeGreaterThan(1);
    assertThatThrownBy(() -> model.significance(kept.node(0))).hasMessageContaining("another tree");
  }

  @Test
  void supportFollowsTheSeedAndNotTheOrderOfRowsOrTheirForm() {
    double[][] points = twoGaussians(400);
    Pipeline pipeline = Debacl.builder().k(8).gamma(8).build();
    double[][] twice =
        IntStream.range(0, 800).mapToObj(row -> points[399 - row % 400]).toArray(double[][]::new);
    Model weighted =
        pipeline.fit(
            Points.of(points).withWeights(DoubleStream.generate(() -> 2).limit(400).toArray()));
    assertThat(supports(pipeline.fit(twice), 1))
        .containsExactlyInAnyOrderElementsOf(supports(weighted, 1));
    assertThat(supports(weighted, 2)).isNotEqualTo(supports(weighted, 1));
  }

  @Test
  void aMatrixGivenNodesAndTinyDataCanBeResampled() {
    double[][] points = twoGaussians(200);
    double[][] matrix =
        Stream.of(points)
            .map(
                a ->
                    Stream.of(points)
                        .mapToDouble(b -> Math.hypot(a[0] - b[0], a[1] - b[1]))
                        .toArray())
            .toArray(double[][]::new);
    Model model =
        Debacl.builder()
            .metric("precomputed")
            .k(8)
            .gamma(30)
            .labeler("nodes:ids=1")
            .build()
            .fit(matrix);
    assertThat(model.resample(5, 0).of(model.tree().node(1))).isGreaterThan(0.5);
    for (int rows = 1; rows < 5; rows++) {
      assertThat(Debacl.builder().build().fit(twoGaussians(rows)).resample(5, 0).clusterCounts())
          .containsOnly(1);
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void matchesFollowTheirDefinition(int seed) {
    Random random = new Random(seed);
    Points points = Points.of(AwkwardData.BLOBS.draw(random, 150, 2));
    int[] rows = IntStream.range(0, 150).filter(row -> random.nextInt(4) > 0).toArray();
    Pipeline pipeline = Debacl.builder().k(3 + seed % 5).gamma(1 + seed % 7).build();
    LevelSetTree tree = pipeline.fit(points).tree();
    LevelSetTree refit = pipeline.fit(points.select(rows)).tree();
    Function<Node, Set<Integer>> drawn =
        node ->
            IntStream.of(node.members())
                .map(row -> Arrays.binarySearch(rows, row))
                .filter(i -> i >= 0)
                .boxed()
                .collect(Collectors.toSet());
    List<Set<Integer>> branches =
        refit.nodes().stream()
            .map(node -> IntStream.of(node.members()).boxed().collect(Collectors.toSet()))
            .toList();
    BitSet returning = new BranchMatch(tree, refit, rows).returning();
    for (Node node : tree.nodes()) {
      Set<Integer> own = drawn.apply(node);
      List<Node> siblings = node.parent().map(Node::children).orElse(tree.roots());
      List<Integer> others =
          siblings.stream()
              .filter(other -> !other.equals(node))
              .map(drawn)
              .flatMap(Set::stream)
              .toList();
      boolean expected =
          branches.stream()
              .anyMatch(
                  match -> {
                    long shared = own.stream().filter(match::contains).count();
                    long apart =
                        others.stream()
                            .filter(
                                row ->
                                    branches.stream()
                                        .anyMatch(
                                            branch ->
                                                branch.contains(row)
                                                    && Collections.disjoint(branch, match)))
                            .count();
                    return 2 * shared > own.size() + match.size() - shared
                        && (siblings.size() == 1 || 2 * apart > others.size());
                  });
      assertThat(returning.get(node.id())).as("%s", node).isEqualTo(expected);
    }
  }
}
