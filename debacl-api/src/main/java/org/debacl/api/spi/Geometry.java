package org.debacl.api.spi;

import java.util.Optional;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;

/**
 * A metric fitted to data: an {@link Embedding} where distances reduce to Euclidean ones, which is
 * much the faster, and otherwise {@link Pairwise}. Distances are finite, non-negative, exactly
 * symmetric, and 0 between equal rows.
 */
public sealed interface Geometry {
  /**
   * Returns the unit ball, if the space has volumes. Without it there are only pseudo-densities.
   */
  default Optional<UnitBall> unitBall() {
    return Optional.empty();
  }

  /** Maps rows to points whose Euclidean distances order pairs as the metric does. */
  @FunctionalInterface
  non-sealed interface Embedding extends Geometry {
    /** Returns one point for each row of the training data or of new data. */
    Points embed(Dataset data);

    /** Converts a Euclidean distance between points to the metric's; rising, and 0 at 0. */
    default double fromEuclidean(double distance) {
      return distance;
    }
  }

  /**
   * Measures one pair of rows at a time.
   *
   * @param <R> the form in which rows are compared
   */
  non-sealed interface Pairwise<R> extends Geometry {
    /** Converts one row of the training data or of new data, ahead of its many comparisons. */
    R prepare(Dataset data, int row);

    /** Returns the distance. */
    double distance(R a, R b);

    /**
     * Returns the distance if it is at most {@code limit}, and otherwise any value above {@code
     * limit}. This is the place for cheap lower bounds and for giving up early.
     */
    default double distance(R a, R b, double limit) {
      return distance(a, b);
    }

    /**
     * Returns a quick guess at the distance. Without the triangle inequality the search uses it to
     * try likely neighbors first, so that limits tighten early; it never affects a result.
     */
    default double estimate(R a, R b) {
      return 0;
    }

    /**
     * Returns whether the triangle inequality holds, up to rounding. Search relies on it only then.
     */
    default boolean obeysTriangleInequality() {
      return false;
    }
  }
}
