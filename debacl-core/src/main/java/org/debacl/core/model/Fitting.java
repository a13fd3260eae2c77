package org.debacl.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.Heights;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.automatic.AutomaticEmbedding;
import org.debacl.core.automatic.AutomaticPlan;
import org.debacl.core.automatic.Diagnostics;
import org.debacl.core.automatic.ValleyCheck;
import org.debacl.core.component.transform.NeighborEmbedding;
import org.debacl.core.fit.Fit;
import org.debacl.core.fit.FitInput;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.plan.Plan;

/** Fits a model: runs the pipeline, on an embedding of the rows where that is called for. */
final class Fitting {
  private Fitting() {}

  /** The pipeline, in order. */
  static FittedModel run(Plan plan, Fit fit) {
    SiteNeighbors neighbors = fit.neighbors(); // of the transformed rows, under the metric
    Heights heights = fit.ordering().evaluate(neighbors);
    Skeleton skeleton = fit.connect(heights); // by the estimator, on the similarity graph
    LevelSetTree tree = fit.estimatedTree(skeleton, heights);
    return FittedModel.prune(plan, fit, tree); // which labels the rows on demand
  }

  static FitInput inputOf(Optional<Dataset> rows) {
    return FitInput.of(rows, (plan, data) -> fit(plan, inputOf(Optional.of(data))));
  }

  static FittedModel fit(Plan given, FitInput input) {
    Plan plan = AutomaticPlan.of(given, input.fittedRows(), input.neighbors());
    Fit fit = Fit.of(plan, input);
    if (given.settings().pinsData()) {
      FittedModel model = run(plan, fit);
      fit.reports.warn(
          Diagnostics.ofData(fit.transforms().training(), model.settings(), plan.execution()));
      return model;
    }
    ComponentSpec metric = AutomaticPlan.metricOf(plan, input.fittedRows());
    Optional<FittedModel> embedded =
        AutomaticEmbedding.suits(fit.transforms().training(), metric, plan.execution())
            ? embedIfConfirmed(given, plan.settings().get(Kind.TRANSFORM), input)
            : Optional.empty();
    return embedded.orElseGet(() -> fitUnembedded(given, plan, fit, metric));
  }

  /**
   * Embeds the rows after these transforms, unless the clusters then show no valley. They are the
   * clusters of the default cut, so that the user's cut has no say in which tree is built.
   */
  private static Optional<FittedModel> embedIfConfirmed(
      Plan given, List<ComponentSpec> transforms, FitInput input) {
    Dataset data = input.fittedRows();
    List<ComponentSpec> chain = new ArrayList<>(transforms);
    chain.add(ComponentSpec.of(NeighborEmbedding.NAME));
    Plan embedding = given.with(Settings.automatic().with(Kind.TRANSFORM, chain));
    Plan uncut = AutomaticPlan.of(embedding.withoutCut(), data);
    Fit fit = Fit.of(uncut, input);
    ValleyCheck.Trial trial = run(uncut, fit).asTrial();
    return ValleyCheck.confirmedPruner(trial, fit.embedding().orElseThrow())
        .map(pruner -> AutomaticPlan.of(embedding.withDefaults(only(pruner)), data))
        .map(plan -> FittedModel.prune(plan, fit, trial.unprunedTree()));
  }

  private static FittedModel fitUnembedded(Plan given, Plan plan, Fit fit, ComponentSpec metric) {
    if (given.sets(Kind.PRUNER)
        || !AutomaticEmbedding.fillsManyDimensions(fit.transforms().training(), metric, fit)) {
      return run(plan, fit);
    }
    ValleyCheck.Trial trial =
        run(plan.withoutCut().with(only(plan.settings().get(Kind.PRUNER).get(0))), fit).asTrial();
    Optional<ComponentSpec> stricter =
        ValleyCheck.prunerOfFalseSplits(
            trial, AutomaticEmbedding.isCosine(metric), plan.execution());
    return FittedModel.prune(
        stricter.map(pruner -> plan.with(only(pruner))).orElse(plan), fit, trial.unprunedTree());
  }

  private static Settings only(ComponentSpec pruner) {
    return Settings.automatic().with(Kind.PRUNER, List.of(pruner));
  }
}
