package org.debacl.spark.internal.neighbors;

import java.util.List;
import org.debacl.core.shared.Placement;

/**
 * A site that a search found. Only distance and weight are known where sites have no labels yet.
 */
public record Neighbor(double distance, int weight, long site, double height, int node, int cluster)
    implements Placement.Anchor {
  /**
   * Sorts neighbors, and drops those beyond the first {@code count} rows. With {@code keepsTies},
   * those stay that only a cluster which is not yet known can tell from the last.
   */
  static List<Neighbor> trim(List<Neighbor> neighbors, int count, boolean keepsTies) {
    neighbors.sort(Placement.PREFERENCE);
    int kept = 0;
    for (long rows = 0; kept < neighbors.size() && rows < count; kept++) {
      rows += neighbors.get(kept).weight;
    }
    List<Neighbor> rest = neighbors.subList(kept, neighbors.size());
    if (keepsTies && kept > 0) {
      Neighbor last = neighbors.get(kept - 1);
      rest.removeIf(neighbor -> !neighbor.isTiedWith(last));
    } else {
      rest.clear();
    }
    return neighbors;
  }

  private boolean isTiedWith(Neighbor other) {
    return cluster < 0 && distance == other.distance && height == other.height;
  }
}
