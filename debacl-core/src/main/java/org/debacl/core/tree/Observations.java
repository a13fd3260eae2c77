package org.debacl.core.tree;

import org.debacl.api.internal.Weights;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/**
 * The number of rows, as a test of chance counts them. A whole weight is that many rows, but other
 * weights say nothing of how many were observed.
 */
public final class Observations {
  private Observations() {}

  public static long in(LevelSetTree tree) {
    return tree.ranks().hasWholeWeights() ? (long) tree.totalWeight() : tree.rowCount();
  }

  public static long in(Node node) {
    return node.tree().ranks().hasWholeWeights() ? (long) node.weight() : node.size();
  }

  public static long in(Weights weights) {
    return weights.areWhole() ? (long) weights.total() : weights.count();
  }
}
