package org.debacl;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.debacl.api.Execution;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.BackgroundClassifier;
import org.debacl.api.spi.Grid;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.OrderingFunction;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.SimilarityGraph;
import org.debacl.api.spi.Transform;
import org.debacl.api.spi.TreeEstimator;
import org.debacl.core.model.PlannedPipeline;
import org.debacl.core.plan.Plan;
import org.debacl.core.registry.Step;

/**
 * Gathers the settings of a {@link Pipeline}. A component is given by name, in the form {@code
 * name:key=value,key=value}, or as an object or lambda. A later call replaces what an earlier one
 * set for the same kind. Not safe for use by several threads.
 */
public final class PipelineBuilder {
  private Settings settings = Settings.automatic();
  private final Map<Kind, List<Object>> objects = new EnumMap<>(Kind.class);
  private Execution execution = Execution.defaults();
  private OptionalInt threads = OptionalInt.empty();
  private Components components = Components.installed();

  PipelineBuilder() {}

  /** Sets the number of neighbors, counting the row itself; below 1, a share of the rows. */
  public PipelineBuilder k(double neighbors) {
    settings = settings.withK(neighbors);
    return this;
  }

  /** Prunes nodes smaller than this, as {@code pruner("size-merge:gamma=" + size)} does. */
  public PipelineBuilder gamma(double size) {
    return settings(
        Settings.automatic()
            .with(Kind.PRUNER, List.of(ComponentSpec.of("size-merge").with("gamma", size))));
  }

  /**
   * Sets all that gives DBSCAN's core points and clusters, with -1 for its noise. It needs the
   * module {@code debacl-cd}.
   *
   * @param eps the greatest distance between neighbors
   * @param minSamples how many rows a core point has within it, counting itself
   */
  public PipelineBuilder dbscan(double eps, int minSamples) {
    if (!(eps >= 0 && eps <= Double.MAX_VALUE) || minSamples < 1) {
      throw new InvalidSettingException(
          "eps is %s and min-samples is %s. Give a distance from 0, and a number of rows from 1."
              .formatted(eps, minSamples));
    }
    String distance = Double.toString(eps);
    pruner("none").background("border-points:eps=" + distance);
    // Where every row is a core point, the clusters are the pieces of the graph.
    return minSamples == 1
        ? k(2).graph("epsilon:epsilon=" + distance).labeler("upper-set:threshold=0")
        : k(minSamples).estimator("cd:alpha=1").labeler("core-points:eps=" + distance);
  }

  /**
   * Sets all that comes closest to HDBSCAN, with -1 for its noise. It needs the module {@code
   * debacl-cd}.
   *
   * @param minSamples how many rows each density is measured on, counting the row itself
   */
  public PipelineBuilder hdbscan(int minClusterSize, int minSamples) {
    if (minClusterSize < 2 || minSamples < 1) {
      throw new InvalidSettingException(
          "min-cluster-size is %s and min-samples is %s. Give at least 2 and 1."
              .formatted(minClusterSize, minSamples));
    }
    return k(Math.max(2, minSamples))
        .estimator("cd:alpha=1")
        .gamma(minClusterSize)
        .labeler("excess-of-mass:root=avoid")
        .background("none");
  }

  /**
   * Says whether rows that belong to no cluster get the cluster -1; see {@link Settings#withNoise}.
   */
  public PipelineBuilder noise(boolean isMarked) {
    settings = settings.withNoise(isMarked);
    return this;
  }

  /** Sets whatever these settings set, and keeps the rest. */
  public PipelineBuilder settings(Settings changes) {
    settings = settings.overriddenBy(changes);
    objects.keySet().removeIf(kind -> !changes.get(kind).isEmpty());
    return this;
  }

  /** Names the transforms, which run in turn, such as {@code standardize}. */
  public PipelineBuilder transform(String... specs) {
    return settings(Settings.automatic().with(Kind.TRANSFORM, specs));
  }

  /** Uses the caller's transforms, which run in turn. */
  public PipelineBuilder transform(Transform... transforms) {
    return use(Kind.TRANSFORM, List.of(transforms));
  }

  /** Names the metric, such as {@code manhattan}. */
  public PipelineBuilder metric(String spec) {
    return settings(Settings.automatic().with(Kind.METRIC, spec));
  }

  /** Uses the caller's metric. */
  public PipelineBuilder metric(Metric metric) {
    return use(Kind.METRIC, List.of(metric));
  }

  /** Names the similarity graph, such as {@code mutual-knn}. */
  public PipelineBuilder graph(String spec) {
    return settings(Settings.automatic().with(Kind.GRAPH, spec));
  }

  /** Uses the caller's similarity graph. */
  public PipelineBuilder graph(SimilarityGraph graph) {
    return use(Kind.GRAPH, List.of(graph));
  }

  /** Names the ordering function, such as {@code kde:bandwidth=0.2}. */
  public PipelineBuilder ordering(String spec) {
    return settings(Settings.automatic().with(Kind.ORDERING, spec));
  }

  /** Uses the caller's ordering function. */
  public PipelineBuilder ordering(OrderingFunction ordering) {
    return use(Kind.ORDERING, List.of(ordering));
  }

  /** Names the tree estimator, such as {@code cd:alpha=1.4}. */
  public PipelineBuilder estimator(String spec) {
    return settings(Settings.automatic().with(Kind.ESTIMATOR, spec));
  }

  /** Uses the caller's tree estimator. */
  public PipelineBuilder estimator(TreeEstimator estimator) {
    return use(Kind.ESTIMATOR, List.of(estimator));
  }

  /** Names the grid, such as {@code mass:levels=100}. */
  public PipelineBuilder grid(String spec) {
    return settings(Settings.automatic().with(Kind.GRID, spec));
  }

  /** Uses the caller's grid. */
  public PipelineBuilder grid(Grid grid) {
    return use(Kind.GRID, List.of(grid));
  }

  /** Names the pruners, which run in turn, such as {@code size-merge:gamma=20}. */
  public PipelineBuilder pruner(String... specs) {
    return settings(Settings.automatic().with(Kind.PRUNER, specs));
  }

  /** Uses the caller's pruners, which run in turn. */
  public PipelineBuilder pruner(Pruner... pruners) {
    return pruners.length == 0 ? pruner("none") : use(Kind.PRUNER, List.of(pruners));
  }

  /** Names the labeler, such as {@code first-k:k=3}. */
  public PipelineBuilder labeler(String spec) {
    return settings(Settings.automatic().with(Kind.LABELER, spec));
  }

  /** Uses the caller's labeler. */
  public PipelineBuilder labeler(Labeler labeler) {
    return use(Kind.LABELER, List.of(labeler));
  }

  /** Names the background classifier, such as {@code none}. */
  public PipelineBuilder background(String spec) {
    return settings(Settings.automatic().with(Kind.BACKGROUND, spec));
  }

  /** Uses the caller's background classifier. */
  public PipelineBuilder background(BackgroundClassifier background) {
    return use(Kind.BACKGROUND, List.of(background));
  }

  /** Uses at most this many threads, whatever the execution says; by default, one for each core. */
  public PipelineBuilder threads(int count) {
    threads = OptionalInt.of(execution.withThreads(count).threads());
    return this;
  }

  /** Sets the threads, executor and progress listener. */
  public PipelineBuilder execution(Execution where) {
    execution = Objects.requireNonNull(where);
    return this;
  }

  /** Sets where names are looked up; by default, {@link Components#installed}. */
  public PipelineBuilder components(Components available) {
    components = Objects.requireNonNull(available);
    return this;
  }

  /**
   * Returns the pipeline.
   *
   * @throws InvalidSettingException if a component or parameter is unknown or out of range
   */
  public Pipeline build() {
    Execution where = execution.withThreads(threads.orElse(execution.threads()));
    Plan plan = Plan.automatic(components.registry, where).with(settings);
    for (Map.Entry<Kind, List<Object>> own : objects.entrySet()) {
      plan =
          plan.with(
              own.getKey(),
              own.getValue().stream().map(object -> Step.custom(own.getKey(), object)).toList());
    }
    return new PlannedPipeline(plan);
  }

  private PipelineBuilder use(Kind kind, List<?> own) {
    objects.put(kind, List.copyOf(own));
    return this;
  }
}
