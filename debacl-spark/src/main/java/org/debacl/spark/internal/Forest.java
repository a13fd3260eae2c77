package org.debacl.spark.internal;

import java.io.Serializable;
import java.util.Arrays;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.tree.Ancestors;
import org.jspecify.annotations.Nullable;

/** The shape of a tree, in a form that can travel to the executors. */
final class Forest implements Serializable {
  private static final long serialVersionUID = 1L;

  final int[] parents;
  final double[] endHeights;
  private transient volatile @Nullable Ancestors ancestors;

  Forest(LevelSetTree tree) {
    parents = new int[tree.nodeCount()];
    endHeights = new double[parents.length];
    Arrays.setAll(parents, id -> tree.node(id).parentId());
    Arrays.setAll(endHeights, id -> tree.node(id).endHeight());
  }

  /** See {@link Ancestors#holding}. */
  int holding(int node, double height) {
    Ancestors known = ancestors;
    if (known == null) {
      known = new Ancestors(parents, endHeights);
      ancestors = known;
    }
    return known.holding(node, height);
  }
}
