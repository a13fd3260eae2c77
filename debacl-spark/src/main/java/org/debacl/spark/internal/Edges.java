package org.debacl.spark.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.debacl.api.spi.Skeleton;

/** Edges between basins, each end an {@link Address}. */
final class Edges implements Serializable {
  private static final long serialVersionUID = 1L;

  final long[] from;
  final long[] to;
  final double[] heights;

  /** Copies a skeleton's edges, given the address of each of its groups. */
  Edges(Skeleton skeleton, IntToLongFunction addresses) {
    from = new long[skeleton.edgeCount()];
    to = new long[from.length];
    heights = new double[from.length];
    Arrays.setAll(from, edge -> addresses.applyAsLong(skeleton.from(edge)));
    Arrays.setAll(to, edge -> addresses.applyAsLong(skeleton.to(edge)));
    Arrays.setAll(heights, skeleton::height);
  }
}
