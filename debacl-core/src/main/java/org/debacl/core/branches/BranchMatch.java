package org.debacl.core.branches;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/**
 * Finds the branches of a tree that come back in the tree of a subsample; see {@link
 * BranchSupport}.
 */
final class BranchMatch {
  private final LevelSetTree tree;
  private final int[] refitParents;

  /** By node of the tree: the weight of its own rows in each node of the refit, or in -1. */
  private final List<Map<Integer, Double>> ownRows;

  /** By node of the refit: its weight. */
  private final double[] refitWeights;

  /** Takes the refit's tree, whose rows are these rows of the original. */
  BranchMatch(LevelSetTree tree, LevelSetTree refit, int[] rows) {
    this.tree = tree;
    refitParents = refit.nodes().stream().mapToInt(Node::parentId).toArray();
    refitWeights = refit.nodes().stream().mapToDouble(Node::weight).toArray();
    ownRows = Stream.<Map<Integer, Double>>generate(HashMap::new).limit(tree.nodeCount()).toList();
    for (int i = 0; i < rows.length; i++) {
      if (tree.nodeIdOf(rows[i]) >= 0) {
        ownRows.get(tree.nodeIdOf(rows[i])).merge(refit.nodeIdOf(i), refit.weight(i), Double::sum);
      }
    }
  }

  /** Returns the ids of the branches that come back. It can be called once. */
  BitSet returning() {
    BitSet returning = new BitSet();
    // Children come first, and each then adds its rows to its parent's.
    for (int id = tree.nodeCount() - 1; id >= -1; id--) {
      List<Node> siblings = id < 0 ? tree.roots() : tree.node(id).children();
      Map<Integer, Double> together = new HashMap<>();
      siblings.forEach(node -> add(ownRows.get(node.id()), together));
      Spread all = siblings.isEmpty() ? null : new Spread(together);
      for (Node node : siblings) {
        returning.set(
            node.id(),
            comesBack(
                new Spread(ownRows.get(node.id())),
                Objects.requireNonNull(all),
                siblings.size() == 1));
        ownRows.get(node.id()).clear();
      }
      if (id >= 0) {
        add(together, ownRows.get(id));
      }
    }
    return returning;
  }

  private static void add(Map<Integer, Double> from, Map<Integer, Double> to) {
    from.forEach((node, weight) -> to.merge(node, weight, Double::sum));
  }

  private boolean comesBack(Spread branch, Spread all, boolean isAlone) {
    double siblings = all.total - branch.total;
    for (int match = 0; match < refitParents.length; match++) {
      double shared = branch.within[match];
      boolean isSame = 2 * shared > branch.total + refitWeights[match] - shared;
      if (isSame && (isAlone || 2 * (all.apartFrom(match) - branch.apartFrom(match)) > siblings)) {
        return true;
      }
    }
    return false;
  }

  /** Where some rows lie in the refit. */
  private final class Spread {
    final double total;

    // By node of the refit: the weight in its branch, and that in its ancestors alone or in no
    // node.
    final double[] within = new double[refitParents.length];
    final double[] below = new double[refitParents.length];

    Spread(Map<Integer, Double> byNode) {
      total = byNode.values().stream().mapToDouble(weight -> weight).sum();
      byNode.forEach(
          (node, weight) -> {
            if (node >= 0) {
              within[node] = weight;
            }
          });
      double inNoNode = byNode.getOrDefault(-1, 0.0);
      for (int node = 0; node < below.length; node++) {
        int parent = refitParents[node];
        below[node] = parent < 0 ? inNoNode : below[parent] + within[parent];
      }
      for (int node = within.length - 1; node >= 0 && refitParents[node] >= 0; node--) {
        within[refitParents[node]] += within[node];
      }
    }

    /** Returns the weight in the branches that share no row with a node. */
    double apartFrom(int node) {
      return total - within[node] - below[node];
    }
  }
}
