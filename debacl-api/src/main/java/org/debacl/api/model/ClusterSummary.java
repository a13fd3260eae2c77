package org.debacl.api.model;

import java.util.List;
import org.debacl.api.tree.Node;

/** One cluster in brief. Later releases may add methods, so only the framework implements it. */
public interface ClusterSummary {
  /** Returns the cluster's number. */
  int cluster();

  /** Returns its node, which has its levels and masses. */
  Node node();

  /** Returns its number of rows, those from the background included. */
  int size();

  /** Returns its number of foreground rows. */
  int foregroundSize();

  /** Returns the weight of its rows, which is their number unless they have weights. */
  double weight();

  /** Returns the weight of its foreground rows. */
  double foregroundWeight();

  /** Returns up to five of its highest foreground rows, highest first. */
  List<Integer> centralRows();
}
