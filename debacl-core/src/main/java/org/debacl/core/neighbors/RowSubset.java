package org.debacl.core.neighbors;

import java.util.function.IntPredicate;
import org.debacl.api.spi.NeighborVisitor;
import org.debacl.api.spi.Neighbors;
import org.debacl.core.search.Sites;

/** Searches some of the rows by skipping the rest in the index of all. */
final class RowSubset implements Neighbors.Subset {
  private final Sites sites;
  private final int[] firstRows;
  private final int[] weights;
  private final RankedSites ranked;

  RowSubset(Sites sites, IntPredicate included) {
    this.sites = sites;
    firstRows = new int[sites.count()];
    weights = new int[sites.count()];
    double[] ranks = new double[sites.count()];
    for (int row = sites.rowCount() - 1; row >= 0; row--) {
      if (included.test(row)) {
        int site = sites.siteOf(row);
        firstRows[site] = row;
        weights[site]++;
        ranks[site] = 1;
      }
    }
    ranked = new RankedSites(sites.tree(), ranks, weights);
  }

  @Override
  public void forEachNearest(int row, int count, NeighborVisitor visitor) {
    if (count < 1) {
      throw new IllegalArgumentException("count is " + count + ", but must be at least 1");
    }
    ranked.forEachNearestAbove(
        sites.siteOf(row),
        0,
        count,
        (site, distance) -> visitor.visit(firstRows[site], distance, weights[site]));
  }
}
