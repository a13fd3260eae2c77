package org.debacl.core.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Weights;
import org.debacl.api.model.Heights;
import org.debacl.api.model.Model;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.Ordering;
import org.debacl.api.spi.OrderingFunction;
import org.debacl.api.spi.SimilarityGraph;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.spi.TreeEstimator;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.automatic.AutomaticPlan;
import org.debacl.core.component.background.ClimbSources;
import org.debacl.core.component.estimator.Multiscale;
import org.debacl.core.component.pruner.PersistencePruner;
import org.debacl.core.component.transform.NeighborEmbedding;
import org.debacl.core.embedding.Embedding;
import org.debacl.core.neighbors.IntrinsicDimension;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.neighbors.TrainingHeights;
import org.debacl.core.plan.AsCopies;
import org.debacl.core.plan.CheckedGeometry;
import org.debacl.core.plan.CheckedGraph;
import org.debacl.core.plan.Contracts;
import org.debacl.core.plan.FitSource;
import org.debacl.core.plan.Plan;
import org.debacl.core.plan.StepReports;
import org.debacl.core.plan.StepRunner;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.primitive.MemoryGuard;
import org.debacl.core.registry.Blame;
import org.debacl.core.registry.Step;
import org.debacl.core.scale.NoiseRule;
import org.debacl.core.scale.Precision;
import org.debacl.core.scale.ScaledOrdering;
import org.debacl.core.scale.SingleScale;
import org.debacl.core.tree.TreeBuilder;

/**
 * Everything that follows from the data and the settings up to the tree, each part computed when
 * first needed. All models that come from one fit share it.
 */
public final class Fit implements FitSource {
  // The arrays that a fit holds at once, without the neighbor lists, which can be done without.
  private static final long BYTES_PER_ROW = 72;
  private static final long BYTES_PER_CELL = 24;

  public final StepReports reports = new StepReports();
  private final Plan plan;
  private final FitInput input;
  private final int plannedK;

  private final StepRunner runner;
  private final Lazy<FittedTransforms> transforms;
  private final Lazy<SiteNeighbors> indexedRows;
  private final Lazy<SingleScale> chosenScale = new Lazy<>(this::chooseScale);
  private final Lazy<SiteNeighbors> neighbors = new Lazy<>(this::search);
  private final Lazy<Graph> graph = new Lazy<>(() -> graphOver(neighbors()));
  private final Lazy<FittedOrdering> ordering = new Lazy<>(() -> orderingOver(neighbors()));
  private final Lazy<Double> dimension =
      new Lazy<>(
          () ->
              IntrinsicDimension.estimate(
                  countsWeights() && isMultiscale() ? neighbors().distinct() : neighbors()));
  private final Lazy<SiteNeighbors> unembedded = new Lazy<>(this::measureUnembedded);
  private final Lazy<NoiseRule> noiseRule =
      new Lazy<>(() -> new NoiseRule(unembedded(), countsWeights()));

  /** An ordering, and the component to blame for its heights. */
  public record FittedOrdering(Ordering ordering, Blame blame) {
    public Heights evaluate(SiteNeighbors neighbors) {
      LevelMap levelMap = blame.call(ordering::levelMap);
      double[] heights = blame.call(() -> TrainingHeights.heights(neighbors, ordering));
      Contracts.checkHeights(heights, levelMap, blame);
      Heights plain = Heights.of(heights, levelMap);
      return neighbors.data().isWeighted()
          ? plain.withWeights(Weights.givenIn(neighbors.data()))
          : plain;
    }
  }

  public Fit(Plan plan, FitInput input, int k) {
    this.plan = plan;
    this.input = input;
    this.plannedK = k;
    this.runner = new StepRunner(this, reports, plan);
    this.transforms = new Lazy<>(() -> new FittedTransforms(plan, input, runner));
    this.indexedRows = new Lazy<>(this::measure);
  }

  /** Another fit on the same transformed rows, index and neighbor lists. */
  private Fit(Fit original, Plan plan, int k) {
    this.plan = plan;
    this.input =
        original.input.withSaved(
            new FitInput.Saved(
                OptionalDouble.empty(), original.input.saved().embedding(), Optional.empty()));
    this.plannedK = k;
    this.runner = new StepRunner(this, reports, plan);
    this.transforms = original.transforms;
    this.indexedRows = original.indexedRows;
  }

  public static Fit of(Plan plan, FitInput input) {
    return new Fit(plan, input, kOf(plan, input));
  }

  /**
   * Returns the fit of a plan with the same transforms and metric, which shares this one's search.
   */
  public Fit sharedWith(Plan other) {
    Fit fit = new Fit(this, other, kOf(other, input));
    fit.reports.addAll(reports, List.of(Kind.TRANSFORM, Kind.METRIC));
    return fit;
  }

  private static int kOf(Plan plan, FitInput input) {
    Dataset data = input.fittedRows();
    int k =
        plan.k(
            data.rowCount(),
            Weights.of(data).total(),
            data instanceof Points points ? points.columnCount() : 0);
    if (input.neighbors().isEmpty()
        || data.isWeighted()
        || plan.uses(Kind.TRANSFORM, NeighborEmbedding.NAME)) {
      return k;
    }
    int listed = Math.max(2, input.neighbors().get().usualCount());
    if (k > listed && plan.settings().k().isPresent()) {
      throw new InvalidSettingException(
          "k is %s, but the lists of neighbors hold %s rows, counting their own. Lower k, or give longer lists."
              .formatted(k, listed));
    }
    return Math.min(k, listed);
  }

  public Plan plan() {
    return plan;
  }

  public FitInput input() {
    return input;
  }

  @Override
  public Dataset data() {
    return input.fittedRows();
  }

  @Override
  public Model refit(Plan other, Dataset subset) {
    Plan fresh =
        other.settings().k().orElse(0) > Math.max(subset.rowCount(), Weights.of(subset).total())
            ? other.with(Settings.automatic().withK(Math.max(2, subset.rowCount())))
            : other;
    return input.fitter().apply(fresh, subset);
  }

  /** Returns the sources of climb, if they can be had without a search. */
  public Optional<ClimbSources> climbSources(LevelSetTree unpruned) {
    return input
        .saved()
        .climb()
        .or(
            () ->
                graph.isKnown()
                    ? Optional.of(ClimbSources.of(unpruned, graph(), neighbors()))
                    : Optional.empty());
  }

  public FittedTransforms transforms() {
    return transforms.get();
  }

  @Override
  public Optional<Embedding> embedding() {
    return plan.uses(Kind.TRANSFORM, NeighborEmbedding.NAME)
        ? transforms().embedding()
        : Optional.empty();
  }

  /** Returns what the embedding gave, which a saved model knows without running a transform. */
  public Optional<Embedding.Result> embedded() {
    return input.saved().embedding().or(() -> embedding().map(Embedding::result));
  }

  @Override
  public double givenDimension() {
    return embedded().map(Embedding.Result::dimension).orElseGet(this::intrinsicDimension);
  }

  public FittedOrdering ordering() {
    return ordering.get();
  }

  /** Returns the rows before any embedding, which draws strays into the clusters next to them. */
  public SiteNeighbors unembedded() {
    return unembedded.get();
  }

  private boolean isMultiscale() {
    return plan.uses(Kind.ESTIMATOR, Multiscale.NAME);
  }

  /** Returns whether weights add to the density, as mere repeats need not. */
  private boolean countsWeights() {
    return isMultiscale()
        ? !Multiscale.discountsCopies(plan.settings().get(Kind.ESTIMATOR).get(0))
        : data().isWeighted();
  }

  public NoiseRule noiseRule() {
    return noiseRule.get();
  }

  @Override
  public int k() {
    return AutomaticPlan.takesKFromLadder(plan) ? chosenScale.get().k() : plannedK;
  }

  @Override
  public Ordering fittedOrdering() {
    return ordering().ordering();
  }

  @Override
  public Precision precision() {
    if (AutomaticPlan.takesKFromLadder(plan)) {
      return chosenScale.get().precision();
    }
    // The plan of a saved model has it written out, which spares a search.
    return PersistencePruner.precisionIn(plan.settings().get(Kind.PRUNER))
        .orElseGet(
            () ->
                isMultiscale()
                    ? ((ScaledOrdering) fittedOrdering()).density().precision()
                    : FitSource.super.precision());
  }

  @Override
  public double intrinsicDimension() {
    return input.saved().dimension().orElseGet(dimension::get);
  }

  /** Returns the intrinsic dimension if it can be had without a search. */
  public OptionalDouble knownDimension() {
    return neighbors.isKnown() && neighbors().hasSearched()
        ? OptionalDouble.of(intrinsicDimension())
        : input.saved().dimension();
  }

  @Override
  public SiteNeighbors neighbors() {
    return neighbors.get();
  }

  @Override
  public Graph graph() {
    return graph.get();
  }

  private SingleScale chooseScale() {
    return SingleScale.choose(
        indexedRows.get(),
        k -> {
          Fit trial = new Fit(this, plan.with(Settings.automatic().withK(Math.max(2, k))), k);
          Heights heights = trial.ordering().evaluate(trial.neighbors());
          return trial.estimatedTree(trial.connect(heights), heights);
        });
  }

  private SiteNeighbors search() {
    return indexedRows.get().withK(k());
  }

  private SiteNeighbors measure() {
    Dataset rows = transforms().training();
    SiteNeighbors measured =
        measure(rows, plan.steps(Kind.METRIC, rows instanceof Curves, false).get(0), runner);
    return embedding().isPresent() ? measured : amongGiven(measured);
  }

  private SiteNeighbors amongGiven(SiteNeighbors rows) {
    return input.neighbors().map(rows::among).orElse(rows);
  }

  private SiteNeighbors measureUnembedded() {
    if (embedding().isEmpty()) {
      return neighbors();
    }
    String metric = embedding().get().options().isCosine() ? "cosine" : "euclidean";
    return amongGiven(
        measure(
            transforms().unembeddedTraining(),
            Step.named(Kind.METRIC, ComponentSpec.of(metric), plan.registry()),
            new StepRunner(this, new StepReports(), plan)));
  }

  private SiteNeighbors measure(Dataset rows, Step step, StepRunner metricRunner) {
    Geometry geometry =
        metricRunner.run(step, Metric.class, (metric, context) -> metric.fit(rows, context));
    long cells =
        geometry instanceof Geometry.Embedding && rows instanceof Points points
            ? (long) points.rowCount() * points.columnCount()
            : 0;
    MemoryGuard.require(
        BYTES_PER_ROW * rows.rowCount() + BYTES_PER_CELL * cells,
        "The tree of " + rows.rowCount() + " rows");
    return new SiteNeighbors(
        rows, CheckedGeometry.of(geometry, step.blame()), plannedK, plan.execution());
  }

  public Graph graphOver(SiteNeighbors rows) {
    Step step = plan.steps(Kind.GRAPH).get(0);
    Graph built =
        runner.run(
            step, SimilarityGraph.class, (component, context) -> component.build(rows, context));
    return CheckedGraph.of(built, rows.data().rowCount(), step.blame());
  }

  public FittedOrdering orderingOver(SiteNeighbors rows) {
    Step estimator = plan.steps(Kind.ESTIMATOR).get(0);
    Optional<OrderingFunction> fixed =
        estimator.blame().call(AsCopies.componentOf(estimator, TreeEstimator.class)::ordering);
    if (fixed.isEmpty()) {
      Step step = plan.steps(Kind.ORDERING, false, rows.unitBall().isPresent()).get(0);
      return new FittedOrdering(
          runner.run(
              step, OrderingFunction.class, (function, context) -> function.fit(rows, context)),
          step.blame());
    }
    if (plan.sets(Kind.ORDERING)) {
      throw new InvalidSettingException(
          "The estimator '"
              + estimator.given().name()
              + "' defines its own heights. Leave out the ordering '"
              + plan.settings().get(Kind.ORDERING).get(0)
              + "'.");
    }
    return new FittedOrdering(
        runner.run(
            estimator, TreeEstimator.class, (unused, context) -> fixed.get().fit(rows, context)),
        estimator.blame());
  }

  /** Runs the estimator, which builds the graph if it needs one. */
  public Skeleton connect(Heights heights) {
    return runner.run(
        plan.steps(Kind.ESTIMATOR).get(0),
        TreeEstimator.class,
        (estimator, context) -> estimator.connect(heights.values(), context));
  }

  /** Builds the tree of the estimator's skeleton, and blames it if that is unsound. */
  public LevelSetTree estimatedTree(Skeleton skeleton, Heights heights) {
    if (fittedOrdering() instanceof ScaledOrdering scaled && !plan.sets(Kind.GRID)) {
      return scaled.density().tree().tree(); // which was built to choose the scale
    }
    return plan.steps(Kind.ESTIMATOR).get(0).blame().call(() -> treeOf(skeleton, heights));
  }

  /** Builds the tree on the plan's grid. */
  public LevelSetTree treeOf(Skeleton skeleton, Heights heights) {
    double[] values = heights.values();
    LevelSetTree exact =
        weighted(
            TreeBuilder.build(skeleton, values, heights.levelMap(), plan.execution()), heights);
    if (!plan.sets(Kind.GRID)) {
      return exact;
    }
    double[] cuts = runner.cuts(exact.ranks(), heights.levelMap());
    return weighted(
        TreeBuilder.build(skeleton, values, heights.levelMap(), cuts, plan.execution()), heights);
  }

  private static LevelSetTree weighted(LevelSetTree tree, Heights heights) {
    return heights.weights().map(tree::withWeights).orElse(tree);
  }
}
