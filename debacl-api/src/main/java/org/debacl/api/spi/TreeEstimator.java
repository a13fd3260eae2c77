package org.debacl.api.spi;

import java.util.Optional;

/** Decides at which heights rows come apart. The framework turns its answer into the tree. */
@FunctionalInterface
public interface TreeEstimator {
  /**
   * Returns a skeleton with the right components at every cut.
   *
   * @param heights the height of each row, not to be changed
   * @param context the source of the neighbors and the similarity graph
   */
  Skeleton connect(double[] heights, FitContext context);

  /** Returns the ordering function, if the estimator's definition fixes it. */
  default Optional<OrderingFunction> ordering() {
    return Optional.empty();
  }
}
