package org.debacl.spark.internal.tree;

import org.apache.spark.api.java.JavaRDD;
import org.debacl.core.shared.DistributedPlan;
import org.debacl.core.shared.GraphRule;
import org.debacl.spark.internal.neighbors.TrainingNeighbors;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.shuffle.PerPartition;

/** The similarity graph with the heights of its sites, contracted to basins within each region. */
public final class DistributedGraph {
  final JavaRDD<RegionBasins> basins;
  final JavaRDD<CrossingEdges> crossings;

  public DistributedGraph(
      PartitionedRows rows, TrainingNeighbors neighbors, DistributedPlan plan, CachedRdds cache) {
    GraphRule rule = plan.graph;
    boolean climbs = plan.climbs;
    basins =
        cache.keep(
            PerPartition.zip(
                rows.regions(),
                neighbors.searches(),
                (region, search) -> new RegionBasins(region, search, rule, climbs)));
    crossings = CrossingEdges.of(rows, basins, rule);
  }

  /** Returns each site's height. */
  public JavaRDD<double[]> heights() {
    return basins.map(own -> own.heights);
  }

  /** Returns each site's best higher neighbors, in its own region or another. */
  public JavaRDD<ClimbSources> climbSources() {
    return PerPartition.zip(
        basins,
        Inbox.deliver(ClimbSources.Offer.class, crossings.map(CrossingEdges::offerSources)),
        (own, offers) -> own.sources.with(offers));
  }
}
