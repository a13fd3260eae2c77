package org.debacl.core.plan;

import java.util.function.BiFunction;
import org.debacl.api.Execution;
import org.debacl.api.settings.Kind;
import org.debacl.api.spi.FitContext;
import org.debacl.api.spi.Grid;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.HeightRanks;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.registry.Step;

/**
 * Runs steps with a context, under their blame.
 *
 * @param source supplies the context's data
 * @param reports receives what the steps report
 * @param plan the plan that the steps belong to
 */
public record StepRunner(FitSource source, StepReports reports, Plan plan) {

  public <T, R> R run(Step step, Class<T> type, BiFunction<T, FitContext, R> call) {
    Execution.checkCancelled();
    T component = AsCopies.componentOf(step, type);
    reports.ran(step, step.complete());
    return step.blame().call(() -> call.apply(component, new StepContext(step, this)));
  }

  /** Returns the checked cuts of the plan's grid, which must be set. */
  public double[] cuts(HeightRanks ranks, LevelMap levelMap) {
    Step step = plan.steps(Kind.GRID).get(0);
    double[] cuts = run(step, Grid.class, (grid, context) -> grid.cuts(ranks, levelMap));
    Contracts.checkCuts(cuts, step.blame());
    return cuts;
  }

  /** Applies the plan's pruners in turn. */
  public LevelSetTree prune(LevelSetTree tree) {
    LevelSetTree pruned = tree;
    for (Step step : plan.steps(Kind.PRUNER)) {
      LevelSetTree before = pruned;
      pruned =
          run(
              step,
              Pruner.class,
              (pruner, context) ->
                  before.prune(step.blame().call(() -> pruner.survivors(before, context))));
    }
    return pruned;
  }

  /** Returns the checked choice of the plan's labeler. */
  public Selection select(LevelSetTree tree) {
    Step step = plan.steps(Kind.LABELER).get(0);
    Selection selection =
        run(step, Labeler.class, (labeler, context) -> labeler.select(tree, context));
    Contracts.checkSelection(selection, tree, step.blame());
    return selection;
  }
}
