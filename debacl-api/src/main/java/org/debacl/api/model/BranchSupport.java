package org.debacl.api.model;

import java.util.List;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.tree.Node;

/**
 * How often the branches of a model come back when it is fitted again to random halves of its rows.
 * Immutable. Later releases may add methods, so only the framework implements it.
 */
public interface BranchSupport {
  /**
   * Returns the share of refits in which a branch comes back: its unpruned tree has a branch with
   * mostly the same rows, and most rows of the original's siblings lie in other branches. So the
   * two sides of a chance split both get little support, however large one of them is.
   *
   * @throws InvalidSettingException if the node is not of the model's pruned tree
   */
  double of(Node node);

  /** Returns the number of clusters in each refit, rising. Fewer rows tend to show fewer. */
  List<Integer> clusterCounts();
}
