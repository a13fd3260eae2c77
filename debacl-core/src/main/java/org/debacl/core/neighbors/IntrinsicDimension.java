package org.debacl.core.neighbors;

import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.StableSum;
import org.debacl.core.search.NeighborLists;
import org.debacl.core.search.Sites;

/**
 * The maximum-likelihood estimate of dimension from neighbour distances (Levina and Bickel 2004),
 * pooled over rows. It uses distances alone, and sums them in no order that could matter.
 */
public final class IntrinsicDimension {
  private static final int SAMPLE_SIZE = 10_000;
  private static final double GREATEST_LOG_RATIO = 16;

  private IntrinsicDimension() {}

  /** Returns the estimate, at least 1. */
  public static double estimate(SiteNeighbors neighbors) {
    NeighborLists lists = neighbors.lists();
    Sites sites = lists.sites();
    StableSum logRatios = new StableSum();
    long[] count = {0};
    double share = (double) SAMPLE_SIZE / sites.count();
    for (int site = 0; site < sites.count(); site++) {
      double radius = lists.radius(site);
      if (isSampled(radius, share)) {
        int center = site;
        lists.forEachNeighbor(
            site,
            other -> {
              double distance = sites.distance(center, other);
              if (distance > 0 && distance < radius) {
                logRatios.add(Math.min(1, Math.log(radius / distance) / GREATEST_LOG_RATIO), 1);
                count[0]++;
              }
            });
      }
    }
    double total = logRatios.value() * GREATEST_LOG_RATIO;
    return total > 0 ? Math.max(1, count[0] / total) : 1;
  }

  /** Samples by the digits of the radius, which neither row order nor a power of two changes. */
  private static boolean isSampled(double radius, double share) {
    return (Bits.mix(Double.doubleToRawLongBits(radius) << 12) >>> 11) * 0x1p-53 < share;
  }
}
