package org.debacl.core.component.pruner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.debacl.Debacl;
import org.debacl.api.tree.HeightRanks;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.junit.jupiter.api.Test;

/** The rule itself, on trees that have no rows and whose scores can be worked out on paper. */
class SignificancePrunerTest {
  private static final int[] FORK = {-1, 0, 0};
  private static final long[] FORK_SIZES = {1000, 500, 40};

  private record Ranks(long rowCount) implements HeightRanks {
    @Override
    public long countAtOrBelow(double height) {
      throw new AssertionError("The pruner needs no masses.");
    }

    @Override
    public double heightAt(long rank) {
      throw new AssertionError("The pruner needs no heights of rows.");
    }
  }

  private static LevelSetTree tree(LevelMap map, int[] parents, long[] sizes, double... ends) {
    long[] firstRows = new long[parents.length];
    Arrays.setAll(firstRows, node -> node);
    return LevelSetTree.withoutRows(parents, ends, sizes, firstRows, new Ranks(1000), map);
  }

  private static LevelSetTree pruned(LevelSetTree tree, String threshold) {
    return Debacl.builder().pruner("significance:k=10,dimension=2" + threshold).build().prune(tree);
  }

  /** The smaller branch has a rise of ln 4, and so the score ln 4 · √(20 / ln 500) = 2.487. */
  private static void assertRiseIsLogFour(LevelSetTree tree) {
    assertThat(pruned(tree, ",threshold=2.48").leaves()).hasSize(2);
    assertThat(pruned(tree, ",threshold=2.49").leaves()).hasSize(1);
  }

  @Test
  void radiiGiveDensitiesInTheIntrinsicDimension() {
    assertRiseIsLogFour(tree(LevelMap.radiusDensity(0, 50), FORK, FORK_SIZES, -8, -1, -4));
    assertRiseIsLogFour(tree(LevelMap.radius(), FORK, FORK_SIZES, -8, -1, -4));
  }

  @Test
  void densitiesAreTakenAsTheyAre() {
    assertRiseIsLogFour(tree(LevelMap.density(), FORK, FORK_SIZES, 1, 64, 4));
    assertRiseIsLogFour(tree(LevelMap.logDensity(), FORK, FORK_SIZES, 0, 5, Math.log(4)));
  }

  @Test
  void sizeStandsInWhereHeightsGiveNoRatio() {
    assertRiseIsLogFour(tree(LevelMap.general(), FORK, FORK_SIZES, -5, 70, -4.999));
    assertRiseIsLogFour(tree(LevelMap.radius(), FORK, FORK_SIZES, -8, 0, 0));
  }

  @Test
  void aBranchNeedsKRowsHoweverHighItIs() {
    long[] sizes = {1000, 500, 9};
    assertThat(pruned(tree(LevelMap.radius(), FORK, sizes, -8, -1, -1e-9), "").leaves()).hasSize(1);
  }

  @Test
  void theFirstSplitNeedsMoreEvidenceThanLaterOnes() {
    assertThat(pruned(tree(LevelMap.radius(), FORK, FORK_SIZES, -8, -1, -4), "").leaves())
        .hasSize(1);
    int[] forkAndRoot = {-1, 0, 0, -1};
    long[] sizes = {900, 500, 40, 100};
    assertThat(pruned(tree(LevelMap.radius(), forkAndRoot, sizes, -8, -1, -4, -1), "").leaves())
        .hasSize(3);
  }

  @Test
  void smallRootsGoButNeverTheLargest() {
    int[] roots = {-1, -1, -1};
    assertThat(
            pruned(tree(LevelMap.radius(), roots, new long[] {50, 10, 9}, -1, -1, -1), "").roots())
        .extracting(Node::size)
        .containsExactly(50L, 10L);
    assertThat(pruned(tree(LevelMap.radius(), roots, new long[] {4, 4, 1}, -1, -1, -1), "").roots())
        .extracting(Node::size)
        .containsExactly(4L, 4L);
  }
}
