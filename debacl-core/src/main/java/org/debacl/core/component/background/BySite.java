package org.debacl.core.component.background;

import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.search.Sites;

/** Runs a classifier that depends on position alone once for each site with background rows. */
final class BySite {
  private BySite() {}

  /** Fills in and returns the labels. Each thread takes its own function from site to cluster. */
  static int[] classify(
      int[] labels, SiteNeighbors neighbors, Supplier<IntUnaryOperator> classifiers) {
    Sites sites = neighbors.sites();
    int[] clusters = new int[sites.count()];
    for (int row = 0; row < labels.length; row++) {
      clusters[sites.siteOf(row)] |= labels[row] < 0 ? -1 : 0;
    }
    neighbors
        .execution()
        .forEachRange(
            "Classifying background",
            clusters.length,
            256,
            () -> {
              IntUnaryOperator classifier = classifiers.get();
              return (from, to) -> {
                for (int site = from; site < to; site++) {
                  if (clusters[site] < 0) {
                    clusters[site] = classifier.applyAsInt(site);
                  }
                }
              };
            });
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] < 0) {
        labels[row] = clusters[sites.siteOf(row)];
      }
    }
    return labels;
  }
}
