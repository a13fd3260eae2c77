package org.debacl.core.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.debacl.api.Execution;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.FitContext;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Grid;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.spi.Ordering;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.HeightRanks;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.embedding.Embedding;
import org.debacl.core.registry.Step;
import org.debacl.core.scale.Precision;
import org.debacl.core.scale.ScaleContext;

/**
 * Runs steps with a context, under their blame.
 *
 * @param source supplies the context's data
 * @param reports receives what the steps report
 * @param execution where the work runs
 */
public record StepRunner(FitSource source, StepReports reports, Execution execution) {

  public <T, R> R run(Step step, Class<T> type, BiFunction<T, FitContext, R> call) {
    Execution.checkCancelled();
    T component = step.component(type);
    reports.ran(step, step.complete());
    return step.blame().call(() -> call.apply(component, new StepContext(step)));
  }

  /** Returns the checked cuts of the plan's grid, which must be set. */
  public double[] cuts(Plan plan, HeightRanks ranks, LevelMap levelMap) {
    Step step = plan.steps(Kind.GRID).get(0);
    double[] cuts = run(step, Grid.class, (grid, context) -> grid.cuts(ranks, levelMap));
    Contracts.checkCuts(cuts, step.blame());
    return cuts;
  }

  /** Applies the plan's pruners in turn. */
  public LevelSetTree prune(Plan plan, LevelSetTree tree) {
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
  public Selection select(Plan plan, LevelSetTree tree) {
    Step step = plan.steps(Kind.LABELER).get(0);
    Selection selection =
        run(step, Labeler.class, (labeler, context) -> labeler.select(tree, context));
    Contracts.checkSelection(selection, tree, step.blame());
    return selection;
  }

  private final class StepContext implements FitContext, ScaleContext {
    private final Step step;
    private ComponentSpec spec;

    StepContext(Step step) {
      this.step = step;
      this.spec = step.complete();
    }

    @Override
    public Execution execution() {
      return execution;
    }

    @Override
    public void warn(String message) {
      reports.warn(List.of(message));
    }

    @Override
    public synchronized <T> void resolve(Parameter<T> parameter, T value) {
      if (!spec.equals(ComponentSpec.CUSTOM)) {
        spec = spec.with(parameter.name(), value);
        reports.ran(step, spec);
      }
    }

    @Override
    public int k() {
      return source.k();
    }

    @Override
    public double intrinsicDimension() {
      return source.intrinsicDimension();
    }

    @Override
    public Neighbors neighbors() {
      return source.neighbors();
    }

    @Override
    public Graph graph() {
      return source.graph();
    }

    @Override
    public Ordering ordering() {
      return source.fittedOrdering();
    }

    @Override
    public Precision precision() {
      return source.precision();
    }

    @Override
    public double givenDimension() {
      return source.givenDimension();
    }

    @Override
    public Optional<Embedding> embedding() {
      return source.embedding();
    }
  }
}
