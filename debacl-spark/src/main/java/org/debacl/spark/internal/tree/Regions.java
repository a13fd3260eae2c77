package org.debacl.spark.internal.tree;

import java.util.HashMap;
import java.util.Map;
import org.debacl.api.internal.Parts;
import org.debacl.api.tree.LevelMap;
import org.debacl.core.shared.RegionWork;
import org.debacl.core.shared.ScaledMetric;
import org.debacl.spark.internal.neighbors.RegionHalos;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.debacl.spark.internal.shuffle.RddParts;

/** The regions of one fit or model, as the rules of core work on them. */
public final class Regions implements RegionWork {
  private final PartitionedRows rows;
  private final RowTotals totals;
  private final CachedRdds scratch;
  private final CachedRdds lasting;
  private final Map<Integer, Halos> halosByK = new HashMap<>();

  /** Halos are kept in the scratch cache, and the ranks of a tree in the lasting one. */
  public Regions(PartitionedRows rows, RowTotals totals, CachedRdds scratch, CachedRdds lasting) {
    this.rows = rows;
    this.totals = totals;
    this.scratch = scratch;
    this.lasting = lasting;
  }

  @Override
  public ScaledMetric metric() {
    return rows.metric();
  }

  @Override
  public long siteCount() {
    return rows.siteCount();
  }

  @Override
  public Halos halos(int k) {
    return halosByK.computeIfAbsent(k, unused -> new RegionHalos(rows, k, scratch));
  }

  /** Starts no job until a rank is asked for. */
  public DistributedRanks ranksOf(Parts<double[]> heights) {
    return new DistributedRanks(rows.regions(), RddParts.rddOf(heights), totals, lasting);
  }

  @Override
  public DistributedTree treeOf(BasinGraph graph, Parts<double[]> heights, LevelMap levelMap) {
    return treeOf(graph, heights, ranksOf(heights), levelMap, new double[0]);
  }

  /** Builds the tree on a grid, or the exact one if there are no cuts. */
  public DistributedTree treeOf(
      BasinGraph graph,
      Parts<double[]> heights,
      DistributedRanks ranks,
      LevelMap levelMap,
      double[] cuts) {
    return new DistributedTree(rows, graph, heights, ranks, levelMap, cuts);
  }
}
