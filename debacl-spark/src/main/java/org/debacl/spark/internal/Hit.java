package org.debacl.spark.internal;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;

/** A site that a search found. Only distance and weight are known where sites have no marks. */
record Hit(double distance, int weight, long address, double height, int node, int cluster) {
  /** Nearest first, and then as a new row chooses its anchor. A cluster of -1 comes last. */
  private static final Comparator<Hit> PREFERENCE =
      Comparator.comparingDouble(Hit::distance)
          .thenComparingDouble(hit -> -hit.height)
          .thenComparingLong(hit -> Integer.toUnsignedLong(hit.cluster))
          .thenComparingInt(Hit::node);

  static Hit unmarked(double distance, int weight) {
    return new Hit(distance, weight, 0, 0, 0, 0);
  }

  static Hit read(ByteBuffer in, boolean isMarked) {
    return isMarked
        ? new Hit(
            in.getDouble(), in.getInt(), in.getLong(), in.getDouble(), in.getInt(), in.getInt())
        : unmarked(in.getDouble(), in.getInt());
  }

  void write(Outbox.Letter letter, boolean isMarked) {
    letter.putDouble(distance).putInt(weight);
    if (isMarked) {
      letter.putLong(address).putDouble(height).putInt(node).putInt(cluster);
    }
  }

  /**
   * Sorts hits, and drops those beyond the first {@code count} rows. With {@code keepsRivals},
   * those stay that only a cluster which is not yet known can tell from the last.
   */
  static List<Hit> trim(List<Hit> hits, int count, boolean keepsRivals) {
    hits.sort(PREFERENCE);
    int kept = 0;
    for (long rows = 0; kept < hits.size() && rows < count; kept++) {
      rows += hits.get(kept).weight;
    }
    List<Hit> rest = hits.subList(kept, hits.size());
    if (keepsRivals && kept > 0) {
      Hit last = hits.get(kept - 1);
      rest.removeIf(hit -> !hit.rivals(last));
    } else {
      rest.clear();
    }
    return hits;
  }

  private boolean rivals(Hit other) {
    return cluster < 0 && distance == other.distance && height == other.height;
  }
}
