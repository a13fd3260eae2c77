package org.debacl.core.search;

import org.debacl.core.index.EuclideanSpace;

/**
 * Decides each site's neighbors in float64 from its shortlist. Where a site off the list could
 * still tie or be nearer, it searches the tree instead.
 */
final class BlockSearch implements NeighborLists.Search {
  private final BlockScreen screen;
  private final EuclideanSpace space;
  private final int k;
  private final NearestQuery fullSearch;
  private final int[] shortlist;
  private final double[] squares;
  private Block block;

  BlockSearch(BlockScreen screen, Sites sites, int k) {
    this.screen = screen;
    this.space = (EuclideanSpace) sites.tree().space();
    this.k = k;
    this.fullSearch = new NearestQuery(sites.tree(), space, sites.weights(), k);
    this.block = screen.blockOf(0);
    this.shortlist = new int[block.shortlists.capacity];
    this.squares = new double[shortlist.length];
  }

  @Override
  public Candidates found() {
    return fullSearch.found();
  }

  @Override
  public double search(int site) {
    if (site < block.firstSite || site >= block.firstSite + block.size) {
      block = screen.blockOf(site);
    }
    int index = site - block.firstSite;
    Candidates found = found();
    found.clear();
    Shortlists shortlists = block.shortlists;
    int count = shortlists.finish(index, shortlist);
    space.squares(site, shortlist, count, squares);
    double greatest = 0;
    for (int i = 0; i < count; i++) {
      found.add(shortlist[i], squares[i]);
      greatest = Math.max(greatest, squares[i]);
    }
    double kthSquare = found.kthKey(k, greatest);
    double lastTied = space.lastTiedKey(kthSquare);
    // Below the normal range a computed square can fall short of the true one that was bounded.
    if (lastTied + Double.MIN_NORMAL >= screen.squareBeyond(shortlists.limits[index])) {
      return fullSearch.search(site, space.toDistance(kthSquare));
    }
    found.keepWithin(lastTied);
    return space.toDistance(kthSquare);
  }
}
