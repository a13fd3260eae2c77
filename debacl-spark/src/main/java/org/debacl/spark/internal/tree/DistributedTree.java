package org.debacl.spark.internal.tree;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.shared.BasinTree;
import org.debacl.core.shared.DriverSteps;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.partitioning.RowCounts;
import org.debacl.spark.internal.shuffle.PerPartition;
import scala.Tuple2;

/** The unpruned tree on the driver, and the means to find each site's node on the executors. */
public final class DistributedTree {
  private final JavaRDD<int[]> siteNodes;
  private final BasinTree shape;
  private final RowCounts members;
  private final LevelSetTree unpruned;

  /**
   * Collects the basins and saddles alone, builds their tree, and has the executors count its rows.
   */
  public DistributedTree(
      PartitionedRows rows, DistributedGraph graph, DistributedRanks ranks, DriverSteps steps) {
    List<Tuple2<double[], BasinEdges>> regions =
        graph.crossings.map(CrossingEdges::contract).collect();
    // The basins of all regions are numbered in turn.
    int[] starts = new int[regions.size() + 1];
    for (int region = 0; region < regions.size(); region++) {
      starts[region + 1] = Math.addExact(starts[region], regions.get(region)._1().length);
    }
    double[] peaks =
        regions.stream().flatMapToDouble(region -> DoubleStream.of(region._1())).toArray();
    Skeleton skeleton = new Skeleton(IntStream.range(0, peaks.length).toArray());
    regions.forEach(region -> region._2().addTo(skeleton, starts));
    shape = steps.basinTree(skeleton, peaks, ranks);

    Broadcast<BasinTree> sent = PerPartition.broadcast(graph.basins, shape);
    siteNodes =
        PerPartition.mapNumbered(
            graph.basins, (region, own) -> own.nodesIn(sent.value(), starts[region]));
    members = RowCounts.of(rows.regions(), siteNodes, shape.endHeights().length);
    ranks.fetchCounts(shape.endHeights());
    unpruned = shape.withMembers(members.sizes, members.firstRows, ranks, steps.levelMap());
  }

  public LevelSetTree unpruned() {
    return unpruned;
  }

  /** Returns each site's deepest node in a pruned tree, or -1. */
  public JavaRDD<int[]> siteNodesIn(LevelSetTree pruned) {
    Broadcast<int[]> survivors =
        PerPartition.broadcast(siteNodes, shape.nodesIn(pruned, members.sizes, members.firstRows));
    return siteNodes.map(own -> IntStream.of(own).map(node -> survivors.value()[node]).toArray());
  }
}
