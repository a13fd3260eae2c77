package org.debacl.spark.internal.tree;

import java.util.stream.IntStream;
import org.debacl.api.internal.Parts;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.shared.BasinTree;
import org.debacl.core.shared.RegionWork;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.partitioning.RowCounts;
import org.debacl.spark.internal.shuffle.RddParts;

/** The unpruned tree on the driver, and the means to find each site's node on the executors. */
public final class DistributedTree implements RegionWork.Tree {
  private final Parts<int[]> siteNodes;
  private final BasinTree shape;
  private final RowCounts members;
  private final DistributedRanks ranks;
  private final LevelSetTree unpruned;

  /** Builds the tree of the basins, and has the executors count its rows. */
  DistributedTree(
      PartitionedRows rows,
      RegionWork.BasinGraph graph,
      Parts<double[]> heights,
      DistributedRanks ranks,
      LevelMap levelMap,
      double[] cuts) {
    this.ranks = ranks;
    shape = new BasinTree(graph, levelMap, cuts);
    Parts.Shared<BasinTree> sent = heights.share(shape);
    siteNodes =
        graph
            .basinOfSite()
            .zip(
                heights,
                (basins, own) -> {
                  BasinTree tree = sent.get();
                  return IntStream.range(0, own.length)
                      .map(site -> tree.nodeOf(basins[site], own[site]))
                      .toArray();
                });
    members = RowCounts.of(rows.regions(), RddParts.rddOf(siteNodes), shape.endHeights().length);
    unpruned =
        shape.withMembers(members.sizes, members.weights, members.firstRows, ranks, levelMap);
  }

  /** Fetches the masses of all nodes, so that the tree can be printed and pruned without Spark. */
  public DistributedRanks fetchMasses() {
    ranks.fetchCounts(shape.endHeights());
    return ranks;
  }

  @Override
  public LevelSetTree unpruned() {
    return unpruned;
  }

  @Override
  public Parts<int[]> siteNodesIn(LevelSetTree pruned) {
    Parts.Shared<int[]> survivors =
        siteNodes.share(shape.nodesIn(pruned, members.sizes, members.firstRows));
    return siteNodes.map(
        own -> {
          int[] nodes = survivors.get();
          return IntStream.of(own).map(node -> nodes[node]).toArray();
        });
  }
}
