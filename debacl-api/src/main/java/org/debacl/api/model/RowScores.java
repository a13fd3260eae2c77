package org.debacl.api.model;

/**
 * How surely each row belongs to its cluster, and how odd it is there. The scores do not depend on
 * the order of the rows or on the number of threads. Immutable. Later releases may add methods, so
 * only the framework implements it.
 */
public interface RowScores {
  /** Returns the clusters that these scores are about. */
  Clustering clustering();

  /**
   * Returns an estimate, from 0 to 1, of the chance that the row belongs to its cluster and not to
   * another. It is 0 for a row without a cluster. A stray far from all but one cluster still has a
   * high strength; {@link #outlier} tells such rows.
   */
  double strength(int row);

  /**
   * Returns the likeliest cluster other than the row's own, or {@link Clustering#NO_CLUSTER} if
   * there is none.
   */
  int runnerUp(int row);

  /**
   * Returns how many times as far away the row's neighbors are as is usual in its cluster: about 1
   * for an ordinary row, and without bound for a distant one. A row without a cluster is compared
   * with its runner-up.
   */
  double outlier(int row);
}
