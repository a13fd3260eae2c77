package org.debacl.api.spi;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.debacl.api.data.Dataset;

/**
 * The training rows under the metric, with their exact nearest neighbors. The search runs once,
 * when first needed. Safe to use from several threads. Components do not implement it.
 */
public interface Neighbors {
  /** Returns the rows, after any transforms. */
  Dataset data();

  /** Returns the number of neighbors, counting the row itself. */
  int k();

  /** Returns the metric's unit ball, if it has one. */
  Optional<UnitBall> unitBall();

  /** Returns the distance between two rows. */
  double distance(int rowA, int rowB);

  /** Returns a row's r_k. */
  double radius(int row);

  /** Returns the neighborhood of a row. */
  Neighborhood around(int row);

  /** Returns the graph that joins rows when either is within the other's r_k. */
  Graph knnGraph();

  /** Returns the edges of {@link #knnGraph()} that pass a test. Equal rows always stay joined. */
  Graph knnGraph(EdgeFilter filter);

  /** Returns the graph that joins rows at this distance or nearer. */
  Graph epsilonGraph(double distance);

  /** Indexes the rows that pass a test, so that the nearest of them to any row can be found. */
  Subset among(IntPredicate rows);

  /** A symmetric test of an edge. */
  @FunctionalInterface
  interface EdgeFilter {
    /** Returns whether to keep the edge between two rows at this distance. */
    boolean keep(int rowA, int rowB, double distance);
  }

  /** Some of the rows, indexed for search. */
  interface Subset {
    /**
     * Visits the rows of the subset nearest to a row, until they weigh {@code count}, and all that
     * tie with the last.
     */
    void forEachNearest(int row, int count, NeighborVisitor visitor);
  }
}
