package org.debacl.core.neighbors;

import java.util.stream.IntStream;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.StableSum;
import org.debacl.core.search.NeighborLists;
import org.debacl.core.search.Sites;

/**
 * The maximum-likelihood estimate of dimension from neighbour distances (Levina and Bickel 2004),
 * pooled over distinct rows. It uses distances alone, and sums them in no order that could matter.
 *
 * <p>Rounding would inflate the plain estimate, and with it every branch's significance. So rows
 * tied at r_k are left out, and a copy counts as lying halfway to the nearest row that differs.
 */
public final class IntrinsicDimension {
  private static final int SAMPLE_SIZE = 10_000;
  private static final double GREATEST_LOG_RATIO = 16;

  private final NeighborLists lists;
  private final StableSum logRatios = new StableSum();
  private long count;

  private IntrinsicDimension(NeighborLists lists) {
    this.lists = lists;
  }

  /** Returns the estimate, at least 1. */
  public static double estimate(SiteNeighbors neighbors) {
    IntrinsicDimension sums = new IntrinsicDimension(neighbors.lists());
    sums.sample().forEach(sums::addNeighborsOf);
    double total = sums.logRatios.value() * GREATEST_LOG_RATIO;
    return total > 0 ? Math.max(1, (double) sums.count / total) : 1;
  }

  /** Samples by the digits of the radius, which neither row order nor a power of two changes. */
  private IntStream sample() {
    int siteCount = lists.sites().count();
    double share = (double) SAMPLE_SIZE / siteCount;
    int[] sample =
        IntStream.range(0, siteCount).filter(site -> hash(lists.radius(site)) < share).toArray();
    // On a lattice radii take few values, so such a sample is far from its size, and not a fair
    // one.
    boolean isFair = Math.abs(sample.length - SAMPLE_SIZE) < SAMPLE_SIZE / 4;
    return isFair ? IntStream.of(sample) : IntStream.range(0, siteCount);
  }

  private static double hash(double radius) {
    return (Bits.mix(Double.doubleToRawLongBits(radius) << 12) >>> 11) * 0x1p-53;
  }

  private void addNeighborsOf(int site) {
    double radius = lists.radius(site);
    if (radius == 0) {
      return;
    }
    Sites sites = lists.sites();
    int[] weights = sites.weights();
    double[] nearest = {radius};
    int[] copies = {-1};
    lists.forEachNeighbor(
        site,
        other -> {
          double distance = other == site ? 0 : sites.distance(site, other);
          if (distance == 0) {
            copies[0] += weights[other];
          } else if (distance < radius) {
            nearest[0] = Math.min(nearest[0], distance);
            add(radius / distance, weights[other]);
          }
        });
    add(2 * (radius / nearest[0]), copies[0]);
  }

  private void add(double ratio, int rows) {
    logRatios.add(Math.min(1, StrictMath.log(ratio) / GREATEST_LOG_RATIO), rows);
    count += rows;
  }
}
