package org.debacl.plot.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.api.tree.Scale;
import org.debacl.plot.axis.CutScales;
import org.debacl.plot.axis.LevelAxis;
import org.debacl.plot.layout.Branch;
import org.debacl.plot.layout.Tick;
import org.debacl.plot.layout.TreeLayout;

/**
 * Writes a tree as a pruned tree for each position of the slider that hides small branches, so that
 * the page neither prunes nor lays out anything itself.
 */
final class TreeData {
  private static final int LEVEL_DIGITS = 5;
  private static final int[] ROUND_TENTHS = {10, 12, 15, 20, 25, 30, 40, 50, 60, 80};

  /** Sets of ticks for a zoom of up to about 20 times. */
  private static final int[] TICK_COUNTS = {3, 5, 8, 12, 20, 40, 80, 160};

  /** The page opens at the first pruned tree with no more branches than this. */
  private static final int OPENING_BRANCHES = 300;

  private TreeData() {}

  /** Writes the pruned trees, and returns what else the page knows of the tree. */
  static Metadata.Tree write(EmbeddedData data, LevelSetTree tree) throws IOException {
    TreeLayout whole = TreeLayout.of(tree);
    data.ints("parents", tree.nodes().stream().mapToInt(Node::parentId).toArray());
    data.json("pruned-0", prunedTree(whole, 1));
    int prunedCount = 1;
    int openingIndex = 0;
    int shown = tree.nodeCount();
    for (long minSize : roundSizes(tree.rowCount())) {
      int count = tree.prune(node -> node.size() >= minSize).nodeCount();
      // Large layouts must differ well to be worth their bytes.
      if (count > 0 && count < (shown > OPENING_BRANCHES ? 0.6 * shown : shown)) {
        openingIndex = shown > OPENING_BRANCHES ? prunedCount : openingIndex;
        TreeLayout layout = TreeLayout.builder(tree).minSize(minSize).build();
        data.json("pruned-" + prunedCount++, prunedTree(layout, minSize));
        shown = count;
      }
    }
    CutScales scales = new CutScales(tree, new LevelAxis(tree, null));
    return new Metadata.Tree(
        prunedCount,
        openingIndex,
        tree.levelMap().levelAt(Double.NEGATIVE_INFINITY).toString(),
        whole.levelBreaks(),
        new Metadata.Titles(
            whole.title(Scale.LAMBDA), whole.title(Scale.ALPHA), whole.title(Scale.KAPPA)),
        cutScale(whole, scales, Scale.LAMBDA),
        cutScale(whole, scales, Scale.ALPHA));
  }

  private static List<Long> roundSizes(long limit) {
    List<Long> sizes = new ArrayList<>();
    for (long power = 1; power <= limit; power *= 10) {
      for (int tenths : ROUND_TENTHS) {
        if (power * tenths % 10 == 0) {
          sizes.add(power * tenths / 10);
        }
      }
    }
    return sizes;
  }

  private static Metadata.CutScale cutScale(TreeLayout layout, CutScales scales, Scale scale) {
    return new Metadata.CutScale(
        tickSets(count -> layout.ticks(scale, count)),
        tickSets(count -> layout.secondTicks(scale, count)),
        CutPositions.describe(scales, scale));
  }

  private static List<List<Metadata.Tick>> tickSets(IntFunction<List<Tick>> ticks) {
    return IntStream.of(TICK_COUNTS)
        .mapToObj(ticks)
        .map(
            set ->
                set.stream()
                    .map(tick -> new Metadata.Tick((float) tick.position(), tick.label()))
                    .toList())
        .toList();
  }

  private static Metadata.PrunedTree prunedTree(TreeLayout layout, long minSize) {
    return new Metadata.PrunedTree(
        minSize,
        tickSets(count -> layout.ticks(Scale.KAPPA, count)),
        layout.branches().stream().map(TreeData::branch).toList());
  }

  private static Metadata.Branch branch(Branch branch) {
    Node drawn = branch.drawnNode();
    return new Metadata.Branch(
        branch.node().id(),
        drawn.parentId(),
        drawn.size(),
        branch.left(),
        branch.right(),
        drawn.endHeight(),
        branch.top(Scale.LAMBDA),
        branch.top(Scale.ALPHA),
        branch.top(Scale.KAPPA),
        drawn.endLevel().format(LEVEL_DIGITS),
        (float) drawn.endKappa());
  }
}
