package org.debacl.spark.internal.tree;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.api.spi.Skeleton;
import org.debacl.core.shared.DistributedPlan;
import org.debacl.core.shared.GraphRule;
import org.debacl.core.shared.RegionWork;
import org.debacl.spark.internal.neighbors.TrainingNeighbors;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.shuffle.PerPartition;
import org.debacl.spark.internal.shuffle.RddParts;
import scala.Tuple2;

/** The similarity graph with the heights of its sites, contracted to basins within each region. */
public final class DistributedGraph {
  private final JavaRDD<RegionBasins> basins;
  private final JavaRDD<CrossingEdges> crossings;
  private final CachedRdds cache;

  public DistributedGraph(
      PartitionedRows rows, TrainingNeighbors neighbors, DistributedPlan plan, CachedRdds cache) {
    GraphRule rule = plan.graph();
    boolean climbs = plan.climbs();
    int k = rows.k();
    this.cache = cache;
    basins =
        cache.keep(
            PerPartition.zip(
                rows.regions(),
                neighbors.searches(),
                (region, search) -> new RegionBasins(region, search, k, rule, climbs)));
    crossings = CrossingEdges.of(rows, basins, rule);
  }

  /** Returns each site's height. */
  public JavaRDD<double[]> heights() {
    return basins.map(own -> own.heights);
  }

  /** Collects the basins and saddles alone. Those of all regions are numbered in turn. */
  public RegionWork.BasinGraph basinGraph() {
    List<Tuple2<double[], BasinEdges>> regions = crossings.map(CrossingEdges::contract).collect();
    int[] starts = new int[regions.size() + 1];
    for (int region = 0; region < regions.size(); region++) {
      starts[region + 1] = Math.addExact(starts[region], regions.get(region)._1().length);
    }
    double[] peaks =
        regions.stream().flatMapToDouble(region -> DoubleStream.of(region._1())).toArray();
    Skeleton skeleton = new Skeleton(IntStream.range(0, peaks.length).toArray());
    regions.forEach(region -> region._2().addTo(skeleton, starts));
    return new RegionWork.BasinGraph(
        skeleton,
        peaks,
        new RddParts<>(basins, cache)
            .numbered(
                (region, own) ->
                    IntStream.of(own.basinOfSite).map(basin -> starts[region] + basin).toArray()));
  }

  /** Returns each site's best higher neighbors, in its own region or another. */
  public JavaRDD<ClimbSources> climbSources() {
    return PerPartition.zip(
        basins,
        Inbox.deliver(ClimbSources.Offer.class, crossings.map(CrossingEdges::offerSources)),
        (own, offers) -> own.sources.with(offers, own.heights.length));
  }
}
