package org.debacl.core.component.labeler;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.LabelerProvider;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/** The lowest cut that meets K nodes. */
public final class KLevel implements LabelerProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "k-level",
        "Picks the nodes alive at the lowest cut that has k; failing that the fewest above k, or else the most.",
        FirstK.K);
  }

  @Override
  public Labeler create(Arguments arguments) {
    int wanted = arguments.get(FirstK.K);
    return (tree, context) -> {
      List<Node> picked = tree.aliveAt(bestCut(tree, wanted));
      if (picked.size() != wanted) {
        context.warn(
            "No cut has exactly "
                + wanted
                + " clusters, so k-level gives "
                + picked.size()
                + ". The labeler first-k gives an exact number if the tree has enough leaves.");
      }
      return Selection.of(picked);
    };
  }

  private static double bestCut(LevelSetTree tree, int wanted) {
    TreeMap<Double, Integer> changes = new TreeMap<>();
    for (Node node : tree.nodes()) {
      changes.merge(node.startHeight(), 1, Integer::sum);
      changes.merge(node.endHeight(), -1, Integer::sum);
    }
    double bestCut = Double.NEGATIVE_INFINITY;
    int best = 0;
    int alive = 0;
    for (Map.Entry<Double, Integer> change : changes.entrySet()) {
      alive += change.getValue();
      if (best < wanted ? alive > best : alive >= wanted && alive < best) {
        best = alive;
        bestCut = change.getKey();
      }
    }
    return bestCut;
  }
}
