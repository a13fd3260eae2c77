package org.debacl.spark.internal;

import java.io.Serializable;
import java.util.Arrays;
import org.debacl.api.model.Clustering;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.tree.Owners;

/** What an executor needs to know of the pruned tree and its clusters. */
final class Legend implements Serializable {
  private static final long serialVersionUID = 1L;

  final Forest forest;
  final double cut;
  private final int[] clusterOfNode;

  /** The clusters are numbered in the order of the selection's nodes. */
  Legend(LevelSetTree tree, Selection clusters) {
    forest = new Forest(tree);
    cut = clusters.cut();
    clusterOfNode = Owners.of(tree, clusters.nodes());
  }

  /** Returns the cluster in whose foreground a row of this node and height lies, or -1. */
  int foregroundCluster(int node, double height) {
    return node >= 0 && height > cut ? clusterOfNode[node] : Clustering.NO_CLUSTER;
  }

  /** Marks sites with their foreground clusters. */
  Marks mark(double[] heights, int[] nodes) {
    int[] clusters = new int[nodes.length];
    Arrays.setAll(clusters, site -> foregroundCluster(nodes[site], heights[site]));
    return new Marks(heights, nodes, clusters);
  }
}
