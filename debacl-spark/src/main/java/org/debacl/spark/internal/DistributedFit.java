package org.debacl.spark.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Parts;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.shared.DistributedPlan;
import org.debacl.core.shared.DriverSteps;
import org.debacl.core.shared.Foreground;
import org.debacl.core.shared.InputRows;
import org.debacl.core.shared.RowRules;
import org.debacl.core.shared.ScaledMetric;
import org.debacl.spark.internal.input.InputSummary;
import org.debacl.spark.internal.input.RowBatch;
import org.debacl.spark.internal.labels.DistributedClimb;
import org.debacl.spark.internal.labels.DistributedModel;
import org.debacl.spark.internal.labels.DriverState;
import org.debacl.spark.internal.labels.LocalModel;
import org.debacl.spark.internal.labels.RowLabeler;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.partitioning.RowCounts;
import org.debacl.spark.internal.partitioning.SiteLabels;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.debacl.spark.internal.shuffle.RddParts;
import org.debacl.spark.internal.shuffle.StageNames;
import org.debacl.spark.internal.tree.DistributedRanks;
import org.debacl.spark.internal.tree.Regions;
import org.debacl.spark.internal.tree.RowTotals;
import org.jspecify.annotations.Nullable;

/** A pruned tree of distributed rows. Closing it frees what only labeling needs. */
public final class DistributedFit implements AutoCloseable {
  private final CachedRdds input = new CachedRdds();
  private final CachedRdds scratch = new CachedRdds();
  private final CachedRdds lasting = new CachedRdds();
  private final DistributedPlan plan;
  private @Nullable LocalModel ofSample;
  private @Nullable Stages stages;
  private boolean isLabeled;

  /**
   * The rows to fit.
   *
   * @param rows the values of each, and then its weight if they have any. One without values is
   *     left out
   * @param labeler gives a table the names of the columns and the source's metadata, if they are
   *     known
   * @param regions how many to cut space into, or 0 to have it chosen
   * @param sampleSize how many rows an embedding is fitted to, or 0 to have it chosen
   */
  public record Source(
      JavaRDD<double[]> rows,
      boolean hasWeights,
      UnaryOperator<Points> labeler,
      int regions,
      int sampleSize) {}

  /** What each stage up to the pruned tree gave. */
  private record Stages(
      PartitionedRows rows,
      Regions regions,
      DriverSteps steps,
      Estimate estimate,
      DistributedRanks ranks,
      LevelSetTree pruned) {}

  /** Starts no job. */
  public DistributedFit(DistributedPlan plan) {
    this.plan = plan;
  }

  /** Builds and prunes the tree. */
  public void buildTree(Source source) {
    try (StageNames names = new StageNames(source.rows.context())) {
      names.begin("Reading the rows");
      JavaRDD<RowBatch> batches = input.keep(RowBatch.read(source.rows, source.hasWeights));
      InputSummary summary =
          InputSummary.of(new RddParts<>(batches, input), batches.getNumPartitions());
      Parts<RowBatch> filled = new RddParts<>(batches.filter(batch -> !batch.isEmpty()), input);
      InputRows given = summary.rows(filled, source.labeler);
      List<String> warnings = new ArrayList<>();
      if (summary.missingCount() > 0) {
        warnings.add("Rows left out for missing values: " + summary.missingCount() + ".");
      }
      if (plan.mayEmbed(given)) {
        names.begin("Embedding a sample");
        ofSample =
            SampleFit.of(plan, summary, filled, given, source.sampleSize, warnings).orElse(null);
        if (ofSample != null) {
          return;
        }
      }

      names.begin("Preparing the columns");
      DriverSteps steps = new DriverSteps(plan, given);
      warnings.forEach(steps::warn);
      ScaledMetric metric = summary.metric(filled, steps.embedding());
      steps.checkColumns();

      names.begin("Cutting space into regions");
      PartitionedRows rows =
          PartitionedRows.of(batches, summary, metric, steps.k(), source.regions, lasting);
      Regions regions =
          new Regions(
              rows,
              new RowTotals(given.rowCount(), given.totalWeight(), given.hasWholeWeights()),
              scratch,
              lasting);
      // Few later steps read the input, and they can read it again.
      input.close();

      Estimate estimate =
          plan.isMultiscale()
              ? Estimate.multiscale(rows, regions, steps, names)
              : Estimate.geometric(rows, regions, steps, plan, scratch, names);

      names.begin("Finding the masses");
      DistributedRanks ranks = estimate.tree().fetchMasses();

      names.begin("Pruning");
      stages =
          new Stages(
              rows, regions, steps, estimate, ranks, steps.prune(estimate.tree().unpruned()));
    }
  }

  /**
   * Runs the labeler, the background classifier and the rule for noise. The model outlives this
   * fit.
   */
  public RowLabeler label() {
    if (ofSample != null) {
      return ofSample;
    }
    Stages fit = stages();
    try (StageNames names = new StageNames(fit.rows.regions().context())) {
      names.begin("Choosing the clusters");
      Parts<int[]> nodes = fit.estimate.tree().siteNodesIn(fit.pruned).kept();
      Selection clusters = numbered(fit.steps.select(fit.pruned), nodes);
      Parts<SiteLabels> foreground = foreground(clusters, nodes);

      names.begin("Classifying the background");
      Parts<SiteLabels> labels = foreground;
      if (plan.climbs() && !clusters.nodes().isEmpty()) {
        labels =
            new RddParts<>(
                DistributedClimb.label(
                    fit.rows,
                    fit.estimate.climbSources().apply(foreground),
                    RddParts.rddOf(foreground),
                    scratch),
                scratch);
      }
      fit.steps.checkClusters(clusters, fit.pruned, fit.estimate.tree().unpruned());

      RowRules rules = fit.estimate.rules();
      if (plan.marksNoise()) {
        names.begin("Finding noise");
        labels = labels.kept();
        DriverSteps.Noise noise =
            fit.steps.findNoise(
                fit.regions,
                rules,
                fit.estimate.heights(),
                foreground.map(own -> own.clusters),
                labels.map(own -> own.clusters),
                clusters.nodes().size());
        rules = noise.rules();
        labels = labels.zip(noise.sites(), SiteLabels::withNoise);
      }

      names.begin("Counting the clusters");
      JavaRDD<SiteLabels> kept =
          lasting.keep(RddParts.rddOf(fit.estimate.withGroups().apply(labels)));
      DriverState state =
          new DriverState(
              fit.estimate.tree().unpruned(), fit.pruned, clusters, settings(), warnings());
      DistributedModel model =
          new DistributedModel(
              new DistributedModel.OnExecutors(fit.rows, kept, rules, lasting), fit.ranks, state);
      isLabeled = true;
      return model;
    }
  }

  private Parts<SiteLabels> foreground(Selection clusters, Parts<int[]> nodes) {
    Parts.Shared<Foreground> foreground = nodes.share(new Foreground(tree(), clusters));
    return stages()
        .estimate
        .heights()
        .zip(nodes, (heights, own) -> SiteLabels.of(heights, own, foreground.get()));
  }

  private Selection numbered(Selection picked, Parts<int[]> nodes) {
    RowCounts counts =
        RowCounts.of(
            stages().rows.regions(),
            RddParts.rddOf(foreground(picked, nodes).map(own -> own.clusters)),
            picked.nodes().size());
    return Foreground.numbered(picked, counts.weights, counts.firstRows);
  }

  private Stages stages() {
    return Objects.requireNonNull(stages, "The tree has not been built.");
  }

  /** Returns the pruned tree. */
  public LevelSetTree tree() {
    return ofSample != null ? ofSample.model().tree() : stages().pruned;
  }

  /** Returns the settings with the automatic choices so far written out. */
  public Settings settings() {
    return ofSample != null ? ofSample.model().settings() : stages().steps.settings();
  }

  /** Returns the warnings so far. */
  public List<String> warnings() {
    return ofSample != null ? ofSample.driverState().warnings() : stages().steps.warnings();
  }

  @Override
  public void close() {
    input.close();
    scratch.close();
    if (!isLabeled) {
      lasting.close();
    }
  }
}
