package org.debacl.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Items;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Metadata;
import org.debacl.api.model.BranchSupport;
import org.debacl.api.model.ClusterProfile;
import org.debacl.api.model.ClusterSummary;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.LabelComparison;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.model.RowScores;
import org.debacl.api.model.Variable;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.BackgroundClassifier;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.automatic.AutomaticEmbedding;
import org.debacl.core.automatic.Diagnostics;
import org.debacl.core.automatic.ValleyCheck;
import org.debacl.core.branches.BranchSignificance;
import org.debacl.core.branches.Refits;
import org.debacl.core.component.background.Climb;
import org.debacl.core.component.background.ClimbSources;
import org.debacl.core.embedding.Embedding;
import org.debacl.core.fit.Fit;
import org.debacl.core.fit.FitInput;
import org.debacl.core.labels.AllRows;
import org.debacl.core.labels.ClusterSummaries;
import org.debacl.core.labels.Labeling;
import org.debacl.core.labels.Predictor;
import org.debacl.core.labels.WithoutNoise;
import org.debacl.core.plan.Contracts;
import org.debacl.core.plan.Defaults;
import org.debacl.core.plan.Plan;
import org.debacl.core.plan.StepReports;
import org.debacl.core.plan.StepRunner;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.profile.CrossTable;
import org.debacl.core.profile.Profile;
import org.debacl.core.registry.Step;
import org.debacl.core.scale.NoiseRule.Noise;
import org.debacl.core.scores.Scorer;
import org.debacl.core.tree.LabeledRows;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Model}. */
public final class FittedModel implements Model {
  private final Plan plan;
  private final Fit fit;
  private final LevelSetTree unprunedTree;
  private final Staged<LevelSetTree> pruned;
  private final Lazy<Staged<Labels>> labeled;
  private final Lazy<Predictor> predictor = new Lazy<>(this::fitPredictor);
  private final Lazy<AllRows> allRows;
  private final Lazy<LabeledRows> clusteringOfAllRows = new Lazy<>(this::clusterAllRows);
  private final Lazy<LevelSetTree> unprunedTreeOfAllRows = new Lazy<>(this::placeAllRows);
  private final Lazy<BranchSignificance> significance = new Lazy<>(this::testBranches);
  private final Lazy<Scorer> scorer = new Lazy<>(this::fitScorer);

  /** The outcome of a stage, and what its steps reported. */
  private record Staged<T>(T value, StepReports reports) {}

  /** The rows' clusters as they were assigned, and as they are without any noise. */
  private record Labels(
      Labeling assigned, Optional<Noise> noise, boolean judgesNewRows, LabeledRows clustering) {
    Labels(Labeling assigned, Optional<Noise> noise, boolean judgesNewRows) {
      this(
          assigned,
          noise,
          judgesNewRows,
          noise.isEmpty() ? assigned : new WithoutNoise(assigned, noise.get().rows()));
    }
  }

  private FittedModel(
      Plan plan,
      Fit fit,
      LevelSetTree unprunedTree,
      Staged<LevelSetTree> pruned,
      @Nullable Labels saved) {
    this.plan = plan;
    this.fit = fit;
    this.unprunedTree = unprunedTree;
    this.pruned = pruned;
    this.allRows = new Lazy<>(() -> new AllRows(fit));
    this.labeled =
        new Lazy<>(saved == null ? this::label : () -> new Staged<>(saved, new StepReports()));
  }

  /**
   * Runs the pruners. The labeler and the background classifier run when the clusters are first
   * asked for.
   */
  static FittedModel prune(Plan plan, Fit fit, LevelSetTree tree) {
    StepReports reports = new StepReports();
    LevelSetTree pruned = new StepRunner(fit, reports, plan).prune(tree);
    FittedModel model = new FittedModel(plan, fit, tree, new Staged<>(pruned, reports), null);
    reports.warn(Diagnostics.ofTree(pruned, model.settings()));
    return model;
  }

  /** Returns all that there is to save of a model, labeling its rows if that is still to do. */
  public static ModelState stateOf(Model model) {
    if (!(model instanceof FittedModel own)) {
      throw new InvalidSettingException(
          "This model is not the framework's own. Give one that a pipeline fitted.");
    }
    Labels labels = own.labeled.get().value();
    return new ModelState(
        own.settings(),
        own.fit.k(),
        own.fit.knownDimension(),
        own.fit
            .input()
            .allRows()
            .filter(
                rows ->
                    !(rows instanceof Items) || rows.metadata().containsKey(Metadata.TEXT_COLUMN)),
        own.fit.embedded(),
        own.unprunedTree,
        own.pruned.value(),
        labels.assigned().selection(),
        labels.assigned().labels(),
        labels.noise(),
        labels.judgesNewRows(),
        own.fit.climbSources(own.unprunedTree),
        new ModelState.Warnings(
            own.fit.reports.warnings(),
            own.pruned.reports().warnings(),
            own.labeled.get().reports().warnings()));
  }

  /**
   * Opens a saved model. The pipeline supplies plugins, threads, and any component that the model
   * was given as a Java object; its other settings are not used. Components are looked up only when
   * they have to run.
   */
  public static Model restore(ModelState state, Pipeline pipeline) {
    Plan supplier = Plan.of(pipeline);
    Plan plan = Plan.automatic(supplier.registry(), supplier.execution()).with(state.settings());
    for (Kind kind : Kind.values()) {
      if (state.settings().get(kind).contains(ComponentSpec.CUSTOM) && supplier.sets(kind)) {
        plan = plan.with(kind, supplier.steps(kind));
      }
    }
    FitInput.Saved saved =
        new FitInput.Saved(state.intrinsicDimension(), state.embedding(), state.climb());
    Fit fit = new Fit(plan, Fitting.inputOf(state.data()).withSaved(saved), state.k());
    Labeling labeling = new Labeling(state.tree(), state.selection(), state.labels().clone());
    FittedModel model =
        new FittedModel(
            plan,
            fit,
            state.unprunedTree(),
            new Staged<>(state.tree(), new StepReports()),
            new Labels(labeling, state.noise(), state.judgesNewRows()));
    // Each warning goes back to its stage, so that it lasts until that stage is run again.
    fit.reports.warn(state.warnings().ofFit());
    model.pruned.reports().warn(state.warnings().ofPruning());
    model.labeled.get().reports().warn(state.warnings().ofLabeling());
    return model;
  }

  private Staged<Labels> label() {
    StepReports reports = new StepReports();
    StepRunner runner = new StepRunner(fit, reports, plan);
    LevelSetTree tree = pruned.value();
    Labeling foreground = Labeling.foreground(tree, runner.select(tree));
    Step background = plan.steps(Kind.BACKGROUND).get(0);
    boolean classifies = foreground.clusterCount() > 0 && foreground.hasBackground();
    Labeling labeling = classifies ? classify(foreground, background, runner) : foreground;
    reports.warn(
        Diagnostics.ofClusters(
            labeling.nodes(), tree, unprunedTree, settings().overriddenBy(reports.settings())));
    Optional<Noise> noise =
        plan.marksNoise() ? Optional.of(fit.noiseRule().find(labeling)) : Optional.empty();
    boolean judgesNewRows =
        foreground.clusterCount() > 0
            && background.component(BackgroundClassifier.class)
                instanceof BackgroundClassifier.PerRow;
    return new Staged<>(new Labels(labeling, noise, judgesNewRows), reports);
  }

  private Labeling classify(Labeling foreground, Step step, StepRunner runner) {
    LevelSetTree tree = foreground.tree();
    Optional<ClimbSources> saved =
        fit.input().saved().climb().filter(sources -> step.given().name().equals(Climb.NAME));
    int[] labels =
        runner
            .run(
                step,
                BackgroundClassifier.class,
                (classifier, context) ->
                    saved
                        .flatMap(sources -> sources.classify(foreground.labels(), tree))
                        .orElseGet(() -> classifier.classify(foreground.labels(), tree, context)))
            .clone();
    Contracts.checkLabels(labels, foreground, step.blame());
    return new Labeling(tree, foreground.selection(), labels);
  }

  /** Returns this model's default cut, of the rows that were fitted. */
  ValleyCheck.Trial asTrial() {
    return new ValleyCheck.Trial(
        (Points) fit.transforms().training(),
        unprunedTree,
        settings().get(Kind.PRUNER),
        labeled.get().value().clustering());
  }

  private boolean hasWeightlessRows() {
    return fit.input().hasWeightlessRows();
  }

  private LabeledRows clusterAllRows() {
    return allRows
        .get()
        .clustering(labeled.get().value().clustering(), predict(allRows.get().weightless()));
  }

  private LevelSetTree placeAllRows() {
    Labeling none = Labeling.foreground(unprunedTree, Selection.of(List.of()));
    return allRows
        .get()
        .tree(
            new Predictor(fit, none, Optional.empty(), Optional.empty(), settings())
                .predict(allRows.get().weightless()));
  }

  @Override
  public LevelSetTree tree() {
    return hasWeightlessRows() ? clustering().tree() : pruned.value();
  }

  @Override
  public LevelSetTree unprunedTree() {
    return hasWeightlessRows() ? unprunedTreeOfAllRows.get() : unprunedTree;
  }

  @Override
  public Clustering clustering() {
    return hasWeightlessRows() ? clusteringOfAllRows.get() : labeled.get().value().clustering();
  }

  @Override
  public List<ClusterSummary> clusterSummaries() {
    return ClusterSummaries.of(clustering());
  }

  @Override
  public Dataset data() {
    return fit.input().givenRows();
  }

  @Override
  public Model withData(Dataset training) {
    Labels labels = labeled.get().value();
    FittedModel whole =
        new FittedModel(
            plan,
            TrainingRows.restoredTo(fit, unprunedTree, training),
            unprunedTree,
            pruned,
            labels);
    whole.labeled.get().reports().addAll(labeled.get().reports(), Plan.AFTER_THE_TREE);
    return whole;
  }

  @Override
  public Dataset transformedData() {
    return hasWeightlessRows() ? fit.transforms().apply(data()) : fit.transforms().training();
  }

  @Override
  public Optional<Points> layout() {
    return fit.embedding()
        .map(Embedding::layout)
        .map(drawn -> hasWeightlessRows() ? allRows.get().layout(drawn) : drawn);
  }

  @Override
  public List<String> notices() {
    return fit.embedded().map(Diagnostics::ofEmbedding).orElse(List.of());
  }

  @Override
  public Settings settings() {
    Settings settings = Settings.automatic();
    for (Kind kind : List.of(Kind.GRAPH, Kind.LABELER, Kind.BACKGROUND)) {
      settings = settings.with(kind, Defaults.components(kind, false, false));
    }
    settings = settings.overriddenBy(plan.settings());
    for (StepReports reports : allReports()) {
      settings = settings.overriddenBy(reports.settings());
    }
    return fit.k() < 2 ? settings : settings.withK(fit.k());
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (StepReports reports : allReports()) {
      warnings.addAll(reports.warnings());
    }
    return List.copyOf(warnings);
  }

  private List<StepReports> allReports() {
    return labeled.isKnown()
        ? List.of(fit.reports, pruned.reports(), labeled.get().reports())
        : List.of(fit.reports, pruned.reports());
  }

  @Override
  public LabeledRows predict(Dataset rows) {
    return predictor.get().predict(rows);
  }

  private Predictor fitPredictor() {
    Labels labels = labeled.get().value();
    Optional<Predictor.BackgroundRule> background =
        labels.judgesNewRows() ? Optional.of(backgroundRule(labels.assigned())) : Optional.empty();
    return new Predictor(fit, labels.assigned(), labels.noise(), background, settings());
  }

  private Predictor.BackgroundRule backgroundRule(Labeling assigned) {
    Step step = plan.steps(Kind.BACKGROUND).get(0);
    int[] foreground = Labeling.foreground(assigned.tree(), assigned.selection()).labels();
    return new StepRunner(fit, new StepReports(), plan)
        .run(
            step,
            BackgroundClassifier.class,
            (classifier, context) -> {
              if (classifier instanceof BackgroundClassifier.PerRow perRow) {
                return new Predictor.BackgroundRule(
                    perRow.rule(foreground, assigned.tree(), context), step.blame());
              }
              throw step.blame()
                  .broke("it judged new rows when the model was saved, but no longer does");
            });
  }

  private Scorer fitScorer() {
    return new Scorer(fit.unembedded(), labeled.get().value().clustering());
  }

  @Override
  public RowScores scores() {
    RowScores fitted = scorer.get().ofTraining();
    return hasWeightlessRows()
        ? allRows.get().scores(fitted, scores(allRows.get().weightless()), clustering())
        : fitted;
  }

  @Override
  public RowScores scores(Dataset rows) {
    return scorer.get().ofNew(fit.transforms().applyUnembedded(rows), predict(rows));
  }

  @Override
  public List<ClusterProfile> profiles(List<Variable> others, int sampleSize) {
    return Profile.of(this, others, sampleSize, plan.execution());
  }

  @Override
  public LabelComparison compare(Variable labels) {
    return CrossTable.of(clustering(), data(), labels);
  }

  private BranchSignificance testBranches() {
    return new BranchSignificance(fit, settings(), unprunedTree, this);
  }

  @Override
  public double significance(Node node) {
    return significance.get().of(node);
  }

  @Override
  public BranchSupport resample(int count, long seed) {
    return new Refits(this, plan, fit.unembedded().sites(), fit.input().fitter()).run(count, seed);
  }

  @Override
  public Model with(Settings changes) {
    Settings own = settings();
    Settings late =
        changes.noise().map(Settings.automatic()::withNoise).orElse(Settings.automatic());
    for (Kind kind : Kind.values()) {
      if (Plan.AFTER_THE_TREE.contains(kind)) {
        late = late.with(kind, changes.get(kind));
      } else if (!changes.get(kind).isEmpty()
          && !changes.get(kind).equals(own.get(kind))
          && !(kind == Kind.METRIC && AutomaticEmbedding.hasInside(own, changes.get(kind)))
          && !describes(plan.with(changes).steps(kind), own.get(kind))) {
        throw needsNewFit(kind.toString());
      }
    }
    if (changes.k().isPresent()
        && plan.with(changes).k(unprunedTree.rowCount(), unprunedTree.totalWeight(), 0)
            != fit.k()) {
      throw needsNewFit("k");
    }
    if (late.equals(Settings.automatic())) {
      return this;
    }
    Plan changed = plan.with(late);
    changed.check(
        Plan.AFTER_THE_TREE.stream().filter(kind -> !changes.get(kind).isEmpty()).toList());
    return changes.get(Kind.PRUNER).isEmpty()
        ? relabeled(changed)
        : prune(changed, fit, unprunedTree);
  }

  /** Returns whether the steps ask for nothing but what the resolved specs have. */
  private static boolean describes(List<Step> steps, List<ComponentSpec> resolved) {
    List<ComponentSpec> specs = steps.stream().map(Step::complete).toList();
    return specs.size() == resolved.size()
        && IntStream.range(0, specs.size())
            .allMatch(
                i ->
                    specs.get(i).name().equals(resolved.get(i).name())
                        && resolved
                            .get(i)
                            .arguments()
                            .entrySet()
                            .containsAll(specs.get(i).arguments().entrySet()));
  }

  private static InvalidSettingException needsNewFit(String setting) {
    return new InvalidSettingException(
        "A fitted model cannot change its "
            + setting
            + ", only its pruner, labeler, background and noise. Fit the data again.");
  }

  @Override
  public Model withPruner(Pruner pruner) {
    return prune(custom(Kind.PRUNER, pruner), fit, unprunedTree);
  }

  @Override
  public Model withLabeler(Labeler labeler) {
    return relabeled(custom(Kind.LABELER, labeler));
  }

  @Override
  public Model withBackground(BackgroundClassifier background) {
    return relabeled(custom(Kind.BACKGROUND, background));
  }

  private Plan custom(Kind kind, Object component) {
    return plan.with(kind, List.of(Step.custom(kind, component)));
  }

  private Model relabeled(Plan changed) {
    return new FittedModel(changed, fit, unprunedTree, pruned, null);
  }

  @Override
  public String toString() {
    return "model of " + unprunedTree.rowCount() + " rows: " + settings();
  }
}
