package org.debacl.core.shared;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.debacl.api.spi.NeighborVisitor;
import org.debacl.core.neighbors.IntrinsicDimension;

/** The {@link IntrinsicDimension} of rows in several parts, summed part by part. */
public final class DimensionEstimate implements Serializable {
  private static final long serialVersionUID = 1L;

  private final IntrinsicDimension sums = new IntrinsicDimension();

  /** Returns a part's share of the sample, given the heights of its sites. */
  public static int[] sample(double[] heights, long sitesInAllParts) {
    return IntStream.range(0, heights.length)
        .filter(site -> IntrinsicDimension.isSampled(0 - heights[site], sitesInAllParts))
        .toArray();
  }

  /** Returns whether a sample of this size will do. If not, every site counts. */
  public static boolean isFair(long sampleSize) {
    return IntrinsicDimension.isFair(sampleSize);
  }

  public void addSite(double radius, Consumer<NeighborVisitor> forEachNearest) {
    sums.addSite(radius, forEachNearest);
  }

  public DimensionEstimate addAll(DimensionEstimate other) {
    sums.addAll(other.sums);
    return this;
  }

  public double value() {
    return sums.value();
  }
}
