package org.debacl.core.component.pruner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debacl.Debacl;
import org.debacl.api.model.Model;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;

class ContrastTest {
  @Property(tries = 20, seed = "1")
  void aNodeSurvivesIfItsSubtreeHasABranchAboveTheThreshold(@ForAll long seed) {
    Random random = new Random(seed);
    LevelSetTree tree = fit(random).unprunedTree();
    double threshold = 2 * random.nextDouble();
    Contrast contrast = new Contrast(tree);
    for (Node node : tree.nodes()) {
      assertThat(contrast.survives(node, threshold))
          .isEqualTo(node.isRoot() || naiveScore(node) > threshold);
    }
  }

  @Property(tries = 10, seed = "2")
  void theLeavesAskedForAreKeptOrElseAllWithAWarning(@ForAll long seed) {
    Model model = fit(new Random(seed));
    int most = model.withPruner("contrast:threshold=0").tree().leaves().size();
    for (int leaves = 1; leaves <= most; leaves++) {
      assertThat(model.withPruner("contrast:leaves=" + leaves).tree().leaves()).hasSize(leaves);
    }
    Model tooMany = model.withPruner("contrast:leaves=" + (most + 1));
    assertThat(tooMany.tree().leaves()).hasSize(most);
    assertThat(tooMany.warnings()).anyMatch(text -> text.contains("allows is " + most));
  }

  @Test
  void refusesWhatItCannotMean() {
    assertThatThrownBy(() -> Debacl.builder().pruner("contrast:leaves=2,threshold=1").build())
        .hasMessageContaining("Leave one of them out");
    double[][] points = AwkwardData.BLOBS.draw(new Random(3), 100, 2);
    assertThatThrownBy(
            () -> Debacl.builder().k(8).ordering("kde").pruner("contrast").build().fit(points))
        .hasMessageContaining("first-k");
  }

  private static Model fit(Random random) {
    return Debacl.builder()
        .k(6)
        .estimator("geometric-ward")
        .pruner("none")
        .build()
        .fit(AwkwardData.BLOBS.draw(random, 400, 2));
  }

  private static double naiveScore(Node node) {
    double depth =
        IntStream.of(node.members())
            .mapToDouble(row -> Math.log(node.startHeight() / node.tree().height(row)))
            .average()
            .orElseThrow();
    double own = node.size() < 10 ? 0 : depth * Math.pow((double) node.size(), 0.4);
    return node.children().stream().mapToDouble(ContrastTest::naiveScore).reduce(own, Math::max);
  }
}
