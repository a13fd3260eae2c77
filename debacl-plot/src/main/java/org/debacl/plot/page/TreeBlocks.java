package org.debacl.plot.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
 * Writes a tree as a layout for each stop of the slider that hides small branches, so that the page
 * neither prunes nor lays out anything itself.
 */
final class TreeBlocks {
  private static final int LEVEL_DIGITS = 5;
  private static final int[] ROUND_TENTHS = {10, 12, 15, 20, 25, 30, 40, 50, 60, 80};

  /** Sets of ticks for a zoom of up to about 20 times. */
  private static final int[] TICK_COUNTS = {3, 5, 8, 12, 20, 40, 80, 160};

  /** The page opens at the first stop with no more branches than this. */
  private static final int OPENING_BRANCHES = 300;

  private TreeBlocks() {}

  /** Writes the stops, and returns what else the page knows of the tree. */
  static Map<String, Object> write(Blocks blocks, LevelSetTree tree) throws IOException {
    TreeLayout whole = TreeLayout.of(tree);
    blocks.ints("parents", tree.nodes().stream().mapToInt(Node::parentId).toArray());
    blocks.json("stop-0", stop(whole, 1));
    int stopCount = 1;
    int openingStop = 0;
    int shown = tree.nodeCount();
    for (long minSize : roundSizes(tree.rowCount())) {
      int count = tree.prune(node -> node.size() >= minSize).nodeCount();
      // Large layouts must differ well to be worth their bytes.
      if (count > 0 && count < (shown > OPENING_BRANCHES ? 0.6 * shown : shown)) {
        openingStop = shown > OPENING_BRANCHES ? stopCount : openingStop;
        TreeLayout layout = TreeLayout.builder(tree).minSize(minSize).build();
        blocks.json("stop-" + stopCount++, stop(layout, minSize));
        shown = count;
      }
    }
    CutScales scales = new CutScales(tree, new LevelAxis(tree, null));
    return Map.of(
        "stopCount", stopCount,
        "openingStop", openingStop,
        "rootLevel", tree.levelMap().levelAt(Double.NEGATIVE_INFINITY).toString(),
        "levelBreaks", whole.levelBreaks(),
        "titles",
            Map.of(
                "lambda", whole.title(Scale.LAMBDA),
                "alpha", whole.title(Scale.ALPHA),
                "kappa", whole.title(Scale.KAPPA)),
        "lambda", cutScale(whole, scales, Scale.LAMBDA),
        "alpha", cutScale(whole, scales, Scale.ALPHA));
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

  private static Map<String, Object> cutScale(TreeLayout layout, CutScales scales, Scale scale) {
    return Map.of(
        "ticks", tickSets(count -> layout.ticks(scale, count)),
        "secondTicks", tickSets(count -> layout.secondTicks(scale, count)),
        "cuts", CutTable.describe(scales, scale));
  }

  private static List<?> tickSets(IntFunction<List<Tick>> ticks) {
    return IntStream.of(TICK_COUNTS)
        .mapToObj(ticks)
        .map(
            set ->
                set.stream().map(tick -> List.of((float) tick.position(), tick.label())).toList())
        .toList();
  }

  private static Map<String, Object> stop(TreeLayout layout, long minSize) {
    return Map.of(
        "minSize", minSize,
        "kappaTicks", tickSets(count -> layout.ticks(Scale.KAPPA, count)),
        "branches", layout.branches().stream().map(TreeBlocks::branch).toList());
  }

  /** The order of the values is that of BranchRecord in types.d.ts. */
  private static List<Object> branch(Branch branch) {
    Node drawn = branch.drawnNode();
    return List.of(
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
