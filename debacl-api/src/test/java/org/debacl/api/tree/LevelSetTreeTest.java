package org.debacl.api.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.junit.jupiter.api.Test;

class LevelSetTreeTest {
  private static final double[] HEIGHTS = {1, 2, 5, 6, 4, 3};

  private final LevelSetTree tree =
      LevelSetTree.of(
          new int[] {2, 4, 4, 2, -1},
          new double[] {6, 3, 2, 4, 1},
          new int[] {4, 2, 0, 0, 3, 1},
          HEIGHTS,
          LevelMap.density());

  @Test
  void numbersNodesByStartThenSize() {
    assertThat(tree.nodes()).extracting(Node::size).containsExactly(6L, 4L, 1L, 2L, 1L);
    assertThat(tree.node(1).members()).containsExactly(1, 2, 3, 4);
    assertThat(tree.leaves()).extracting(Node::id).containsExactly(2, 3, 4);
    assertThat(tree.aliveAt(2)).extracting(Node::id).containsExactly(2, 3, 4);
    assertThat(tree.toString().lines().toList().get(2).strip().split(" +"))
        .containsExactly("1", "0", "4", "1", "2", "0.1667", "0.3333", "0.1667", "0.3333", "3", "4");
  }

  @Test
  void aSubtreeKeepsItsScales() {
    LevelSetTree subtree = tree.subtree(tree.node(1));
    assertThat(subtree.nodes())
        .extracting(Node::startKappa)
        .containsExactly(1 / 6.0, 2 / 6.0, 2 / 6.0);
    assertThat(subtree.node(0).startLevel()).isEqualTo(Level.of(1));
    assertThat(IntStream.range(0, 6).map(subtree::nodeIdOf).toArray())
        .containsExactly(-1, 0, 1, 1, 2, -1);
  }

  @Test
  void aTreeWithoutRowsPrunesAndPrintsAlike() {
    LevelSetTree outline =
        LevelSetTree.withoutRows(
            new int[] {-1, 0, 0, 1, 1},
            new double[] {1, 2, 3, 6, 4},
            new long[] {6, 4, 1, 2, 1},
            new long[] {0, 1, 5, 2, 4},
            tree.ranks(),
            LevelMap.density());
    assertThat(outline.prune(node -> node.id() != 2))
        .hasToString(tree.prune(node -> node.id() != 2).toString());
    assertThatThrownBy(() -> outline.node(0).members()).isInstanceOf(InvalidSettingException.class);
  }

  @Test
  void partsThatAreNoTreeAreRefused() {
    for (int[] parents : List.of(new int[] {1, 0}, new int[] {-1, 7}, new int[] {-1, 0})) {
      assertThatThrownBy(
              () ->
                  LevelSetTree.of(
                      parents,
                      new double[] {1, 2},
                      new int[] {0, 1},
                      new double[] {1, 2},
                      LevelMap.general()))
          .isInstanceOf(InvalidDataException.class)
          .hasMessageStartingWith("Node ");
    }
  }
}
