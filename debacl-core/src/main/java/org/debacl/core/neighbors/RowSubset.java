package org.debacl.core.neighbors;

import java.util.function.IntPredicate;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.internal.Weights;
import org.debacl.api.spi.NeighborVisitor;
import org.debacl.api.spi.Neighbors;
import org.debacl.core.search.Sites;

/** Searches some of the rows by skipping the rest in the index of all. */
final class RowSubset implements Neighbors.Subset {
  private final Sites sites;
  private final int[] firstRows;
  private final Weights weights;
  private final RankedSites ranked;

  RowSubset(Sites sites, Weights rowWeights, IntPredicate included) {
    this.sites = sites;
    firstRows = new int[sites.count()];
    double[] sums = new double[sites.count()];
    double[] ranks = new double[sites.count()];
    for (int row = sites.rowCount() - 1; row >= 0; row--) {
      if (included.test(row)) {
        int site = sites.siteOf(row);
        firstRows[site] = row;
        sums[site] += rowWeights.get(row);
        ranks[site] = 1;
      }
    }
    weights = Weights.ofRounded(sums);
    ranked = new RankedSites(sites.tree(), ranks, weights);
  }

  @Override
  public void forEachNearest(int row, int count, NeighborVisitor visitor) {
    if (count < 1) {
      throw new InvalidSettingException(
          "The number of nearest rows is " + count + ". Ask for at least 1.");
    }
    ranked.forEachNearestAbove(
        sites.siteOf(row),
        0,
        count,
        (site, distance) -> visitor.visitWeighted(firstRows[site], distance, weights.get(site)));
  }
}
