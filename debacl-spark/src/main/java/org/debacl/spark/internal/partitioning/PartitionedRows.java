package org.debacl.spark.internal.partitioning;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.core.shared.ScaledMetric;
import org.debacl.spark.internal.input.InputSummary;
import org.debacl.spark.internal.input.RowBatch;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.debacl.spark.internal.shuffle.PerPartition;
import scala.Tuple3;

/** The training rows in their regions, with what every task needs to find its way among them. */
public record PartitionedRows(
    JavaRDD<Region> regions,
    Broadcast<KdPartitioner> partitioner,
    Broadcast<BoundingBoxes> boxes,
    ScaledMetric metric,
    int k,
    long rowCount,
    long siteCount) {
  private static final int ROWS_PER_REGION = 250_000;
  private static final int VALUES_PER_REGION = 4_000_000;
  private static final int NEIGHBORS_PER_REGION = 16_000_000;
  private static final int LEAST_ROWS_PER_REGION = 1_000;

  /**
   * Shuffles the input into regions, and caches them.
   *
   * @param wanted the number of regions, or 0 to have it chosen
   */
  public static PartitionedRows of(
      JavaRDD<RowBatch> batches, InputSummary input, int k, int wanted, CachedRdds cache) {
    int count = wanted > 0 ? wanted : regionCount(input, k, batches.context().defaultParallelism());
    Broadcast<KdPartitioner> partitioner =
        PerPartition.broadcast(batches, KdPartitioner.of(batches, input, count));
    PartitionedRows rows =
        of(
            cache.keep(Region.gather(batches, input, partitioner, k)),
            partitioner,
            input.metric(),
            k);
    if (rows.rowCount != input.rowCount()) {
      throw InputSummary.inputChanged();
    }
    return rows;
  }

  /** Measures regions, which should be cached. */
  public static PartitionedRows of(
      JavaRDD<Region> regions, Broadcast<KdPartitioner> partitioner, ScaledMetric metric, int k) {
    List<Tuple3<double[], Long, Integer>> measures =
        regions
            .map(
                region ->
                    new Tuple3<>(
                        BoundingBoxes.around(region.points()),
                        region.rowCount(),
                        region.siteCount()))
            .collect();
    return new PartitionedRows(
        regions,
        partitioner,
        PerPartition.broadcast(
            regions, new BoundingBoxes(measures.stream().map(Tuple3::_1).toList())),
        metric,
        k,
        measures.stream().mapToLong(Tuple3::_2).sum(),
        measures.stream().mapToLong(Tuple3::_3).sum());
  }

  /** Enough regions that each fits a task's memory, and that every core has one if rows allow. */
  private static int regionCount(InputSummary input, int k, int cores) {
    long rowsPerRegion =
        Math.min(
            ROWS_PER_REGION,
            Math.min(VALUES_PER_REGION / input.metric().dimension, NEIGHBORS_PER_REGION / k));
    long toFit = (input.rowCount() - 1) / Math.max(LEAST_ROWS_PER_REGION, rowsPerRegion) + 1;
    return Math.toIntExact(Math.max(toFit, Math.min(cores, input.rowCount())));
  }
}
