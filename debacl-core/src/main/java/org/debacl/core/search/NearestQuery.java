package org.debacl.core.search;

import org.debacl.api.internal.Weights;
import org.debacl.core.index.SearchGoal;
import org.debacl.core.index.SearchTree;
import org.debacl.core.index.Space;

/** Finds the k nearest rows and their ties in any search tree. For one thread, and reusable. */
public class NearestQuery implements SearchGoal {
  private final SearchTree.Probe probe;
  private final Nearest nearest;

  /** Prepares searches from the queries, where each site counts as many rows as its weight. */
  public NearestQuery(SearchTree tree, Space queries, Weights weights, int k) {
    this.probe = tree.probe(queries);
    this.nearest = new Nearest(weights, k);
  }

  /** Searches, and returns r_k: infinity if fewer than k rows were wanted. */
  public final double search(int query) {
    return search(query, Double.POSITIVE_INFINITY);
  }

  /** Searches up to a ceiling, and returns the lesser of it and r_k. */
  public final double search(int query, double ceiling) {
    nearest.restart(ceiling);
    probe.search(query, this);
    return nearest.tighten();
  }

  final Candidates found() {
    return nearest.found;
  }

  /** Visits the sites that the last search found. */
  public final void forEachFound(Sites.SiteVisitor visitor) {
    for (int i = 0; i < found().count(); i++) {
      visitor.visit(found().site(i), found().key(i));
    }
  }

  @Override
  public final double limit() {
    return nearest.limit();
  }

  @Override
  public final void offer(int site, double distance) {
    nearest.offer(site, distance);
  }
}
