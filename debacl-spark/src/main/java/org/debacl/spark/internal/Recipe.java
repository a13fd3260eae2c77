package org.debacl.spark.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.UnitBall;
import org.debacl.api.tree.LevelMap;
import org.debacl.core.component.background.NoBackground;
import org.debacl.core.component.ordering.KnnDensity;
import org.debacl.core.fit.Journal;
import org.debacl.core.fit.Plan;
import org.debacl.core.fit.PlannedPipeline;
import org.debacl.core.neighbors.KnnLevels;
import org.debacl.core.registry.Step;

/** A pipeline that has been found fit to run distributed. Making one starts no job. */
public final class Recipe {
  final Plan plan;
  final String metric;
  final GraphRule graph;
  final boolean climbs;
  private final ComponentSpec ordering;
  private final Settings settings;

  /**
   * Checks a pipeline.
   *
   * @throws InvalidSettingException naming the first component that cannot run distributed
   */
  public Recipe(Pipeline pipeline) {
    plan = PlannedPipeline.planOf(pipeline);
    if (plan.marksNoise()) {
      throw new InvalidSettingException(
          "--noise cannot run on Spark. Leave it out, or fit on one machine.");
    }
    List<Step> transforms = plan.steps(Kind.TRANSFORM);
    if (!transforms.isEmpty()) {
      throw refusal(
          transforms.get(0), "Transform the columns beforehand, as with Spark's StandardScaler");
    }
    ComponentSpec measure = oneOf(plan.steps(Kind.METRIC), Ruler.METRICS.keySet());
    metric = measure.toString();
    ComponentSpec estimator = oneOf(plan.steps(Kind.ESTIMATOR), Set.of("geometric"));
    ComponentSpec edges = oneOf(plan.steps(Kind.GRAPH), Set.of("knn", "mutual-knn", "epsilon"));
    graph = ruleOf(edges);
    boolean hasVolumes = Ruler.embedding(metric, 2).unitBall().isPresent();
    ordering =
        oneOf(
            plan.steps(Kind.ORDERING, false, hasVolumes), Set.of("knn-density", "pseudo-density"));
    unitBall(2);
    ComponentSpec background =
        oneOf(plan.steps(Kind.BACKGROUND), Set.of("climb", NoBackground.NAME));
    climbs = !background.name().equals(NoBackground.NAME);
    for (Kind kind : List.of(Kind.PRUNER, Kind.LABELER)) {
      for (Step step : plan.steps(kind)) {
        if (Trial.needsRows(plan, step)) {
          throw refusal(step, "It reads single rows. Choose one that needs only the tree's nodes");
        }
      }
    }
    settings =
        Settings.automatic()
            .with(Kind.METRIC, List.of(measure))
            .with(Kind.GRAPH, List.of(edges))
            .with(Kind.ORDERING, List.of(ordering))
            .with(Kind.ESTIMATOR, List.of(estimator))
            .with(Kind.LABELER, List.of(plan.steps(Kind.LABELER).get(0).given()))
            .with(Kind.BACKGROUND, List.of(background));
  }

  private static ComponentSpec oneOf(List<Step> steps, Set<String> names) {
    Step step = steps.get(0);
    if (!names.contains(step.complete().name())) {
      throw refusal(step, "Use " + names.stream().sorted().collect(Collectors.joining(" or ")));
    }
    return step.complete();
  }

  private GraphRule ruleOf(ComponentSpec edges) {
    String epsilon = edges.arguments().get("epsilon");
    if (epsilon == null && edges.name().equals("epsilon")) {
      throw refusal(
          plan.steps(Kind.GRAPH).get(0), "Give the distance outright, as epsilon:epsilon=D");
    }
    return new GraphRule(
        edges.name().equals("mutual-knn"),
        epsilon == null ? Double.NaN : Double.parseDouble(epsilon));
  }

  private static InvalidSettingException refusal(Step step, String remedy) {
    return new InvalidSettingException(
        "The "
            + step.kind()
            + " '"
            + step.given()
            + "' cannot run on Spark. "
            + remedy
            + ", or fit on one machine.");
  }

  private UnitBall unitBall(int columnCount) {
    String dimension =
        ordering.name().equals("pseudo-density") ? "1" : ordering.arguments().get("dimension");
    if (dimension != null) {
      return UnitBall.euclidean(Integer.parseInt(dimension));
    }
    return Ruler.embedding(metric, columnCount).unitBall().orElseThrow(KnnDensity::noVolumes);
  }

  LevelMap levelMap(Atlas atlas) {
    return KnnLevels.of(atlas.k(), atlas.rowCount(), unitBall(atlas.ruler().columnCount));
  }

  /** Returns the settings with the choices that steps have reported so far written out. */
  Settings resolved(int k, Journal journal) {
    Settings known = settings.overriddenBy(journal.settings());
    return k < 2 ? known : known.withK(k);
  }
}
