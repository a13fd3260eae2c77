package org.debacl.core.search;

import org.debacl.core.index.PairwiseSpace;
import org.debacl.core.index.SearchGoal;
import org.debacl.core.index.SearchTree;
import org.debacl.core.index.SketchTree;

/**
 * Searches a sketch tree for its own sites, with few calls of the metric. It gathers the sites with
 * the least bounds, and measures the k most promising first. How far r_k exceeds the k-th bound is
 * learned from the sites before; where that guess falls short, the tree is searched in full.
 */
final class SketchSearch implements NeighborLists.Search, SearchGoal {
  // The excess moves so that about one guess in twenty falls short.
  private static final double EXCESS_AFTER_MISS = 1.04;
  private static final double EXCESS_AFTER_HIT = 0.998;
  private static final double MOST_EXCESS = 8;
  private static final double FIRST_REACH_PER_LAST = 1.25;

  private final PairwiseSpace<?> space;
  private final SearchTree.Probe probe;
  private final int k;
  private final int usualCount;
  private final Candidates bounded;
  private final Nearest nearest;
  private final NearestQuery fullSearch;
  private Candidates found;

  private double excess = 1.2;
  private double reach = Double.POSITIVE_INFINITY;
  private int nextTightening;

  SketchSearch(SketchTree<?> tree, Sites sites, int k) {
    this.space = tree.space();
    this.probe = tree.probeOfBounds();
    this.k = k;
    this.usualCount = sites.countWeighing(k);
    this.bounded = new Candidates(sites.weights());
    this.nearest = new Nearest(sites.weights(), k);
    this.fullSearch = new NearestQuery(tree, space, sites.weights(), k);
    this.found = nearest.found;
  }

  @Override
  public Candidates found() {
    return found;
  }

  @Override
  public double search(int site) {
    double kthBound =
        gather(site, reach > 0 ? FIRST_REACH_PER_LAST * reach : Double.POSITIVE_INFINITY);
    if (kthBound == Double.POSITIVE_INFINITY) {
      kthBound = gather(site, Double.POSITIVE_INFINITY);
    }
    nearest.restart(Double.POSITIVE_INFINITY);
    measure(site, -1, kthBound);
    measure(site, kthBound, nearest.tighten());
    double radius = nearest.tighten();
    boolean hit = radius <= kthBound * excess;
    excess =
        Math.max(1, Math.min(MOST_EXCESS, excess * (hit ? EXCESS_AFTER_HIT : EXCESS_AFTER_MISS)));
    found = radius <= reach ? nearest.found : fullSearch.found();
    return radius <= reach ? radius : fullSearch.search(site, radius);
  }

  /** Collects every site whose bound is within the reach, and returns the k-th bound. */
  private double gather(int site, double firstReach) {
    bounded.clear();
    reach = firstReach;
    nextTightening = 4 * usualCount;
    probe.search(site, this);
    return tighten();
  }

  private double tighten() {
    double kthBound = bounded.kthKey(k, reach);
    if (kthBound * excess < reach) {
      reach = kthBound * excess;
      bounded.keepWithin(reach);
    }
    nextTightening = 2 * bounded.count();
    return kthBound;
  }

  private void measure(int site, double above, double upTo) {
    for (int i = 0; i < bounded.count(); i++) {
      double bound = bounded.key(i);
      if (bound > above && bound <= upTo && bound <= nearest.limit()) {
        double distance = space.distance(site, bounded.site(i), nearest.limit());
        if (distance <= nearest.limit()) {
          nearest.offer(bounded.site(i), distance);
        }
      }
    }
  }

  @Override
  public double limit() {
    return reach;
  }

  @Override
  public void offer(int site, double bound) {
    bounded.add(site, bound);
    if (bounded.count() >= nextTightening) {
      tighten();
    }
  }
}
