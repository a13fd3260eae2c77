package org.debacl.spark.internal.tree;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.debacl.api.spi.Skeleton;
import org.debacl.spark.internal.partitioning.GlobalId;

/** Edges between basins, each end a {@link GlobalId}. */
final class BasinEdges implements Serializable {
  private static final long serialVersionUID = 1L;

  final long[] from;
  final long[] to;
  final double[] heights;

  /** Copies a skeleton's edges, given the id of each of its groups. */
  BasinEdges(Skeleton skeleton, IntToLongFunction ids) {
    from = new long[skeleton.edgeCount()];
    to = new long[from.length];
    heights = new double[from.length];
    Arrays.setAll(from, edge -> ids.applyAsLong(skeleton.from(edge)));
    Arrays.setAll(to, edge -> ids.applyAsLong(skeleton.to(edge)));
    Arrays.setAll(heights, skeleton::height);
  }

  /** Joins the basins in a skeleton of all regions, given the number of each region's first. */
  void addTo(Skeleton skeleton, int[] firstBasins) {
    for (int edge = 0; edge < heights.length; edge++) {
      skeleton.join(
          firstBasins[GlobalId.region(from[edge])] + GlobalId.number(from[edge]),
          firstBasins[GlobalId.region(to[edge])] + GlobalId.number(to[edge]),
          heights[edge]);
    }
  }
}
