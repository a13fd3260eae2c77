package org.debacl.core.parts;

import java.util.function.IntConsumer;
import org.debacl.api.Execution;
import org.debacl.api.internal.Weights;
import org.debacl.core.index.Space;

/**
 * Some of the sites, with their nearest distinct neighbors. The part's own sites come first. After
 * them comes its <em>halo</em>: copies of those of their neighbors that other parts own.
 */
public interface SitePart {
  /** Returns the own sites and the halo. */
  Space space();

  int ownCount();

  /** Returns the weight of each site's rows, the halo's too. */
  Weights weights();

  /** Returns the number, among the rows of all parts, of a site's first row. */
  long firstRow(int site);

  /** Returns the distance to an own site's k-th nearest site, counting itself. */
  double radius(int site);

  /** Returns the sites within that distance. */
  int[] neighborsOf(int site);

  /** Returns the distance from an own site to another, which is most often its neighbor. */
  default double distance(int site, int other) {
    return space().distance(site, other);
  }

  /**
   * Sets {@code out[i]} to the distance to {@code neighbors[i]}, which are {@link #neighborsOf} the
   * site.
   */
  default void distances(int site, int[] neighbors, double[] out) {
    space().distances(site, neighbors, neighbors.length, out);
  }

  /** Visits the same sites. */
  void forEachNeighbor(int site, IntConsumer action);

  /** Returns the threads that work on this part may use. */
  Execution execution();
}
