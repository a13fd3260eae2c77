package org.debacl.core.neighbors;

import org.debacl.api.spi.NeighborVisitor;
import org.debacl.api.spi.Neighborhood;
import org.debacl.api.spi.Neighbors;
import org.debacl.core.index.Space;
import org.debacl.core.search.Sites;

/**
 * The neighborhood of a training row. It notes whether it was asked what its copies may not share.
 */
final class TrainingNeighborhood implements Neighborhood, IndexedNeighborhood {
  private final SiteNeighbors neighbors;
  private final int row;
  private final int site;
  boolean readAttribute;

  TrainingNeighborhood(SiteNeighbors neighbors, int row, int site) {
    this.neighbors = neighbors;
    this.row = row;
    this.site = site;
  }

  @Override
  public Space space() {
    return neighbors.sites().tree().space();
  }

  @Override
  public int position() {
    return site;
  }

  @Override
  public double radius() {
    return neighbors.lists().radius(site);
  }

  @Override
  public void forEachNearest(NeighborVisitor visitor) {
    Sites sites = neighbors.sites();
    Sites.SiteVisitor byRow = neighbors.byRow(visitor);
    neighbors
        .lists()
        .forEachNeighbor(site, other -> byRow.visit(other, sites.distance(site, other)));
  }

  @Override
  public void forEachWithin(double distance, NeighborVisitor visitor) {
    Sites sites = neighbors.sites();
    sites.forEachWithin(sites.tree().space(), site, distance, neighbors.byRow(visitor));
  }

  @Override
  public double attribute(String name) {
    readAttribute = true;
    return neighbors.data().attribute(name, row);
  }

  @Override
  public void forEachNearestAmong(Neighbors.Subset subset, int count, NeighborVisitor visitor) {
    RowSubset.of(subset, neighbors.sites()).forEachNearest(space(), site, count, visitor);
  }
}
