package org.debacl.core.search;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.core.index.PairwiseSpace;
import org.debacl.core.primitive.Loops;
import org.debacl.core.primitive.MemoryGuard;

/**
 * The search for a metric without the triangle inequality. It meets each pair once, tile by tile,
 * and offers the distance to both sites. A first sweep over the metric's estimates gives every site
 * a tight limit, under which the metric can dismiss most pairs by its cheap bounds.
 */
final class PairSweep {
  private static final int TILE = 128;

  private final Sites sites;
  private final PairwiseSpace<?> space;
  private final int k;
  private final long mostCandidates;
  private final Nearest[] nearest;
  // Copies of the limits that can be read without a lock. They only fall, so a stale one is safe.
  private final double[] limits;
  // Sites with too many ties to store. They take no more offers, and are searched for afterwards.
  private final boolean[] crowded;

  private PairSweep(Sites sites, int k) {
    this.sites = sites;
    this.space = (PairwiseSpace<?>) sites.tree().space();
    this.k = k;
    mostCandidates = 4L * sites.countWeighing(k) + 32;
    nearest = new Nearest[sites.count()];
    limits = new double[sites.count()];
    crowded = new boolean[sites.count()];
    for (int site = 0; site < nearest.length; site++) {
      start(site, Double.POSITIVE_INFINITY);
    }
  }

  /** Returns whether the sites have no index to speak of, and their candidates fit in the heap. */
  static boolean suits(Sites sites, int k) {
    return sites.tree().space() instanceof PairwiseSpace
        && sites.tree().partition().isLeaf(0)
        && MemoryGuard.hasRoomFor((2048 + 128L * sites.countWeighing(k)) * sites.count());
  }

  /** Sweeps all pairs, and returns the means to read off the neighbors. */
  static Supplier<NeighborLists.Search> run(Sites sites, int k, Execution execution) {
    PairSweep exact = new PairSweep(sites, k);
    if (exact.hasEstimates()) {
      PairSweep estimated = new PairSweep(sites, (int) Math.min(Integer.MAX_VALUE, 1.5 * k));
      estimated.sweep("Estimating distances", true, execution);
      Loops.overRanges(
          execution,
          sites.count(),
          16,
          (from, to) -> {
            for (int site = from; site < to; site++) {
              exact.startFromLikely(site, estimated.nearest[site].found);
            }
          });
    }
    exact.sweep("Finding neighbors", false, execution);
    return exact::reader;
  }

  private boolean hasEstimates() {
    return IntStream.range(1, space.size()).anyMatch(site -> space.estimate(0, site) != 0);
  }

  private void start(int site, double ceiling) {
    nearest[site] = new Nearest(sites.weights(), k);
    nearest[site].restart(ceiling);
    limits[site] = ceiling;
    offer(site, site, 0);
  }

  private void startFromLikely(int site, Candidates likely) {
    for (int i = 0; i < likely.count(); i++) {
      if (likely.site(i) != site) {
        offer(site, likely.site(i), space.distance(site, likely.site(i), limits[site]));
      }
    }
    crowded[site] = false;
    start(site, nearest[site].tighten());
  }

  private void sweep(String stage, boolean estimating, Execution execution) {
    int count = space.size();
    execution.forEachRange(
        stage,
        count,
        TILE,
        () ->
            (from, to) -> {
              for (int others = from; others < count; others += TILE) {
                Execution.checkCancelled();
                for (int site = from; site < to; site++) {
                  meet(
                      site, Math.max(others, site + 1), Math.min(count, others + TILE), estimating);
                }
              }
            });
  }

  private void meet(int site, int from, int to, boolean estimating) {
    for (int other = from; other < to; other++) {
      double limit = Math.max(limits[site], limits[other]);
      double distance =
          estimating ? space.estimate(site, other) : space.distance(site, other, limit);
      if (distance <= limit) {
        offer(site, other, distance);
        offer(other, site, distance);
      }
    }
  }

  private void offer(int site, int other, double distance) {
    Nearest own = nearest[site];
    synchronized (own) {
      if (distance <= own.limit() && !crowded[site]) {
        own.offer(other, distance);
        crowded[site] = own.found.count() > mostCandidates;
        limits[site] = crowded[site] ? 0 : own.limit();
      }
    }
  }

  private NeighborLists.Search reader() {
    NearestQuery fullSearch = new NearestQuery(sites.tree(), space, sites.weights(), k);
    return new NeighborLists.Search() {
      private Candidates found = fullSearch.found();

      @Override
      public double search(int site) {
        double radius = nearest[site].tighten();
        found = crowded[site] ? fullSearch.found() : nearest[site].found;
        return crowded[site] ? fullSearch.search(site, radius) : radius;
      }

      @Override
      public Candidates found() {
        return found;
      }
    };
  }
}
