package org.debacl.plot.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.debacl.api.lookup.NodeOrigins;
import org.debacl.api.model.BranchSupport;
import org.debacl.api.model.Model;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.tree.Level;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/**
 * The fitted tree and those that weaker pruners give, which the page shows as parts of one tree.
 *
 * @param base a tree in which every node of these starts; the page numbers rows' nodes by it
 * @param fittedNodes by node of the fitted tree: its id in the base
 * @param finer the weakest pruning first
 */
record Prunings(LevelSetTree base, Model fitted, int[] fittedNodes, List<Model> finer) {
  /** The argument of each built-in pruner that keeps more nodes as it falls. */
  private static final Map<String, String> LIMITS =
      Map.of(
          "persistence",
          "threshold",
          "significance",
          "threshold",
          "contrast",
          "threshold",
          "size-merge",
          "gamma",
          "prominence",
          "amount");

  private static final double[] FACTORS = {0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.03};

  /** A tree with more branches than this is too fine to read, and so to be worth its bytes. */
  private static final int MOST_BRANCHES = 2000;

  static Prunings of(Model model) {
    List<Model> finer = finer(model);
    LevelSetTree unpruned = model.unprunedTree();
    boolean[] isNeeded = new boolean[unpruned.nodeCount()];
    Stream.concat(Stream.of(model), finer.stream())
        .flatMap(each -> NodeOrigins.of(unpruned, each.tree()).stream())
        .forEach(node -> isNeeded[node.id()] = true);
    for (int id = isNeeded.length - 1; id >= 0 && !unpruned.node(id).isRoot(); id--) {
      isNeeded[unpruned.node(id).parentId()] |= isNeeded[id];
    }
    LevelSetTree base = unpruned.prune(node -> isNeeded[node.id()]);
    return new Prunings(base, model, idsIn(base, model.tree()), finer);
  }

  /** Returns the id in the base of each node of a tree. */
  static int[] idsIn(LevelSetTree base, LevelSetTree tree) {
    return NodeOrigins.of(base, tree).stream().mapToInt(Node::id).toArray();
  }

  private static List<Model> finer(Model model) {
    List<ComponentSpec> pruners = model.settings().get(Kind.PRUNER);
    List<Model> finer = new ArrayList<>();
    int shown = model.tree().nodeCount();
    boolean areKnown = pruners.stream().allMatch(pruner -> LIMITS.containsKey(pruner.name()));
    for (int i = 0;
        areKnown
            && i < FACTORS.length
            && shown < Math.min(MOST_BRANCHES, model.unprunedTree().nodeCount());
        i++) {
      double factor = FACTORS[i];
      // Without a background, rows that have no weight are placed quickly.
      Model weaker =
          model.with(
              Settings.automatic()
                  .with(
                      Kind.PRUNER,
                      pruners.stream().map(pruner -> weakened(pruner, factor)).toList())
                  .with(Kind.LABELER, "all-mode")
                  .with(Kind.BACKGROUND, "none")
                  .withNoise(false));
      if (weaker.tree().nodeCount() > shown && weaker.tree().nodeCount() <= MOST_BRANCHES) {
        finer.add(0, weaker);
      }
      shown = Math.max(shown, weaker.tree().nodeCount());
    }
    return finer;
  }

  private static ComponentSpec weakened(ComponentSpec pruner, double factor) {
    String leaves = pruner.arguments().get("leaves");
    if (leaves != null) {
      return pruner.with("leaves", (int) Math.ceil(Double.parseDouble(leaves) / factor));
    }
    String key = Objects.requireNonNull(LIMITS.get(pruner.name()));
    Level limit = Level.parse(pruner.arguments().getOrDefault(key, "0"));
    // A gamma below 1 would be a share of the rows.
    return pruner.with(
        key,
        key.equals("gamma") && limit.doubleValue() >= 1
            ? Long.toString((long) Math.ceil(factor * limit.doubleValue()))
            : Level.ofLog(limit.log() + Math.log(factor)).format(3));
  }

  /** Returns the significance of each node of the base. */
  float[] significance() {
    float[] values = new float[base.nodeCount()];
    List<Node> origins = NodeOrigins.of(fitted.unprunedTree(), base);
    for (int id = 0; id < values.length; id++) {
      values[id] = (float) fitted.significance(origins.get(id));
    }
    return values;
  }

  /** Returns the support of each node of the base; NaN for one that the fitted tree lacks. */
  float[] support(BranchSupport support) {
    float[] values = new float[base.nodeCount()];
    Arrays.fill(values, Float.NaN);
    fitted
        .tree()
        .nodes()
        .forEach(node -> values[fittedNodes[node.id()]] = (float) support.of(node));
    return values;
  }
}
