package org.debacl.spark.internal.neighbors;

import java.util.List;
import org.debacl.core.shared.Placement;
import org.debacl.core.shared.RowRules;
import org.debacl.spark.internal.partitioning.GlobalId;
import org.debacl.spark.internal.partitioning.SiteLabels;

/**
 * A site that a search found. Only its place and weight are known where sites have no labels yet.
 */
public record Neighbor(
    double distance,
    double weight,
    long site,
    double height,
    int node,
    int cluster,
    int groupSize,
    int cell,
    boolean isNoise)
    implements RowRules.Site {
  public static Neighbor of(
      DistributedSearch.Target target, int site, double distance, double weight) {
    long id = GlobalId.of(target.region().id, site);
    SiteLabels labels = target.labels();
    return labels == null
        ? new Neighbor(distance, weight, id, 0, 0, 0, 0, 0, false)
        : new Neighbor(
            distance,
            weight,
            id,
            labels.heights[site],
            labels.nodes[site],
            labels.clusters[site],
            labels.groupSizes.length == 0 ? 0 : labels.groupSizes[site],
            labels.cells.length == 0 ? -1 : labels.cells[site],
            labels.isNoise(site));
  }

  /** Sorts neighbors, and drops those that a search does not want. */
  static List<Neighbor> trim(List<Neighbor> neighbors, DistributedSearch.Goal goal, int count) {
    neighbors.sort(Placement.PREFERENCE);
    if (goal == DistributedSearch.Goal.DISTINCT) {
      return RowRules.nearest(neighbors, count);
    }
    int kept = 0;
    for (double held = 0; kept < neighbors.size() && held < count; kept++) {
      held += goal == DistributedSearch.Goal.WEIGHT ? neighbors.get(kept).weight : 1;
    }
    List<Neighbor> rest = neighbors.subList(kept, neighbors.size());
    if (goal == DistributedSearch.Goal.HIGHER && kept > 0) {
      // Those stay that only a cluster which is not yet known can tell from the last.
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
