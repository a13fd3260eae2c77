package org.debacl.core.search;

import org.debacl.core.index.SearchTree;
import org.debacl.core.index.Seeker;
import org.debacl.core.index.Space;

/** Finds the k nearest rows and their ties in any search tree. For one thread, and reusable. */
public class NearestQuery implements Seeker {
  private final SearchTree.Probe probe;
  private final int k;
  final Candidates found;
  private double limit;
  private int nextTightening;

  /** Prepares searches from the queries, where each site counts as many rows as its weight. */
  public NearestQuery(SearchTree tree, Space queries, int[] weights, int k) {
    this.probe = tree.probe(queries);
    this.k = k;
    this.found = new Candidates(weights);
  }

  /** Searches, and returns r_k: infinity if fewer than k rows were wanted. */
  public final double search(int query) {
    return search(query, Double.POSITIVE_INFINITY);
  }

  /** Searches where r_k is known not to exceed the ceiling. */
  public final double search(int query, double ceiling) {
    found.clear();
    limit = ceiling;
    nextTightening = Math.min(k, 32);
    probe.search(query, this);
    tighten();
    return limit;
  }

  /** Visits the sites that the last search found. */
  public final void forEachFound(Sites.SiteVisitor visitor) {
    for (int i = 0; i < found.count(); i++) {
      visitor.visit(found.site(i), found.key(i));
    }
  }

  @Override
  public final double limit() {
    return limit;
  }

  @Override
  public final void offer(int site, double distance) {
    found.add(site, distance);
    if (found.count() >= nextTightening) {
      tighten();
    }
  }

  private void tighten() {
    double radius = found.kthKey(k, limit);
    if (radius < limit) {
      limit = radius;
      found.keepWithin(limit);
    }
    nextTightening = found.count() + 1 + found.count() / 4;
  }
}
