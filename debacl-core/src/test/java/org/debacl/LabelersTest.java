package org.debacl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.model.Heights;
import org.debacl.api.model.Model;
import org.debacl.api.spi.Graph;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelersTest {
  // A path whose valleys at 1, 2 and 4 part the peaks 9, 5, 7 and 6.
  private static final double[] PATH = {3, 9, 8, 1, 5, 2, 6.5, 7, 6.6, 4, 6};

  private static LevelSetTree path() {
    int[] from = IntStream.range(0, PATH.length - 1).toArray();
    Graph graph =
        Graph.ofEdges(PATH.length, from, Arrays.stream(from).map(row -> row + 1).toArray());
    return Debacl.builder().build().tree(graph, Heights.of(PATH, LevelMap.density()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "leaf | 000.2.111.3",
        "first-k:k=1 | 00000000000",
        "first-k:k=2 | 111.0000000",
        "first-k:k=3 | 111.2.00000",
        "first-k:k=9 | 000.2.111.3",
        "k-level:k=3 | 111.2.00000",
        "k-level:k=9 | 000.2.111.3",
        "upper-set:scale=lambda,threshold=5 | .11...000.2",
        "upper-set:scale=mass,threshold=0.27 | .11.2.00000",
        "upper-set:threshold=0 | 00000000000",
        "upper-set:threshold=1 | ...........",
        "nodes:ids=2,3 | 111...00000",
        "excess-of-mass | 000.2.111.3"
      })
  void pickWhatTheirDefinitionsSay(String labeler, String expected) {
    int[] labels = Debacl.builder().labeler(labeler).build().label(path()).labels();
    assertThat(
            Arrays.stream(labels)
                .mapToObj(label -> label < 0 ? "." : "" + label)
                .collect(Collectors.joining()))
        .isEqualTo(expected);
  }

  @Test
  void anOvershootKeepsTheLargestAndKLevelTheFewestAbove() {
    int[][] star = {{1, 2, 4}, {}, {3}, {}, {5}, {6}, {}};
    LevelSetTree tree =
        Debacl.builder()
            .build()
            .tree(
                Graph.ofAdjacency(star),
                Heights.of(new double[] {0, 1, 1, 1, 1, 1, 1}, LevelMap.general()));
    assertThat(Debacl.builder().labeler("first-k:k=2").build().label(tree).labels())
        .containsExactly(-1, -1, 1, 1, 0, 0, 0);
    assertThat(Debacl.builder().labeler("k-level:k=2").build().label(tree).labels())
        .containsExactly(-1, 2, 1, 1, 0, 0, 0);
  }

  @Test
  void nestedNodesAreRefused() {
    assertThatThrownBy(() -> Debacl.builder().labeler("nodes:ids=1,3").build().label(path()))
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContaining("node 3 and its ancestor 1");
  }

  @Test
  void prominenceAndChainedPruners() {
    assertThat(Debacl.builder().pruner("prominence:amount=3").build().prune(path()).leaves())
        .extracting(Node::endHeight)
        .containsExactly(9.0, 7.0, 5.0);
    assertThat(
            Debacl.builder()
                .pruner("prominence:amount=3", "size-merge:gamma=2")
                .build()
                .prune(path())
                .leaves())
        .extracting(Node::endHeight)
        .containsExactly(7.0, 9.0);
  }

  @Property(tries = 60, seed = "10")
  void excessOfMassHasTheGreatestStability(@ForAll long seed) {
    Model model =
        Debacl.builder()
            .k(4)
            .gamma(3)
            .labeler("excess-of-mass")
            .background("none")
            .build()
            .fit(AwkwardData.BLOBS.draw(new Random(seed), 120, 2));
    assertThat(model.clustering().nodes().stream().mapToDouble(LabelersTest::stability).sum())
        .isCloseTo(
            model.tree().roots().stream().mapToDouble(LabelersTest::bestStability).sum(),
            withinPercentage(1e-7));
  }

  private static double bestStability(Node node) {
    return Math.max(
        stability(node), node.children().stream().mapToDouble(LabelersTest::bestStability).sum());
  }

  private static double stability(Node node) {
    LevelSetTree tree = node.tree();
    return Arrays.stream(node.members())
        .mapToDouble(
            row ->
                tree.levelMap().levelAt(Math.min(tree.height(row), node.endHeight())).doubleValue()
                    - node.startLevel().doubleValue())
        .sum();
  }
}
