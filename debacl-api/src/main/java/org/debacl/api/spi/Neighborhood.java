package org.debacl.api.spi;

import org.debacl.api.data.Dataset;

/**
 * The training rows around one row, which is one of them or a new row. A training row is its own
 * nearest neighbor. Components do not implement it.
 */
public interface Neighborhood {
  /** Returns r_k, the distance to the k-th nearest training row. */
  double radius();

  /** Visits the rows within r_k: at least k counting copies, and more where distances tie. */
  void forEachNearest(NeighborVisitor visitor);

  /** Visits the rows at this distance or nearer. */
  void forEachWithin(double distance, NeighborVisitor visitor);

  /** Visits the nearest rows of a subset, as {@link Neighbors.Subset#forEachNearest} does. */
  void forEachNearestAmong(Neighbors.Subset subset, int count, NeighborVisitor visitor);

  /** Returns this row's value of an attribute; see {@link Dataset#attribute}. */
  double attribute(String name);
}
