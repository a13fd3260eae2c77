package org.debacl.core.shared;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.debacl.api.model.Clustering;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.tree.PickedAncestors;

/** Which rows a labeler's choice puts into which cluster, before any background is classified. */
public final class Foreground implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double cut;
  private final int[] clusterOfNode;

  /** The clusters are numbered in the order of the selection's nodes. */
  public Foreground(LevelSetTree tree, Selection clusters) {
    cut = clusters.cut();
    clusterOfNode = PickedAncestors.of(tree, clusters.nodes());
  }

  /**
   * Puts picked nodes in the order of their cluster numbers: by falling weight of foreground rows,
   * and then by the first of them. Nodes without any are dropped.
   */
  public static Selection numbered(Selection picked, double[] sizes, long[] firstRows) {
    List<Node> nodes =
        IntStream.range(0, sizes.length)
            .filter(i -> sizes[i] > 0)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> -sizes[i])
                    .thenComparingLong(i -> firstRows[i]))
            .map(picked.nodes()::get)
            .toList();
    return Selection.of(nodes).above(picked.cut());
  }

  /** Returns the cluster in whose foreground a row of this node and height lies, or -1. */
  public int clusterOf(int node, double height) {
    return node >= 0 && height > cut ? clusterOfNode[node] : Clustering.NO_CLUSTER;
  }
}
