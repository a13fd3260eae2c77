package org.debacl.core.neighbors;

import java.util.function.DoubleSupplier;
import org.debacl.api.internal.Weights;
import org.debacl.core.index.SearchTree;
import org.debacl.core.index.Space;
import org.debacl.core.search.NearestQuery;
import org.debacl.core.search.Sites;

/** Sites with a rank each, for searches that want only the sites above some rank. */
public final class RankedSites {
  private final SearchTree tree;
  private final double[] ranks;
  private final double[] nodeRanks;
  private final Weights weights;

  /** Adopts a rank and a weight for each site. */
  public RankedSites(SearchTree tree, double[] ranks, Weights weights) {
    this.tree = tree;
    this.ranks = ranks;
    this.nodeRanks = tree.partition().maxima(ranks);
    this.weights = weights;
  }

  /** Visits the nearest sites above a rank, until they weigh {@code count}, and their ties. */
  public void forEachNearestAbove(int site, double rank, int count, Sites.SiteVisitor visitor) {
    NearestQuery query = above(() -> rank, tree.space(), count);
    query.search(site);
    query.forEachFound(visitor);
  }

  /** Prepares searches that want only the sites above whatever rank is supplied at the time. */
  public NearestQuery above(DoubleSupplier rank, Space queries, int count) {
    return new NearestQuery(tree, queries, weights, count) {
      @Override
      public boolean wantsNode(int node) {
        return nodeRanks[node] > rank.getAsDouble();
      }

      @Override
      public boolean wants(int site) {
        return ranks[site] > rank.getAsDouble();
      }
    };
  }
}
