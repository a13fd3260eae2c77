package org.debacl.core.neighbors;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.debacl.api.internal.FixedPointSum;
import org.debacl.api.spi.NeighborVisitor;
import org.debacl.api.spi.Neighborhood;
import org.debacl.core.primitive.Bits;
import org.debacl.core.search.NeighborLists;

/**
 * The maximum-likelihood estimate of dimension from neighbor distances (Levina and Bickel 2004),
 * pooled over distinct rows. It uses distances alone, and sums them in no order that could matter.
 *
 * <p>Rounding would inflate the plain estimate, and with it every branch's significance. So rows
 * tied at r_k are left out, and a copy counts as lying halfway to the nearest row that differs.
 */
public final class IntrinsicDimension implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int SAMPLE_SIZE = 10_000;
  private static final double GREATEST_LOG_RATIO = 16;

  private final FixedPointSum logRatios = new FixedPointSum();
  private final FixedPointSum weight = new FixedPointSum();

  /** Returns the estimate, at least 1. The Spark estimator takes the same steps, part by part. */
  public static double estimate(SiteNeighbors neighbors) {
    IntrinsicDimension sums = new IntrinsicDimension();
    for (int site : sample(neighbors.lists())) {
      Neighborhood around = neighbors.around(neighbors.sites().firstRow(site));
      sums.addSite(around.radius(), around::forEachNearest);
    }
    return sums.value();
  }

  /** Returns about 10,000 sites, or all, chosen in a way that row order does not change. */
  private static int[] sample(NeighborLists lists) {
    int count = lists.sites().count();
    int[] sample =
        IntStream.range(0, count).filter(site -> isSampled(lists.radius(site), count)).toArray();
    return isFair(sample.length) ? sample : IntStream.range(0, count).toArray();
  }

  /** Samples by the digits of the radius, which neither row order nor a power of two changes. */
  public static boolean isSampled(double radius, long siteCount) {
    return isSampled(Double.doubleToRawLongBits(radius) << 12, siteCount);
  }

  /** Samples by any key. */
  public static boolean isSampled(long key, long siteCount) {
    return Bits.fraction(Bits.mix(key)) < SAMPLE_SIZE / (double) siteCount;
  }

  /** On a lattice radii take few values, so a sample is far from its size and all sites count. */
  public static boolean isFair(long sampleSize) {
    return Math.abs(sampleSize - SAMPLE_SIZE) < SAMPLE_SIZE / 4;
  }

  /** Adds a site, given its r_k and the means to visit the rows within it, itself included. */
  public void addSite(double radius, Consumer<NeighborVisitor> forEachNearest) {
    if (radius == 0) {
      return;
    }
    double[] nearest = {radius};
    double[] own = {0};
    forEachNearest.accept(
        NeighborVisitor.weighted(
            (row, distance, rows) -> {
              if (distance == 0) {
                own[0] += rows;
              } else if (distance < radius) {
                nearest[0] = Math.min(nearest[0], distance);
                add(radius / distance, rows);
              }
            }));
    // Only a whole weight is a number of copies.
    add(2 * (radius / nearest[0]), own[0] == Math.rint(own[0]) ? own[0] - 1 : 0);
  }

  /** Adds the sites of another estimate, and returns this one. */
  public IntrinsicDimension addAll(IntrinsicDimension other) {
    logRatios.add(other.logRatios);
    weight.add(other.weight);
    return this;
  }

  /** Returns the estimate from the sites so far, at least 1. */
  public double value() {
    double total = logRatios.value() * GREATEST_LOG_RATIO;
    return total > 0 ? Math.max(1, weight.value() / total) : 1;
  }

  /** Adds neighbors, given the ratio of r_k to their distance. */
  public void add(double ratio, double rows) {
    logRatios.add(Math.min(1, StrictMath.log(ratio) / GREATEST_LOG_RATIO), rows);
    weight.add(1, rows);
  }
}
