package org.debacl.core.shared;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Parts;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.Selection;
import org.debacl.api.spi.Transform;
import org.debacl.api.spi.TreeEstimator;
import org.debacl.api.tree.HeightRanks;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.automatic.AutomaticPlan;
import org.debacl.core.automatic.Diagnostics;
import org.debacl.core.component.estimator.Multiscale;
import org.debacl.core.component.pruner.PersistencePruner;
import org.debacl.core.component.transform.ColumnTransform;
import org.debacl.core.neighbors.KnnLevels;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.plan.FitSource;
import org.debacl.core.plan.Plan;
import org.debacl.core.plan.StepReports;
import org.debacl.core.plan.StepRunner;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.registry.Step;
import org.debacl.core.scale.NoiseLimit;
import org.debacl.core.scale.NoiseLimits;
import org.debacl.core.scale.Precision;
import org.debacl.core.scale.ScaleLadder;
import org.debacl.core.scale.ScaledDensity;

/** The steps of one distributed fit that the driver directs, and what they report. */
public final class DriverSteps {
  private final DistributedPlan checked;
  private final Plan plan;
  private final int k;
  private final StepReports reports = new StepReports();
  private final StepRunner runner;
  private final InputRows transformed;
  private final RowEmbedding embedding;
  private Lazy<Double> dimension = new Lazy<>(() -> 1.0);
  private Optional<Precision> precision = Optional.empty();

  private final class Source implements FitSource {
    @Override
    public int k() {
      return k;
    }

    @Override
    public double intrinsicDimension() {
      return dimension.get();
    }

    @Override
    public Precision precision() {
      return PersistencePruner.precisionIn(plan.settings().get(Kind.PRUNER))
          .or(() -> precision)
          .orElseGet(FitSource.super::precision);
    }
  }

  /** Makes the choices that depend on the columns, and fits the transforms and the metric. */
  public DriverSteps(DistributedPlan checked, InputRows input) {
    this.checked = checked;
    int columnCount = input.columns().columnCount();
    plan =
        AutomaticPlan.of(
            checked.plan,
            input.batches(),
            input.columns(),
            input.observationCount(),
            input.isWeighted());
    k = plan.k(input.rowCount(), input.totalWeight(), columnCount);
    if (!checked.isMultiscale()) {
      SiteNeighbors.requireWeight(k, input.totalWeight());
    }
    runner = new StepRunner(new Source(), reports, plan);
    runner.run(
        plan.steps(Kind.METRIC).get(0),
        Metric.class,
        (metric, context) -> metric.fit(input.columns(), context));
    for (Step step : plan.steps(Kind.TRANSFORM)) {
      Parts<Points> rows = input.after(RowEmbedding.of(reports.settings(), columnCount)).batches();
      runner.run(
          step,
          Transform.class,
          (transform, context) ->
              ((ColumnTransform) transform).learner().fit(rows, columnCount, context));
    }
    embedding = RowEmbedding.of(reports.settings(), columnCount);
    transformed = input.after(embedding);
  }

  public RowEmbedding embedding() {
    return embedding;
  }

  /** Returns the number of neighbors: distinct ones for {@code multiscale}, and else a weight. */
  public int k() {
    return k;
  }

  /** Returns whether weights add to the density, as mere repeats need not. */
  public boolean countsWeights() {
    return checked.isMultiscale()
        ? !Multiscale.discountsCopies(plan.settings().get(Kind.ESTIMATOR).get(0))
        : transformed.isWeighted();
  }

  /**
   * Warns of transforms that the settings keep from being applied. The rows must have been checked.
   */
  public void checkColumns() {
    if (checked.plan.settings().pinsData()) {
      reports.warn(
          Diagnostics.ofData(
              transformed.sample(),
              Optional.of(transformed.batches()),
              settings(),
              plan.execution()));
    }
  }

  public void warn(String message) {
    reports.warn(List.of(message));
  }

  /** Says how to estimate the intrinsic dimension, if a step should need it. */
  public void setDimension(Supplier<Double> estimate) {
    dimension = new Lazy<>(estimate);
  }

  /** Returns the levels of the geometric tree. */
  public LevelMap levelMap() {
    return KnnLevels.of(k, transformed.totalWeight(), checked.unitBall(embedding.columnCount()));
  }

  /** Returns the cuts of the plan's grid, or none if it has no grid. */
  public double[] cuts(HeightRanks ranks, LevelMap levelMap) {
    return plan.sets(Kind.GRID) ? runner.cuts(ranks, levelMap) : new double[0];
  }

  /** Runs the estimator {@code multiscale}. */
  public RegionDensity density(RegionWork work) {
    RegionSites sites = sitesOf(work, k);
    Step step = plan.steps(Kind.ESTIMATOR).get(0);
    Multiscale.Estimator estimator = step.component(Multiscale.Estimator.class);
    // Outside the runner, which would blame the component for a failure of Spark.
    ScaledDensity density = estimator.densityOf(sites);
    runner.run(
        step,
        TreeEstimator.class,
        (same, context) -> {
          estimator.report(density, context);
          return density;
        });
    precision = Optional.of(density.precision());
    return new RegionDensity(sites, density);
  }

  private RegionSites sitesOf(RegionWork work, long neighbors) {
    return new RegionSites(
        work, neighbors, transformed.observationCount(), Optional.of(transformed));
  }

  public LevelSetTree prune(LevelSetTree unpruned) {
    LevelSetTree tree = runner.prune(unpruned);
    reports.warn(Diagnostics.ofTree(tree, settings()));
    return tree;
  }

  /** Runs the labeler. Its nodes are not yet {@link Foreground#numbered}. */
  public Selection select(LevelSetTree tree) {
    return runner.select(tree);
  }

  /** Warns of doubtful clusters. */
  public void checkClusters(Selection clusters, LevelSetTree tree, LevelSetTree unpruned) {
    reports.warn(Diagnostics.ofClusters(clusters.nodes(), tree, unpruned, settings()));
  }

  /** The rules with the clusters' limits, and for each site whether it is beyond its own. */
  public record Noise(RowRules rules, Parts<boolean[]> sites) {}

  /**
   * Finds the noise.
   *
   * @param foreground each site's cluster before the background was classified
   */
  public Noise findNoise(
      RegionWork work,
      RowRules rules,
      Parts<double[]> heights,
      Parts<int[]> foreground,
      Parts<int[]> clusters,
      int clusterCount) {
    Parts<NoiseLimits.Labels> labels =
        heights
            .with(foreground)
            .zip(
                clusters,
                (both, own) ->
                    new NoiseLimits.Labels(
                        own,
                        where(own.length, site -> both.second()[site] >= 0),
                        where(own.length, site -> both.first()[site] == 0)));
    NoiseLimits.Found found =
        NoiseLimits.of(
            sitesOf(work, Math.min(ScaleLadder.NEIGHBORS, transformed.observationCount())),
            countsWeights(),
            labels,
            clusterCount);
    List<NoiseLimit> limits = found.limits();
    return new Noise(
        new RowRules(rules.density, found.measure(), limits),
        found
            .radii()
            .zip(
                clusters,
                (radii, own) -> {
                  boolean[] isNoise = new boolean[own.length];
                  for (int site = 0; site < own.length; site++) {
                    isNoise[site] = own[site] >= 0 && radii[site] > limits.get(own[site]).radius();
                  }
                  return isNoise;
                }));
  }

  private static BitSet where(int count, IntPredicate test) {
    BitSet sites = new BitSet();
    IntStream.range(0, count).filter(test).forEach(sites::set);
    return sites;
  }

  /** Returns the settings with the automatic choices so far written out. */
  public Settings settings() {
    Settings known = plan.settings();
    for (Kind kind : List.of(Kind.GRAPH, Kind.ESTIMATOR, Kind.LABELER, Kind.BACKGROUND)) {
      known = known.with(kind, List.of(plan.steps(kind).get(0).complete()));
    }
    known = checked.isMultiscale() ? known : known.with(Kind.ORDERING, List.of(checked.ordering()));
    known = known.overriddenBy(reports.settings());
    return k < 2 ? known : known.withK(k);
  }

  public List<String> warnings() {
    return reports.warnings();
  }
}
