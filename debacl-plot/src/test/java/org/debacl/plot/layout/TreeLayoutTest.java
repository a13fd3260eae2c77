package org.debacl.plot.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.data.Offset;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.tree.Level;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.api.tree.Scale;
import org.debacl.plot.Samples;
import org.junit.jupiter.api.Test;

class TreeLayoutTest {
  private static final Offset<Double> TINY = within(1e-9);

  @Property(seed = "1", tries = 100)
  void siblingsShareTheirParentsSpaceFromTheLargest(@ForAll long seed, @ForAll Spacing spacing) {
    LevelSetTree tree = Samples.randomTree(seed);
    assertShared(TreeLayout.builder(tree).spacing(spacing).build(), tree.roots(), 0, 1, spacing);
  }

  private static void assertShared(
      TreeLayout layout, List<Node> siblings, double from, double to, Spacing spacing) {
    assertThat(siblings).isSortedAccordingTo((a, b) -> Long.compare(b.size(), a.size()));
    double total = siblings.stream().mapToDouble(node -> weight(node, spacing)).sum();
    double left = from;
    for (Node node : siblings) {
      double right = left + (to - from) * weight(node, spacing) / total;
      Branch branch = layout.branches().get(node.id());
      assertThat(branch.node()).isEqualTo(node);
      assertThat(new double[] {branch.left(), branch.x(), branch.right()})
          .containsExactly(new double[] {left, (left + right) / 2, right}, TINY);
      assertShared(layout, node.children(), left, right, spacing);
      left = right;
    }
  }

  private static double weight(Node node, Spacing spacing) {
    return spacing == Spacing.MASS
        ? node.size()
        : Math.max(1, node.children().stream().mapToDouble(child -> weight(child, spacing)).sum());
  }

  @Property(seed = "2", tries = 100)
  void branchesRiseFromTheirParentsWithinTheSquare(@ForAll long seed, @ForAll Scale scale) {
    TreeLayout layout = TreeLayout.of(Samples.randomTree(seed));
    for (Branch branch : layout.branches()) {
      int parent = branch.drawnNode().parentId();
      assertThat(branch.bottom(scale))
          .isEqualTo(parent < 0 ? 0 : layout.branches().get(parent).top(scale));
      assertThat(branch.top(scale)).isBetween(branch.bottom(scale), 1.0);
    }
  }

  @Property(seed = "3", tries = 100)
  void ticksAreWhereTheirValuesCutTheTree(@ForAll long seed, @ForAll boolean logarithmic) {
    LevelSetTree tree = Samples.randomTree(seed);
    TreeLayout layout = TreeLayout.builder(tree).logarithmic(logarithmic).build();
    for (Tick tick : layout.ticks(Scale.LAMBDA, 6)) {
      Level level = Level.parse(tick.label());
      for (Branch branch : layout.branches()) {
        int order = branch.node().endLevel().compareTo(level);
        int rising = tree.levelMap().form() == LevelMap.Form.RADIUS ? -order : order;
        assertThat(rising * (branch.top(Scale.LAMBDA) - tick.position())).isGreaterThan(-1e-9);
      }
    }
    for (Tick tick : layout.secondTicks(Scale.LAMBDA, 6)) {
      long below =
          IntStream.range(0, (int) tree.rowCount())
              .filter(row -> layout.position(Scale.LAMBDA, tree.height(row)) <= tick.position())
              .count();
      if (tick.position() > 0.1) {
        assertThat((double) below / tree.rowCount())
            .isCloseTo(Double.parseDouble(tick.label()), within(0.006));
      }
    }
  }

  @Test
  void aMassOfOneStandsAtTheHighestRow() {
    // One row far above 4,999 others: most of the axis has a mass that three digits round to 1.
    double[] heights = IntStream.rangeClosed(1, 5000).asDoubleStream().toArray();
    heights[4999] = 50_000;
    LevelSetTree tree =
        LevelSetTree.of(
            new int[] {-1}, new double[] {50_000}, new int[5000], heights, LevelMap.density());
    TreeLayout layout = TreeLayout.builder(tree).logarithmic(false).build();
    assertThat(layout.secondTicks(Scale.LAMBDA, 6))
        .filteredOn(tick -> Double.parseDouble(tick.label()) == 1)
        .extracting(Tick::position)
        .containsExactly(layout.position(Scale.LAMBDA, 50_000));
  }

  @Property(seed = "4", tries = 100)
  void aLeastSizeDrawsThePrunedTree(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int size) {
    LevelSetTree tree = Samples.randomTree(seed);
    LevelSetTree pruned = tree.prune(node -> node.size() >= size);
    TreeLayout layout = TreeLayout.builder(tree).minSize(size).build();
    assertThat(layout.branches()).hasSize(pruned.nodeCount());
    for (Node node : pruned.nodes()) {
      Branch branch = layout.branches().get(node.id());
      assertThat(branch.node().tree()).isSameAs(tree);
      assertThat(branch.node().members()).isEqualTo(node.members());
      assertThat(branch.top(Scale.ALPHA)).isEqualTo(node.endMass());
    }
  }

  @Property(seed = "5", tries = 100)
  void foldingUsesItsAllowanceOnTheLargest(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int most) {
    LevelSetTree tree = Samples.randomTree(seed);
    TreeLayout layout = TreeLayout.builder(tree).maxBranches(most).build();
    assertThat(layout.branches().size()).isBetween(Math.min(most - 1, tree.nodeCount()), most);
    assertThat(layout.foldedCount()).isEqualTo(tree.nodeCount() - layout.branches().size());
    long least = layout.branches().stream().mapToLong(b -> b.node().size()).min().orElseThrow();
    List<Node> drawn = layout.branches().stream().map(Branch::node).toList();
    for (Branch larger : TreeLayout.builder(tree).minSize(least + 1).build().branches()) {
      assertThat(drawn).contains(larger.node());
    }
  }

  @Test
  void laysOutAHundredThousandLevels() {
    List<Branch> branches = TreeLayout.of(Samples.caterpillar(100_000)).branches();
    assertThat(branches).hasSize(200_001).allMatch(branch -> branch.left() < branch.right());
  }

  /** A root that ends at the first height, with a leaf for each of the others. */
  private static LevelSetTree star(LevelMap map, double... heights) {
    int[] parents = new int[heights.length];
    parents[0] = -1;
    return LevelSetTree.of(
        parents, heights, IntStream.range(0, heights.length).toArray(), heights, map);
  }

  private static List<String> labels(TreeLayout layout) {
    return layout.ticks(Scale.LAMBDA, 4).stream().map(Tick::label).toList();
  }

  @Test
  void closeLevelsGetALinearAxisFromZero() {
    TreeLayout layout = TreeLayout.of(star(LevelMap.density(), 0.1, 0.4, 0.8));
    assertThat(labels(layout)).containsExactly("0", "0.2", "0.4", "0.6", "0.8");
    assertThat(layout.branches().get(0).top(Scale.LAMBDA)).isCloseTo(0.125, TINY);
    assertThat(layout.levelBreaks()).isEmpty();
  }

  @Test
  void levelsBeyondADoubleGetALogarithmicAxis() {
    double[] logs =
        Arrays.stream(new double[] {-1131, -1120, -1089}).map(p -> p * Math.log(10)).toArray();
    TreeLayout layout =
        TreeLayout.builder(star(LevelMap.logDensity(), logs)).logarithmic(false).build();
    assertThat(layout.isLogarithmic()).isTrue();
    assertThat(labels(layout))
        .containsExactly("0", "1e-1130", "1e-1120", "1e-1110", "1e-1100", "1e-1090");
  }

  @Test
  void anInfiniteLevelLiesBeyondABreak() {
    TreeLayout layout = TreeLayout.of(star(LevelMap.radiusDensity(0, 1), -2, -1, 0));
    assertThat(labels(layout)).startsWith("0").endsWith("1.0", "inf");
    assertThat(layout.levelBreaks()).singleElement().matches(at -> at > 0.93 && at < 1);
    assertThat(layout.position(Scale.LAMBDA, -1)).isCloseTo(0.93, TINY);
    assertThat(layout.position(Scale.LAMBDA, 0)).isEqualTo(1);
  }

  @Test
  void radiiFallFromInfinity() {
    TreeLayout layout = TreeLayout.of(star(LevelMap.radius(), -5, -2, -1));
    assertThat(labels(layout)).containsExactly("inf", "5", "4", "3", "2", "1");
    assertThat(layout.title(Scale.LAMBDA)).isEqualTo("Radius r");
  }

  @Test
  void generalLevelsMaySpanAllDoubles() {
    LevelSetTree tree = star(LevelMap.general(), -1.7e308, 0, 1.7e308);
    TreeLayout layout = TreeLayout.builder(tree).logarithmic(true).build();
    assertThat(labels(layout)).containsExactly("-inf", "-1e308", "0", "1e308");
    assertThat(layout.position(Scale.LAMBDA, 0)).isCloseTo(0.535, TINY);
  }

  @Test
  void aSubtreeStartsAtTheBottomOfLambdaAndKappa() {
    LevelSetTree tree = Samples.caterpillar(5);
    Branch root = TreeLayout.of(tree.subtree(tree.node(3))).branches().get(0);
    assertThat(List.of(root.bottom(Scale.LAMBDA), root.bottom(Scale.KAPPA))).containsOnly(0.0);
  }

  @Test
  void aCutHasNoPlaceOnKappa() {
    assertThatThrownBy(() -> TreeLayout.of(Samples.caterpillar(2)).position(Scale.KAPPA, 1))
        .isInstanceOf(InvalidSettingException.class);
  }
}
