package org.debacl.core.neighbors;

import org.debacl.api.spi.Ordering;
import org.debacl.core.primitive.Loops;
import org.debacl.core.search.Sites;

/** Evaluates an ordering on all training rows. */
public final class TrainingHeights {
  private TrainingHeights() {}

  /**
   * Returns each row's height. Copies of a row share one evaluation unless it read an attribute.
   */
  public static double[] heights(SiteNeighbors neighbors, Ordering ordering) {
    Sites sites = neighbors.sites();
    double[] heights = new double[sites.rowCount()];
    boolean[] differsByRow = new boolean[sites.count()];
    // The first evaluation starts the search, if one is needed, here and not inside a worker.
    ordering.height(neighbors.around(0));
    int grain = Math.min(Loops.LIGHT_GRAIN, 1 + sites.count() / 256);
    neighbors
        .execution()
        .forEachRange(
            "Ordering rows",
            sites.count(),
            grain,
            () ->
                (from, to) -> {
                  for (int site = from; site < to; site++) {
                    TrainingNeighborhood neighborhood =
                        new TrainingNeighborhood(neighbors, sites.firstRow(site), site);
                    heights[sites.firstRow(site)] = ordering.height(neighborhood) + 0.0;
                    differsByRow[site] = neighborhood.readAttribute;
                  }
                });
    if (sites.count() < sites.rowCount()) {
      Loops.overRanges(
          neighbors.execution(),
          heights.length,
          Loops.LIGHT_GRAIN,
          (from, to) -> {
            for (int row = from; row < to; row++) {
              int site = sites.siteOf(row);
              if (row != sites.firstRow(site)) {
                heights[row] =
                    differsByRow[site]
                        ? ordering.height(neighbors.around(row)) + 0.0
                        : heights[sites.firstRow(site)];
              }
            }
          });
    }
    return heights;
  }
}
