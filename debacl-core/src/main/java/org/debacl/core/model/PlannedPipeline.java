package org.debacl.core.model;

import java.util.List;
import java.util.Optional;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.internal.Weights;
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
import org.debacl.core.automatic.AutomaticPlan;
import org.debacl.core.fit.Fit;
import org.debacl.core.fit.FitInput;
import org.debacl.core.labels.Labeling;
import org.debacl.core.neighbors.NeighborsView;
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
    return Fitting.fit(plan, Fitting.inputOf(Optional.of(data)));
  }

  @Override
  public Model fit(Dataset data, int[][] neighbors) {
    return Fitting.fit(plan, Fitting.inputOf(Optional.of(data)).withNeighbors(neighbors));
  }

  @Override
  public Model fit(Neighbors neighbors) {
    Fit searched = Searched.of(neighbors).fit();
    Plan same = plan;
    for (Kind kind : List.of(Kind.TRANSFORM, Kind.METRIC)) {
      if (plan.sets(kind)
          && !plan.settings().get(kind).equals(searched.plan().settings().get(kind))) {
        throw new InvalidSettingException(
            "These neighbors were found with another %s. Leave it out of this pipeline, or fit the data."
                .formatted(kind));
      }
      same = searched.plan().sets(kind) ? same.with(kind, searched.plan().steps(kind)) : same;
    }
    // The columns stay as they were searched.
    Plan complete = AutomaticPlan.of(same, searched.data());
    complete =
        searched.plan().sets(Kind.TRANSFORM) ? complete : complete.with(Kind.TRANSFORM, List.of());
    searched.neighbors().lists();
    return Fitting.run(complete, searched.sharedWith(complete));
  }

  /** The neighbors that this class hands out, which remember their rows and steps. */
  private record Searched(Fit fit) implements NeighborsView {
    static Searched of(Neighbors neighbors) {
      if (neighbors instanceof Searched own) {
        return own;
      }
      throw new InvalidSettingException(
          "These neighbors did not come from Pipeline.neighbors. Get them there, or fit the data.");
    }

    @Override
    public SiteNeighbors rows() {
      return fit.neighbors();
    }
  }

  /**
   * Returns the neighbors at this pipeline's k, if it sets one. A smaller k needs no new search.
   */
  private SiteNeighbors atOwnK(Neighbors neighbors) {
    SiteNeighbors given = SiteNeighbors.of(neighbors);
    if (plan.settings().k().isEmpty()) {
      return given;
    }
    int k = plan.k(given.data().rowCount(), Weights.of(given.data()).total(), 0);
    if (k < given.k()) {
      given.lists();
    }
    return given.withK(k);
  }

  @Override
  public Neighbors neighbors(Dataset data) {
    FitInput input = Fitting.inputOf(Optional.of(data));
    if (input.hasWeightlessRows()) {
      throw new InvalidDataException(
          "Rows of weight 0 are no one's neighbors. Leave them out with select, or call fit.");
    }
    Fit fit = Fit.of(plan, input);
    fit.neighbors();
    return new Searched(fit);
  }

  @Override
  public Graph graph(Neighbors neighbors) {
    return withoutData().graphOver(atOwnK(neighbors));
  }

  @Override
  public Heights heights(Neighbors neighbors) {
    SiteNeighbors own = atOwnK(neighbors);
    return withoutData().orderingOver(own).evaluate(own);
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
    return treeRunner().prune(tree);
  }

  @Override
  public Clustering label(LevelSetTree tree) {
    if (plan.marksNoise()) {
      throw new InvalidSettingException(
          "Noise is found from the data, but this tree came without it. Call fit, or leave noise out.");
    }
    return Labeling.foreground(tree, treeRunner().select(tree));
  }

  @Override
  public Settings settings() {
    return plan.settings();
  }

  private Fit withoutData() {
    return new Fit(plan, Fitting.inputOf(Optional.empty()), 0);
  }

  private StepRunner treeRunner() {
    return new StepRunner(FitSource.NONE, new StepReports(), plan);
  }
}
