package org.debacl.core.search;

import org.debacl.core.index.SearchTree;

/**
 * Searches any index one site at a time. Consecutive sites lie close together, so the last one
 * suggests a limit, which spares the search from starting out in a far corner with none.
 */
final class PlainSearch implements NeighborLists.Search {
  private static final double MARGIN = 1.3;
  private static final int GUESSES = 2;

  private final NearestQuery query;
  private final boolean isIndexed;
  private double lastRadius = Double.POSITIVE_INFINITY;

  PlainSearch(Sites sites, int k) {
    SearchTree tree = sites.tree();
    query = new NearestQuery(tree, tree.space(), sites.weights(), k);
    isIndexed = !tree.partition().isLeaf(0);
  }

  @Override
  public double search(int site) {
    double guess = isIndexed ? MARGIN * lastRadius : Double.POSITIVE_INFINITY;
    lastRadius = query.search(site, guess);
    for (int attempt = 1; lastRadius >= guess && guess < Double.POSITIVE_INFINITY; attempt++) {
      guess = attempt < GUESSES ? 2 * guess : Double.POSITIVE_INFINITY;
      lastRadius = query.search(site, guess);
    }
    return lastRadius;
  }

  @Override
  public Candidates found() {
    return query.found();
  }
}
