package org.debacl.plot.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.debacl.api.model.Model;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.api.tree.Scale;
import org.debacl.plot.axis.CutScales;
import org.debacl.plot.axis.LevelAxis;
import org.debacl.plot.layout.Branch;
import org.debacl.plot.layout.Tick;
import org.debacl.plot.layout.TreeLayout;

/**
 * Writes a tree as a pruned tree for each position of the pruning slider, so that the page neither
 * prunes nor lays out anything itself.
 */
final class TreeData {
  private static final int LEVEL_DIGITS = 5;
  private static final int[] ROUND_TENTHS = {10, 12, 15, 20, 25, 30, 40, 50, 60, 80};

  /** Sets of ticks for a zoom of up to about 20 times. */
  private static final int[] TICK_COUNTS = {3, 5, 8, 12, 20, 40, 80, 160};

  /** The page opens at the first pruned tree with no more branches than this. */
  private static final int OPENING_BRANCHES = 300;

  private TreeData() {}

  /**
   * Writes the pruned trees from the finest on, and returns what else the page knows of the tree.
   */
  static Metadata.Tree write(EmbeddedData data, Prunings prunings) throws IOException {
    LevelSetTree tree = prunings.fitted().tree();
    // All trees share the fitted one's axis, so that the cut stays where it is.
    CutScales scales = new CutScales(tree, new LevelAxis(tree, null));
    data.ints("parents", prunings.base().nodes().stream().mapToInt(Node::parentId).toArray());
    data.ints("fitted-nodes", prunings.fittedNodes());
    int prunedCount = 0;
    for (Model finer : prunings.finer()) {
      int[] ids = Prunings.idsIn(prunings.base(), finer.tree());
      data.json(
          "pruned-" + prunedCount++,
          prunedTree(
              TreeLayout.of(finer.tree()), ids, scales, 1, CommandLine.pruners(finer.settings())));
    }
    int fittedIndex = prunedCount++;
    int openingIndex = fittedIndex;
    TreeLayout whole = TreeLayout.of(tree);
    data.json("pruned-" + fittedIndex, prunedTree(whole, prunings.fittedNodes(), scales, 1, ""));
    int shown = tree.nodeCount();
    for (long minSize : roundSizes((long) tree.totalWeight())) {
      int count = tree.prune(node -> node.weight() >= (double) minSize).nodeCount();
      // Large layouts must differ well to be worth their bytes.
      if (minSize > 1 && count > 0 && count < (shown > OPENING_BRANCHES ? 0.6 * shown : shown)) {
        openingIndex = shown > OPENING_BRANCHES ? prunedCount : openingIndex;
        TreeLayout layout = TreeLayout.builder(tree).minSize(minSize).build();
        data.json(
            "pruned-" + prunedCount++,
            prunedTree(layout, prunings.fittedNodes(), scales, minSize, ""));
        shown = count;
      }
    }
    return new Metadata.Tree(
        prunedCount,
        fittedIndex,
        openingIndex,
        tree.levelMap().levelAt(Double.NEGATIVE_INFINITY).toString(),
        whole.levelBreaks(),
        new Metadata.Titles(
            whole.title(Scale.LAMBDA), whole.title(Scale.ALPHA), whole.title(Scale.KAPPA)),
        cutScale(whole, scales, prunings.base(), Scale.LAMBDA),
        cutScale(whole, scales, prunings.base(), Scale.ALPHA));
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

  private static Metadata.CutScale cutScale(
      TreeLayout layout, CutScales scales, LevelSetTree base, Scale scale) {
    return new Metadata.CutScale(
        tickSets(count -> layout.ticks(scale, count)),
        tickSets(count -> layout.secondTicks(scale, count)),
        CutPositions.describe(scales, base, scale));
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

  private static Metadata.PrunedTree prunedTree(
      TreeLayout layout, int[] ids, CutScales scales, long minSize, String pruners) {
    return new Metadata.PrunedTree(
        minSize,
        pruners,
        tickSets(count -> layout.ticks(Scale.KAPPA, count)),
        layout.branches().stream().map(branch -> branch(branch, ids, scales)).toList());
  }

  private static Metadata.Branch branch(Branch branch, int[] ids, CutScales scales) {
    Node drawn = branch.drawnNode();
    return new Metadata.Branch(
        ids[branch.node().id()],
        drawn.parentId(),
        drawn.weight(),
        branch.left(),
        branch.right(),
        drawn.endHeight(),
        scales.position(Scale.LAMBDA, drawn.endHeight()),
        branch.top(Scale.ALPHA),
        branch.top(Scale.KAPPA),
        drawn.endLevel().format(LEVEL_DIGITS),
        (float) drawn.endKappa());
  }
}
