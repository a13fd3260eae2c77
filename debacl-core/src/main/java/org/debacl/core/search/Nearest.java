package org.debacl.core.search;

import org.debacl.api.internal.Weights;

/** Gathers the k nearest rows and their ties from sites that are offered in any order. */
final class Nearest {
  final Candidates found;
  private final int k;
  private double limit;
  private int nextTightening;

  Nearest(Weights weights, int k) {
    this.found = new Candidates(weights);
    this.k = k;
    restart(Double.POSITIVE_INFINITY);
  }

  /** Starts afresh, where r_k is known not to exceed the ceiling. */
  void restart(double ceiling) {
    found.clear();
    limit = ceiling;
    nextTightening = Math.min(k, 32);
  }

  /** A distance that r_k does not exceed. */
  double limit() {
    return limit;
  }

  /** Takes a site that is within the limit. */
  void offer(int site, double distance) {
    found.add(site, distance);
    if (found.count() >= nextTightening) {
      tighten();
    }
  }

  /** Lowers the limit to the r_k of the sites so far, drops those beyond it, and returns it. */
  double tighten() {
    double radius = found.kthKey(k, limit);
    if (radius < limit) {
      limit = radius;
      found.keepWithin(limit);
    }
    nextTightening = found.count() + 1 + found.count() / 4;
    return limit;
  }
}
