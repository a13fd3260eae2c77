package org.debacl.core.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.debacl.api.Execution;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.Model;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.FitContext;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.spi.Ordering;
import org.debacl.core.embedding.Embedding;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.registry.Step;
import org.debacl.core.scale.Precision;
import org.debacl.core.scale.ScaleContext;

/** The context of one running step. */
final class StepContext implements FitContext, ScaleContext {
  private final Step step;
  private final StepRunner runner;
  private final FitSource source;
  private final Supplier<Neighbors> neighbors;
  private final Supplier<Graph> graph;
  private final Supplier<Dataset> rows;

  StepContext(Step step, StepRunner runner) {
    this(step, runner, runner.source()::neighbors, runner.source()::graph, runner.source()::data);
  }

  private StepContext(
      Step step,
      StepRunner runner,
      Supplier<Neighbors> neighbors,
      Supplier<Graph> graph,
      Supplier<Dataset> rows) {
    this.rows = rows;
    this.step = step;
    this.runner = runner;
    this.source = runner.source();
    this.neighbors = neighbors;
    this.graph = graph;
  }

  /** Returns this context with another view of the rows. */
  StepContext withRows(
      Lazy<Neighbors> otherNeighbors, Lazy<Graph> otherGraph, UnaryOperator<Dataset> view) {
    return new StepContext(
        step, runner, otherNeighbors::get, otherGraph::get, () -> view.apply(rows.get()));
  }

  @Override
  public Execution execution() {
    return runner.plan().execution();
  }

  @Override
  public void warn(String message) {
    runner.reports().warn(List.of(message));
  }

  @Override
  public <T> void resolve(Parameter<T> parameter, T value) {
    if (!step.complete().equals(ComponentSpec.CUSTOM)) {
      runner.reports().resolve(step, parameter.name(), value);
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
    return neighbors.get();
  }

  @Override
  public Graph graph() {
    return graph.get();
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

  @Override
  public Model refit(int... subset) {
    return source.refit(runner.plan().without(step), rows.get().select(subset));
  }
}
