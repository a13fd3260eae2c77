package org.debacl.core.neighbors;

import org.debacl.api.data.Dataset;
import org.debacl.api.internal.Weights;
import org.debacl.api.spi.NeighborVisitor;
import org.debacl.api.spi.Neighborhood;
import org.debacl.api.spi.Neighbors;
import org.debacl.core.index.Space;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.search.NearestQuery;
import org.debacl.core.search.Sites;

/** The neighborhood of one new row at a time, for one thread. */
public final class NewNeighborhood implements Neighborhood, IndexedNeighborhood {
  private final SiteNeighbors neighbors;
  private final Dataset newRows;
  private final Space queries;
  private final Lazy<NearestQuery> nearest;
  private final Lazy<NearestQuery> closest;
  private int row;
  private double radius;

  /** Prepares to search from new rows, given both as data and as prepared by the training space. */
  public NewNeighborhood(SiteNeighbors neighbors, Dataset newRows, Space queries) {
    this.neighbors = neighbors;
    this.newRows = newRows;
    this.queries = queries;
    Sites sites = neighbors.sites();
    this.nearest =
        new Lazy<>(() -> new NearestQuery(sites.tree(), queries, sites.weights(), neighbors.k()));
    this.closest =
        new Lazy<>(() -> new NearestQuery(sites.tree(), queries, Weights.ones(sites.count()), 1));
  }

  /** Turns to another of the new rows. The search waits until it is needed. */
  public void moveTo(int newRow) {
    row = newRow;
    radius = Double.NaN;
  }

  /** Visits the nearest training rows with their ties, and perhaps some more. */
  public void forEachClosest(NeighborVisitor visitor) {
    if (Double.isNaN(radius)) {
      closest.get().search(row);
      closest.get().forEachFound(neighbors.byRow(visitor));
    } else {
      forEachNearest(visitor);
    }
  }

  @Override
  public Space space() {
    return queries;
  }

  @Override
  public int position() {
    return row;
  }

  @Override
  public double radius() {
    if (Double.isNaN(radius)) {
      radius = nearest.get().search(row);
    }
    return radius;
  }

  @Override
  public void forEachNearest(NeighborVisitor visitor) {
    radius();
    nearest.get().forEachFound(neighbors.byRow(visitor));
  }

  @Override
  public void forEachWithin(double distance, NeighborVisitor visitor) {
    neighbors.sites().forEachWithin(queries, row, distance, neighbors.byRow(visitor));
  }

  @Override
  public double attribute(String name) {
    return newRows.attribute(name, row);
  }

  @Override
  public void forEachNearestAmong(Neighbors.Subset subset, int count, NeighborVisitor visitor) {
    RowSubset.of(subset, neighbors.sites()).forEachNearest(queries, row, count, visitor);
  }
}
