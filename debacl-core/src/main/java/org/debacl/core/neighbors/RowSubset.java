package org.debacl.core.neighbors;

import java.util.function.IntPredicate;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.internal.Weights;
import org.debacl.api.spi.NeighborVisitor;
import org.debacl.api.spi.Neighbors;
import org.debacl.core.index.Space;
import org.debacl.core.search.NearestQuery;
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

  /** Returns the implementation behind a subset of these sites' rows. */
  static RowSubset of(Neighbors.Subset subset, Sites sites) {
    if (subset instanceof RowSubset own && own.sites.tree().equals(sites.tree())) {
      return own;
    }
    throw new InvalidSettingException(
        "This subset is of other rows. Get it from Neighbors.among in the same fit.");
  }

  @Override
  public void forEachNearest(int row, int count, NeighborVisitor visitor) {
    forEachNearest(sites.tree().space(), sites.siteOf(row), count, visitor);
  }

  void forEachNearest(Space queries, int query, int count, NeighborVisitor visitor) {
    if (count < 1) {
      throw new InvalidSettingException(
          "The number of nearest rows is " + count + ". Ask for at least 1.");
    }
    NearestQuery nearest = ranked.above(() -> 0, queries, count);
    nearest.search(query);
    nearest.forEachFound(
        (site, distance) -> visitor.visitWeighted(firstRows[site], distance, weights.get(site)));
  }
}
