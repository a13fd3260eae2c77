package org.debacl.core.neighbors;

import org.debacl.api.data.Dataset;
import org.debacl.api.spi.NeighborVisitor;
import org.debacl.api.spi.Neighborhood;
import org.debacl.core.index.Space;
import org.debacl.core.search.NearestQuery;

/** The neighborhood of one new row at a time, for one thread. */
public final class NewNeighborhood implements Neighborhood, IndexedNeighborhood {
  private final SiteNeighbors neighbors;
  private final Dataset newRows;
  private final Space queries;
  private final NearestQuery nearest;
  private int row;
  private double radius;

  /** Prepares to search from new rows, given both as data and as prepared by the training space. */
  public NewNeighborhood(SiteNeighbors neighbors, Dataset newRows, Space queries) {
    this.neighbors = neighbors;
    this.newRows = newRows;
    this.queries = queries;
    this.nearest =
        new NearestQuery(
            neighbors.sites().tree(), queries, neighbors.sites().weights(), neighbors.k());
  }

  /** Searches around another of the new rows. */
  public void moveTo(int newRow) {
    row = newRow;
    radius = nearest.search(newRow);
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
    return radius;
  }

  @Override
  public void forEachNearest(NeighborVisitor visitor) {
    nearest.forEachFound(neighbors.byRow(visitor));
  }

  @Override
  public void forEachWithin(double distance, NeighborVisitor visitor) {
    neighbors.sites().forEachWithin(queries, row, distance, neighbors.byRow(visitor));
  }

  @Override
  public double attribute(String name) {
    return newRows.attribute(name, row);
  }
}
