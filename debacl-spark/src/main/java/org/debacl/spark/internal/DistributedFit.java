package org.debacl.spark.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Points;
import org.debacl.api.internal.GeographicColumns;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.shared.DistributedPlan;
import org.debacl.core.shared.DriverSteps;
import org.debacl.core.shared.Foreground;
import org.debacl.spark.internal.input.InputSummary;
import org.debacl.spark.internal.input.RowBatch;
import org.debacl.spark.internal.labels.DistributedClimb;
import org.debacl.spark.internal.labels.DistributedModel;
import org.debacl.spark.internal.labels.DriverState;
import org.debacl.spark.internal.neighbors.TrainingNeighbors;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.partitioning.RowCounts;
import org.debacl.spark.internal.partitioning.SiteLabels;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.debacl.spark.internal.shuffle.PerPartition;
import org.debacl.spark.internal.tree.DistributedGraph;
import org.debacl.spark.internal.tree.DistributedRanks;
import org.debacl.spark.internal.tree.DistributedTree;
import org.jspecify.annotations.Nullable;

/** A pruned tree of distributed rows. Closing it frees what only labeling needs. */
public final class DistributedFit implements AutoCloseable {
  private final CachedRdds scratch = new CachedRdds();
  private final CachedRdds lasting = new CachedRdds();
  private final DistributedPlan plan;
  private @Nullable Stages stages;
  private boolean isLabeled;

  /** What each stage up to the pruned tree gave. */
  private record Stages(
      PartitionedRows rows,
      DistributedGraph graph,
      DistributedRanks ranks,
      DriverSteps steps,
      DistributedTree built,
      LevelSetTree pruned) {}

  /** Starts no job. */
  public DistributedFit(DistributedPlan plan) {
    this.plan = plan;
  }

  /**
   * Builds and prunes the tree.
   *
   * @param values the rows; one without values is left out
   * @param columnNames for warnings; may be empty
   * @param regions how many to cut space into, or 0 to have it chosen
   */
  public void buildTree(JavaRDD<double[]> values, List<String> columnNames, int regions) {
    if (plan.metric.startsWith("haversine")
        && !plan.metric.contains("first=")
        && GeographicColumns.hasLongitudeFirst(columnNames)) {
      throw new InvalidSettingException(
          "The columns "
              + columnNames
              + " have the longitude first. Give --metric haversine:first=longitude.");
    }
    InputSummary input;
    Points sample;
    PartitionedRows rows;
    try (CachedRdds whileReading = new CachedRdds()) {
      JavaRDD<RowBatch> batches = whileReading.keep(RowBatch.read(values, plan.metric));
      input = InputSummary.of(batches, plan.metric);
      sample = input.sample(batches, columnNames);
      rows =
          PartitionedRows.of(
              batches,
              input,
              plan.k(input.rowCount(), input.metric().columnCount),
              regions,
              lasting);
    }
    TrainingNeighbors neighbors = new TrainingNeighbors(rows);
    DistributedGraph graph = new DistributedGraph(rows, neighbors, plan, scratch);
    DistributedRanks ranks = new DistributedRanks(rows.regions(), graph.heights(), lasting);
    DriverSteps steps =
        new DriverSteps(
            plan,
            rows.rowCount(),
            rows.metric().columnCount,
            () -> neighbors.intrinsicDimension(graph.heights()));
    steps.checkInput(sample, input.leftOutCount());
    DistributedTree built = new DistributedTree(rows, graph, ranks, steps);
    stages = new Stages(rows, graph, ranks, steps, built, steps.prune(built.unpruned()));
  }

  /** Runs the labeler and the background classifier. The model outlives this fit. */
  public DistributedModel label() {
    Stages fit = stages();
    JavaRDD<int[]> nodes = scratch.keep(fit.built.siteNodesIn(fit.pruned));
    Selection clusters = numbered(fit.steps.select(fit.pruned), nodes);
    JavaRDD<SiteLabels> labels = foreground(clusters, nodes);
    if (plan.climbs && !clusters.nodes().isEmpty()) {
      labels = DistributedClimb.label(fit.rows, fit.graph, labels, scratch);
    }
    fit.steps.checkClusters(clusters, fit.pruned, fit.built.unpruned());
    DriverState state =
        new DriverState(fit.built.unpruned(), fit.pruned, clusters, settings(), warnings());
    DistributedModel model =
        new DistributedModel(fit.rows, lasting.keep(labels), fit.ranks, lasting, state);
    isLabeled = true;
    return model;
  }

  private JavaRDD<SiteLabels> foreground(Selection clusters, JavaRDD<int[]> nodes) {
    Broadcast<Foreground> foreground =
        PerPartition.broadcast(nodes, new Foreground(tree(), clusters));
    return PerPartition.zip(
        stages().graph.heights(),
        nodes,
        (heights, own) -> SiteLabels.of(heights, own, foreground.value()));
  }

  private Selection numbered(Selection picked, JavaRDD<int[]> nodes) {
    RowCounts counts =
        RowCounts.of(
            stages().rows.regions(),
            foreground(picked, nodes).map(own -> own.clusters),
            picked.nodes().size());
    return Foreground.numbered(
        picked, LongStream.of(counts.sizes).asDoubleStream().toArray(), counts.firstRows);
  }

  private Stages stages() {
    return Objects.requireNonNull(stages, "The tree has not been built.");
  }

  /** Returns the pruned tree. */
  public LevelSetTree tree() {
    return stages().pruned;
  }

  /** Returns the settings with the automatic choices so far written out. */
  public Settings settings() {
    return stages().steps.settings();
  }

  /** Returns the warnings so far. */
  public List<String> warnings() {
    return stages().steps.warnings();
  }

  @Override
  public void close() {
    scratch.close();
    if (!isLabeled) {
      lasting.close();
    }
  }
}
