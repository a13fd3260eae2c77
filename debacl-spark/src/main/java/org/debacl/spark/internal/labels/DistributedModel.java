package org.debacl.spark.internal.labels;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function2;
import org.debacl.api.internal.Parts;
import org.debacl.core.shared.Placement;
import org.debacl.core.shared.RegionScores;
import org.debacl.core.shared.RowRules;
import org.debacl.core.shared.ScaledMetric;
import org.debacl.spark.internal.input.RowBatch;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.partitioning.RowCounts;
import org.debacl.spark.internal.partitioning.SiteLabels;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.shuffle.PerPartition;
import org.debacl.spark.internal.shuffle.RddParts;
import org.debacl.spark.internal.shuffle.StageNames;
import org.debacl.spark.internal.tree.DistributedRanks;
import org.debacl.spark.internal.tree.Regions;
import org.debacl.spark.internal.tree.RowTotals;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** The labeled training rows on the executors, and their tree on the driver. */
public final class DistributedModel implements RowLabeler {
  private static final long serialVersionUID = 1L;

  private final DistributedRanks ranks;
  private final long[] clusterSizes;
  private final transient @Nullable OnExecutors onExecutors;
  private transient DriverState driverState;
  private final transient Parts.@Nullable Shared<DistributedPrediction.Rules> sentRules;
  private transient Parts.@Nullable Shared<RegionScores> sentScores;

  /** What only the application that fitted or loaded the model has. */
  public record OnExecutors(
      PartitionedRows rows, JavaRDD<SiteLabels> labels, RowRules rules, CachedRdds cache) {}

  /** Counting the clusters' rows also fills the cache of the labels. */
  public DistributedModel(
      OnExecutors onExecutors, DistributedRanks ranks, DriverState driverState) {
    this.onExecutors = onExecutors;
    this.ranks = ranks;
    this.driverState = driverState;
    clusterSizes =
        RowCounts.of(
                onExecutors.rows.regions(),
                onExecutors.labels.map(SiteLabels::finalClusters),
                driverState.clusters().nodes().size())
            .sizes;
    sentRules =
        PerPartition.share(
            onExecutors.labels,
            new DistributedPrediction.Rules(
                new Placement(driverState.tree(), driverState.clusters(), driverState.settings()),
                onExecutors.rules));
  }

  public OnExecutors onExecutors() {
    if (onExecutors == null) {
      throw DistributedRanks.rowsAreElsewhere();
    }
    return onExecutors;
  }

  @Override
  public DriverState driverState() {
    return driverState;
  }

  @Override
  public long[] clusterSizes() {
    return clusterSizes.clone();
  }

  /** Starts no job, except to gather what scores need when they are first asked for. */
  @Override
  public <T, R> JavaRDD<R> label(
      JavaRDD<T> input,
      Function<T, double[]> values,
      boolean withScores,
      Function2<T, Optional<RowLabel>, R> attach) {
    OnExecutors fitted = onExecutors();
    if (input.getNumPartitions() == 0) {
      return JavaSparkContext.fromSparkContext(input.context()).emptyRDD();
    }
    try (StageNames stages = new StageNames(input.context())) {
      stages.begin("Measuring the clusters for scores");
      DistributedPrediction prediction =
          DistributedPrediction.of(
              fitted.rows, Objects.requireNonNull(sentRules), withScores ? scores() : null);
      stages.begin("Placing rows");
      ScaledMetric metric = fitted.rows.metric();
      JavaRDD<Inbox<DistributedPrediction.Placed>> placed =
          prediction.place(RowBatch.read(input.map(values), false), fitted.rows, fitted.labels);
      double total = ranks.totalWeight();
      JavaRDD<PartitionLabels> found =
          PerPartition.zip(
              placed,
              ranks.countsOf(placed.map(PartitionLabels::heights)),
              (inbox, own) -> new PartitionLabels(inbox, own, total, metric, withScores));
      return input
          .map(row -> new Tuple2<>(row, values.call(row)))
          .zipPartitions(found, (own, known) -> PartitionLabels.attach(own, known.next()))
          .flatMap(List::iterator)
          .map(pair -> attach.call(pair._1(), pair._2()));
    }
  }

  private synchronized Parts.Shared<RegionScores> scores() {
    if (sentScores == null) {
      OnExecutors fitted = onExecutors();
      try (CachedRdds scratch = new CachedRdds()) {
        Parts<int[]> clusters =
            new RddParts<>(fitted.labels, scratch).map(SiteLabels::finalClusters);
        Regions regions = new Regions(fitted.rows, RowTotals.of(ranks), scratch, scratch);
        sentScores =
            clusters.share(
                new RegionScores(
                    regions,
                    fitted.rows.k(),
                    clusters,
                    driverState.tree(),
                    driverState.clusters()));
      }
    }
    return sentScores;
  }

  @Override
  public void unpersist() {
    if (onExecutors != null) {
      onExecutors.cache.close();
    }
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeObject(Outline.of(driverState));
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    driverState = ((Outline) in.readObject()).toState(ranks);
  }
}
