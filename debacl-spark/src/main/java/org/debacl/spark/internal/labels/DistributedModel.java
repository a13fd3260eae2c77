package org.debacl.spark.internal.labels;

import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function2;
import org.debacl.core.shared.Placement;
import org.debacl.core.shared.ScaledMetric;
import org.debacl.spark.internal.input.RowBatch;
import org.debacl.spark.internal.neighbors.DistributedSearch;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.partitioning.RowCounts;
import org.debacl.spark.internal.partitioning.SiteLabels;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.shuffle.PerPartition;
import org.debacl.spark.internal.tree.DistributedRanks;
import org.debacl.spark.internal.tree.HeightCounts;
import scala.Tuple2;

/** The labeled training rows on the executors, and their tree on the driver. */
public final class DistributedModel {
  public final PartitionedRows rows;
  public final JavaRDD<SiteLabels> labels;
  private final DistributedRanks ranks;
  private final CachedRdds cache;
  private final DriverState driverState;
  private final DistributedPrediction prediction;
  private final long[] clusterSizes;

  /** Counting the clusters' rows also fills the cache of the labels. */
  public DistributedModel(
      PartitionedRows rows,
      JavaRDD<SiteLabels> labels,
      DistributedRanks ranks,
      CachedRdds cache,
      DriverState driverState) {
    this.rows = rows;
    this.labels = labels;
    this.ranks = ranks;
    this.cache = cache;
    this.driverState = driverState;
    clusterSizes =
        RowCounts.of(
                rows.regions(),
                labels.map(own -> own.clusters),
                driverState.clusters().nodes().size())
            .sizes;
    prediction =
        new DistributedPrediction(
            DistributedSearch.forNeighbors(rows),
            PerPartition.broadcast(
                labels,
                new Placement(driverState.tree(), driverState.clusters(), driverState.settings())));
  }

  /** Returns what the driver holds. */
  public DriverState driverState() {
    return driverState;
  }

  /** Returns the number of training rows in each cluster, the background's included. */
  public long[] clusterSizes() {
    return clusterSizes.clone();
  }

  /**
   * Labels rows, old or new, and keeps their partitions and order. No job starts here.
   *
   * @param values gives a row's values; a row without any gets no label
   * @param attach makes the result of a row and its label
   */
  public <T, R> JavaRDD<R> label(
      JavaRDD<T> input, Function<T, double[]> values, Function2<T, Optional<RowLabel>, R> attach) {
    if (input.getNumPartitions() == 0) {
      return JavaSparkContext.fromSparkContext(input.context()).emptyRDD();
    }
    ScaledMetric metric = rows.metric();
    JavaRDD<Inbox<Placement.Place>> placed =
        prediction.place(RowBatch.read(input.map(values), metric.spec), rows, labels);
    JavaRDD<HeightCounts> counts = ranks.countsOf(placed.map(PartitionLabels::heights));
    long rowCount = ranks.rowCount();
    JavaRDD<PartitionLabels> found =
        PerPartition.zip(
            placed, counts, (inbox, own) -> new PartitionLabels(inbox, own, rowCount, metric));
    return input
        .map(row -> new Tuple2<>(row, values.call(row)))
        .zipPartitions(found, (own, known) -> PartitionLabels.attach(own, known.next()))
        .flatMap(List::iterator)
        .map(pair -> attach.call(pair._1(), pair._2()));
  }

  /** Frees the executors' caches. The model still works, by computing them again. */
  public void unpersist() {
    cache.close();
  }
}
