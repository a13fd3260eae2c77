package org.debacl.spark.internal.partitioning;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.core.shared.ScaledMetric;
import org.debacl.spark.internal.input.InputSummary;
import org.debacl.spark.internal.input.RowBatch;
import org.debacl.spark.internal.shuffle.Boxed;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.debacl.spark.internal.shuffle.PerPartition;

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
      JavaRDD<RowBatch> batches,
      InputSummary input,
      ScaledMetric metric,
      int k,
      int wanted,
      CachedRdds cache) {
    int count =
        wanted > 0 ? wanted : regionCount(input, metric, k, batches.context().defaultParallelism());
    Broadcast<KdPartitioner> partitioner =
        PerPartition.broadcast(batches, KdPartitioner.of(batches, input, metric, count));
    PartitionedRows rows =
        of(cache.keep(Region.gather(batches, input, metric, partitioner)), partitioner, metric, k);
    if (rows.rowCount != input.rowCount()) {
      throw InputSummary.inputChanged();
    }
    return rows;
  }

  /** Measures regions, which should be cached. */
  public static PartitionedRows of(
      JavaRDD<Region> regions, Broadcast<KdPartitioner> partitioner, ScaledMetric metric, int k) {
    record Measures(double[] box, long rows, int sites) implements Serializable {}
    List<Measures> measures =
        regions
            .map(
                region ->
                    new Boxed<>(
                        new Measures(
                            BoundingBoxes.around(region.points()),
                            region.rowCount(),
                            region.siteCount())))
            .collect()
            .stream()
            .map(box -> box.value)
            .toList();
    return new PartitionedRows(
        regions,
        partitioner,
        PerPartition.broadcast(
            regions, new BoundingBoxes(measures.stream().map(Measures::box).toList())),
        metric,
        k,
        measures.stream().mapToLong(Measures::rows).sum(),
        measures.stream().mapToLong(Measures::sites).sum());
  }

  /** Enough regions that each fits a task's memory, and that every core has one if rows allow. */
  private static int regionCount(InputSummary input, ScaledMetric metric, int k, int cores) {
    // Heavy rows reach a weight of k with few neighbors.
    long neighbors =
        input.weights() == null
            ? k
            : (long) Math.ceil(k * (double) input.rowCount() / input.weights().ceilings());
    long rowsPerRegion =
        Math.min(
            ROWS_PER_REGION,
            Math.min(VALUES_PER_REGION / metric.dimension, NEIGHBORS_PER_REGION / neighbors));
    long toFit = (input.rowCount() - 1) / Math.max(LEAST_ROWS_PER_REGION, rowsPerRegion) + 1;
    return Math.toIntExact(Math.max(toFit, Math.min(cores, input.rowCount())));
  }
}
