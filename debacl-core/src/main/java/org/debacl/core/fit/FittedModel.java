package org.debacl.core.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.model.ClusterSummary;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.BackgroundClassifier;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.Pruner;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.component.background.NoBackground;
import org.debacl.core.component.transform.NeighborEmbedding;
import org.debacl.core.embedding.Embedding;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.registry.Step;
import org.debacl.core.scale.NoiseRule.Noise;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Model}. */
public final class FittedModel implements Model {
  private final Plan plan;
  private final Fit fit;
  private final LevelSetTree unprunedTree;
  private final Staged<LevelSetTree> pruned;
  private final Lazy<Staged<Labels>> labeled;

  /** The outcome of a stage, and what its steps reported. */
  private record Staged<T>(T value, Journal journal) {}

  /** The rows' clusters as they were assigned, and as they are without any noise. */
  private record Labels(Labeling assigned, Optional<Noise> noise, Clustering clustering) {
    Labels(Labeling assigned, Optional<Noise> noise) {
      this(
          assigned,
          noise,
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
    this.labeled =
        new Lazy<>(saved == null ? this::label : () -> new Staged<>(saved, new Journal()));
  }

  static FittedModel fit(Plan given, Dataset data) {
    Plan plan = AutomaticPlan.of(given, data);
    Fit fit = Fit.of(plan, data);
    if (given.settings().pinsData()) {
      FittedModel model = prune(plan, fit, fit.buildTree());
      fit.journal.warn(
          Diagnostics.ofData(model.transformedData(), model.settings(), plan.execution()));
      return model;
    }
    ComponentSpec metric = AutomaticPlan.metricOf(plan, data);
    Optional<FittedModel> embedded =
        AutomaticEmbedding.suits(fit.preparation().training(), metric, plan.execution())
            ? embedIfConfirmed(given, plan.settings().get(Kind.TRANSFORM), data)
            : Optional.empty();
    return embedded.orElseGet(() -> fitUnembedded(given, plan, fit, metric));
  }

  /**
   * Embeds the rows after these transforms, unless the clusters then show no valley. They are the
   * clusters of the default cut, so that the user's cut has no say in which tree is built.
   */
  private static Optional<FittedModel> embedIfConfirmed(
      Plan given, List<ComponentSpec> transforms, Dataset data) {
    List<ComponentSpec> chain = new ArrayList<>(transforms);
    chain.add(ComponentSpec.of(NeighborEmbedding.NAME));
    Plan embedding = given.with(Settings.automatic().with(Kind.TRANSFORM, chain));
    Plan uncut = AutomaticPlan.of(embedding.withoutCut(), data);
    Fit fit = Fit.of(uncut, data);
    FittedModel trial = prune(uncut, fit, fit.buildTree());
    return ValleyCheck.confirmedPruner(trial, fit.embedding().orElseThrow())
        .map(pruner -> AutomaticPlan.of(embedding.withDefaults(only(pruner)), data))
        .map(plan -> prune(plan, fit, trial.unprunedTree));
  }

  private static FittedModel fitUnembedded(Plan given, Plan plan, Fit fit, ComponentSpec metric) {
    LevelSetTree tree = fit.buildTree();
    if (given.sets(Kind.PRUNER) || !AutomaticEmbedding.fillsManyDimensions(fit, metric)) {
      return prune(plan, fit, tree);
    }
    Plan uncut = plan.withoutCut().with(only(plan.settings().get(Kind.PRUNER).get(0)));
    Optional<ComponentSpec> stricter =
        ValleyCheck.prunerOfFalseSplits(
            prune(uncut, fit, tree), AutomaticEmbedding.isCosine(metric), plan.execution());
    return prune(stricter.map(pruner -> plan.with(only(pruner))).orElse(plan), fit, tree);
  }

  private static Settings only(ComponentSpec pruner) {
    return Settings.automatic().with(Kind.PRUNER, List.of(pruner));
  }

  private static FittedModel prune(Plan plan, Fit fit, LevelSetTree tree) {
    Journal journal = new Journal();
    LevelSetTree pruned = new StepRunner(fit, journal, plan.execution()).prune(plan, tree);
    FittedModel model = new FittedModel(plan, fit, tree, new Staged<>(pruned, journal), null);
    journal.warn(Diagnostics.ofTree(pruned, model.settings()));
    return model;
  }

  /** Returns all that there is to save of a model, labeling its rows if that is still to do. */
  public static ModelState stateOf(Model model) {
    if (!(model instanceof FittedModel own)) {
      throw new IllegalArgumentException("The model must come from a pipeline.");
    }
    Labels labels = own.labeled.get().value();
    return new ModelState(
        own.settings(),
        own.fit.k(),
        own.fit.knownDimension(),
        own.fit.savableData(),
        own.fit.embedded(),
        own.unprunedTree,
        own.tree(),
        labels.assigned().selection(),
        labels.assigned().labels(),
        labels.noise(),
        own.warnings());
  }

  /**
   * Opens a saved model. The pipeline supplies plugins, threads, and any component that the model
   * was given as a Java object; its other settings are not used. Components are looked up only when
   * they have to run.
   */
  public static Model restore(ModelState state, Pipeline pipeline) {
    Plan supplier = PlannedPipeline.planOf(pipeline);
    Plan plan = Plan.automatic(supplier.registry(), supplier.execution()).with(state.settings());
    for (Kind kind : Kind.values()) {
      if (state.settings().get(kind).contains(ComponentSpec.CUSTOM) && supplier.sets(kind)) {
        plan = plan.with(kind, supplier.steps(kind));
      }
    }
    Fit fit =
        new Fit(
            plan,
            state.data().orElse(null),
            state.k(),
            state.intrinsicDimension(),
            state.embedding());
    // Saved warnings are about the saved result, so they go when it is pruned or labeled anew.
    Labeling labeling = new Labeling(state.tree(), state.selection(), state.labels().clone());
    FittedModel model =
        new FittedModel(
            plan,
            fit,
            state.unprunedTree(),
            new Staged<>(state.tree(), new Journal()),
            new Labels(labeling, state.noise()));
    model.labeled.get().journal().warn(state.warnings());
    return model;
  }

  private Staged<Labels> label() {
    Journal journal = new Journal();
    StepRunner runner = new StepRunner(fit, journal, plan.execution());
    Labeling foreground = Labeling.foreground(tree(), runner.select(plan, tree()));
    Labeling labeling = foreground;
    if (foreground.clusterCount() > 0 && foreground.hasBackground()) {
      Step step = plan.steps(Kind.BACKGROUND).get(0);
      int[] labels =
          runner
              .run(
                  step,
                  BackgroundClassifier.class,
                  (classifier, context) ->
                      classifier.classify(foreground.labels(), tree(), context))
              .clone();
      Contracts.checkLabels(labels, foreground, step.blame());
      labeling = new Labeling(tree(), foreground.selection(), labels);
    }
    journal.warn(
        Diagnostics.ofClusters(
            labeling.nodes(), tree(), unprunedTree, settings().overriddenBy(journal.settings())));
    Optional<Noise> noise =
        plan.marksNoise() ? Optional.of(fit.noiseRule().find(labeling)) : Optional.empty();
    return new Staged<>(new Labels(labeling, noise), journal);
  }

  @Override
  public LevelSetTree tree() {
    return pruned.value();
  }

  @Override
  public LevelSetTree unprunedTree() {
    return unprunedTree;
  }

  @Override
  public Clustering clustering() {
    return labeled.get().value().clustering();
  }

  @Override
  public List<ClusterSummary> clusterSummaries() {
    return Summary.of(clustering());
  }

  @Override
  public Dataset data() {
    return fit.data();
  }

  @Override
  public Dataset transformedData() {
    return fit.preparation().training();
  }

  @Override
  public Optional<Points> layout() {
    return fit.embedding().map(Embedding::layout);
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
    for (Journal journal : journals()) {
      settings = settings.overriddenBy(journal.settings());
    }
    return fit.k() < 2 ? settings : settings.withK(fit.k());
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Journal journal : journals()) {
      warnings.addAll(journal.warnings());
    }
    return List.copyOf(warnings);
  }

  private List<Journal> journals() {
    return labeled.isKnown()
        ? List.of(fit.journal, pruned.journal(), labeled.get().journal())
        : List.of(fit.journal, pruned.journal());
  }

  @Override
  public Clustering predict(Dataset rows) {
    boolean labelsBackground =
        !settings().get(Kind.BACKGROUND).get(0).name().equals(NoBackground.NAME);
    Labels labels = labeled.get().value();
    return Prediction.of(rows, fit, labels.assigned(), labels.noise(), labelsBackground);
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
    if (changes.k().isPresent() && plan.with(changes).k(unprunedTree.rowCount(), 0) != fit.k()) {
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
    return "model of " + tree().rowCount() + " rows: " + settings();
  }
}
