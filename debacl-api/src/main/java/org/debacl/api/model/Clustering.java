package org.debacl.api.model;

import java.util.List;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/**
 * A cluster for each row, of the training data or of new data. Clusters are numbered from 0 by
 * falling foreground size in the training data, then by first row. Immutable. Later releases may
 * add methods, so only the framework implements it.
 */
public interface Clustering {
  /** The cluster of a background row that was given none. */
  int NO_CLUSTER = -1;

  /** Returns the number of rows. */
  int rowCount();

  /** Returns the number of clusters. */
  default int clusterCount() {
    return nodes().size();
  }

  /** Returns each row's cluster, in a new array. */
  int[] labels();

  /** Returns a row's cluster, or {@link #NO_CLUSTER}. */
  int cluster(int row);

  /** Returns whether the labeler chose the row, as opposed to the background classifier. */
  boolean isForeground(int row);

  /** Returns the id of the deepest node that holds a row, or -1 if none does. */
  int nodeId(int row);

  /** Returns a row's α, the share of training rows at or below its height: near 0 for outliers. */
  double mass(int row);

  /** Returns the node of each cluster, in the order of their numbers. */
  List<Node> nodes();

  /** Returns the pruned tree that the nodes belong to. */
  LevelSetTree tree();
}
