package org.debacl.core.component.labeler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.debacl.api.internal.FixedPointSum;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.LabelerProvider;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.Level;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.tree.FiniteLevels;

/**
 * HDBSCAN's choice (Campello, Moulavi and Sander 2013). A node's stability is the sum, over its
 * members, of how far λ rises while they stay in it. Stabilities are kept as logarithms, because
 * levels may be beyond the range of a double.
 */
public final class ExcessOfMass implements LabelerProvider {
  public static final String NAME = "excess-of-mass";

  private static final Parameter<String> ROOT =
      Parameter.choice(
              "root",
              "With avoid, an only root that splits is never the one cluster, as in HDBSCAN. By default it may be.",
              "allow",
              "avoid")
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        NAME,
        "Picks the disjoint nodes of greatest total stability, perhaps just one. Where levels are radii, λ is 1 / radius.",
        ROOT);
  }

  @Override
  public Labeler create(Arguments arguments) {
    boolean avoidsRoot = arguments.find(ROOT).filter("avoid"::equals).isPresent();
    return (tree, context) -> {
      double[] logs = new Stabilities(tree).logs();
      if (avoidsRoot && tree.roots().size() == 1) {
        logs[0] = Double.NEGATIVE_INFINITY;
      }
      return Selection.of(mostStable(tree, logs));
    };
  }

  private static List<Node> mostStable(LevelSetTree tree, double[] logStabilities) {
    double[] logOfChildren = new double[tree.nodeCount()];
    Arrays.fill(logOfChildren, Double.NEGATIVE_INFINITY);
    for (int id = tree.nodeCount() - 1; id >= 0; id--) {
      int parent = tree.node(id).parentId();
      if (parent >= 0) {
        logOfChildren[parent] =
            logOfSum(logOfChildren[parent], Math.max(logStabilities[id], logOfChildren[id]));
      }
    }
    List<Node> picked = new ArrayList<>();
    boolean[] covered = new boolean[tree.nodeCount()];
    for (Node node : tree.nodes()) {
      if (!node.isRoot() && covered[node.parentId()]) {
        covered[node.id()] = true;
      } else if (logStabilities[node.id()] >= logOfChildren[node.id()]) {
        covered[node.id()] = true;
        picked.add(node);
      }
    }
    return picked;
  }

  private static double logOfSum(double a, double b) {
    double high = Math.max(a, b);
    return Double.isInfinite(high) ? high : high + Math.log1p(Math.exp(Math.min(a, b) - high));
  }

  private static final class Stabilities {
    private final LevelSetTree tree;
    private final LevelMap levels;
    private final double floor;
    private final double ceiling;

    Stabilities(LevelSetTree tree) {
      this.tree = tree;
      LevelMap own = tree.levelMap();
      levels = own.form() == LevelMap.Form.RADIUS ? LevelMap.radiusDensity(0, 1) : own;
      // Infinite levels would make every sum infinite: at the bottom of a general function, and
      // at the top where k rows coincide. The top then counts as twice the greatest finite level.
      floor =
          own.form() == LevelMap.Form.GENERAL ? tree.ranks().heightAt(0) : Double.NEGATIVE_INFINITY;
      double highest = FiniteLevels.highestHeight(tree.ranks(), levels);
      ceiling =
          !levels.heightsAreRadii()
              ? Double.POSITIVE_INFINITY
              : highest < 0 ? highest / Math.pow(2, 1 / levels.dimension()) : -1;
    }

    double[] logs() {
      int count = tree.nodeCount();
      Level[] starts = new Level[count];
      double[] logSpans = new double[count];
      FixedPointSum[] shares = new FixedPointSum[count];
      for (Node node : tree.nodes()) {
        starts[node.id()] = levelAt(node.startHeight());
        logSpans[node.id()] = FiniteLevels.gap(levelAt(node.endHeight()), starts[node.id()]).log();
        shares[node.id()] = new FixedPointSum();
        if (!node.isRoot()) {
          shares[node.parentId()].add(1, node.weight());
        }
      }
      for (int row = 0; row < tree.rowCount(); row++) {
        int id = tree.nodeIdOf(row);
        if (id >= 0 && logSpans[id] > Double.NEGATIVE_INFINITY) {
          double logRise = FiniteLevels.gap(levelAt(tree.height(row)), starts[id]).log();
          shares[id].add(Math.min(1, Math.exp(logRise - logSpans[id])), tree.weight(row));
        }
      }
      double[] logs = new double[count];
      Arrays.setAll(logs, id -> logSpans[id] + Math.log(shares[id].value()));
      return logs;
    }

    private Level levelAt(double height) {
      return levels.levelAt(Math.max(floor, Math.min(ceiling, height)));
    }
  }
}
