package org.debacl.core.search;

import java.util.function.IntFunction;

/**
 * Picks each site's neighbors from candidates that are known already. It searches only where those
 * do not weigh k.
 */
final class CandidateSearch implements NeighborLists.Search {
  private final Sites sites;
  private final int k;
  private final IntFunction<int[]> candidates;
  private final NearestQuery fullSearch;

  /** A site's candidates are distinct, and include it. */
  CandidateSearch(Sites sites, int k, IntFunction<int[]> candidates) {
    this.sites = sites;
    this.k = k;
    this.candidates = candidates;
    this.fullSearch = new NearestQuery(sites.tree(), sites.tree().space(), sites.weights(), k);
  }

  @Override
  public double search(int site) {
    Candidates found = found();
    found.clear();
    double greatest = 0;
    for (int other : candidates.apply(site)) {
      double distance = sites.distance(site, other);
      found.add(other, distance);
      greatest = Math.max(greatest, distance);
    }
    double radius = found.kthKey(k, greatest);
    if (radius == Double.POSITIVE_INFINITY) {
      return fullSearch.search(site);
    }
    found.keepWithin(radius);
    return radius;
  }

  @Override
  public Candidates found() {
    return fullSearch.found();
  }
}
