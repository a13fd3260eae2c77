package org.debacl.core.model;

import java.util.List;
import java.util.OptionalDouble;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Heights;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.fit.Fit;
import org.debacl.core.labels.Labeling;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.plan.CheckedGraph;
import org.debacl.core.plan.Defaults;
import org.debacl.core.plan.FitSource;
import org.debacl.core.plan.Plan;
import org.debacl.core.plan.StepReports;
import org.debacl.core.plan.StepRunner;
import org.debacl.core.registry.Blame;
import org.debacl.core.tree.Basins;

/** The one implementation of {@link Pipeline}. */
public final class PlannedPipeline implements Pipeline, Plan.Owner {
  private final Plan plan;

  /**
   * Checks the plan's components now, so that a mistake surfaces before any long work.
   *
   * @throws InvalidSettingException if a component or argument is unknown or out of range
   */
  public PlannedPipeline(Plan plan) {
    this.plan = plan;
    plan.check(List.of(Kind.values()));
  }

  @Override
  public Plan plan() {
    return plan;
  }

  @Override
  public Model fit(Dataset data) {
    return Fitting.fit(plan, data);
  }

  @Override
  public Neighbors neighbors(Dataset data) {
    return Fit.of(plan, data).neighbors();
  }

  @Override
  public Graph graph(Neighbors neighbors) {
    return withoutData().graphOver(SiteNeighbors.of(neighbors));
  }

  @Override
  public Heights heights(Neighbors neighbors) {
    return withoutData()
        .orderingOver(SiteNeighbors.of(neighbors))
        .evaluate(SiteNeighbors.of(neighbors));
  }

  @Override
  public LevelSetTree tree(Graph graph, Heights heights) {
    ComponentSpec estimator = plan.steps(Kind.ESTIMATOR).get(0).given();
    if (!Defaults.components(Kind.ESTIMATOR, false, false).contains(estimator)) {
      throw new InvalidSettingException(
          "A graph and heights give the geometric tree, but this pipeline's estimator is '"
              + estimator
              + "'. Call fit, or leave the estimator out.");
    }
    double[] values = heights.values();
    Graph checked =
        CheckedGraph.of(
            graph, values.length, new Blame("The graph given for " + values.length + " heights"));
    return withoutData().treeOf(Basins.contract(checked, values, plan.execution()), heights);
  }

  @Override
  public LevelSetTree prune(LevelSetTree tree) {
    return treeRunner().prune(plan, tree);
  }

  @Override
  public Clustering label(LevelSetTree tree) {
    if (plan.marksNoise()) {
      throw new InvalidSettingException(
          "Noise is found from the data, but this tree came without it. Call fit, or leave noise out.");
    }
    return Labeling.foreground(tree, treeRunner().select(plan, tree));
  }

  @Override
  public Settings settings() {
    return plan.settings();
  }

  private Fit withoutData() {
    return new Fit(plan, null, 0, OptionalDouble.empty());
  }

  private StepRunner treeRunner() {
    return new StepRunner(FitSource.NONE, new StepReports(), plan.execution());
  }
}
