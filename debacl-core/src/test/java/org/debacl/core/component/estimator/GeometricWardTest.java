package org.debacl.core.component.estimator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debacl.Debacl;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.testing.WideData;

class GeometricWardTest {
  @Property(tries = 5, seed = "1")
  void aboveTheLowestRowItIsTheGeometricTreeOfTheEmbeddedRows(@ForAll long seed) {
    double[][] points = WideData.groups(new Random(seed), 300, 20, 5);
    Model joined = Debacl.builder().transform("embed").k(8).pruner("none").build().fit(points);
    LevelSetTree forest =
        Debacl.builder().k(8).pruner("none").build().fit((Points) joined.transformedData()).tree();

    assertThat(forest.roots()).hasSizeGreaterThan(1);
    assertThat(joined.tree().roots()).hasSize(1);
    assertThat(nodesEndingAmongRows(joined.tree()))
        .containsExactlyInAnyOrderElementsOf(nodesEndingAmongRows(forest));
  }

  private static List<String> nodesEndingAmongRows(LevelSetTree tree) {
    double lowest =
        IntStream.range(0, (int) tree.rowCount()).mapToDouble(tree::height).min().orElseThrow();
    return tree.nodes().stream()
        .filter(node -> node.endHeight() >= lowest)
        .map(
            node ->
                node.endHeight() + Arrays.toString(IntStream.of(node.members()).sorted().toArray()))
        .toList();
  }
}
