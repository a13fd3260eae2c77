package org.debacl.core.shared;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.UnitBall;
import org.debacl.core.component.background.NoBackground;
import org.debacl.core.component.labeler.ExcessOfMass;
import org.debacl.core.component.ordering.KnnDensity;
import org.debacl.core.component.pruner.ContrastPruner;
import org.debacl.core.plan.Plan;
import org.debacl.core.registry.Step;

/** A pipeline that has been found fit to run distributed. Making one starts no job. */
public final class DistributedPlan {
  /** A plugin does not declare this, and is stopped by the tree when it asks for a row. */
  private static final Set<String> READ_ROWS = Set.of(ContrastPruner.NAME, ExcessOfMass.NAME);

  final Plan plan;
  final Settings settings;
  public final String metric;
  public final GraphRule graph;
  public final boolean climbs;
  private final ComponentSpec ordering;

  /**
   * Checks a pipeline.
   *
   * @throws InvalidSettingException naming the first component that cannot run distributed
   */
  public DistributedPlan(Pipeline pipeline) {
    plan = Plan.of(pipeline);
    if (plan.marksNoise()) {
      throw new InvalidSettingException(
          "--noise cannot run on Spark. Leave it out, or fit on one machine.");
    }
    List<Step> transforms = plan.steps(Kind.TRANSFORM);
    if (!transforms.isEmpty()) {
      throw refusal(
          transforms.get(0), "Transform the columns beforehand, as with Spark's StandardScaler");
    }
    ComponentSpec measure = oneOf(plan.steps(Kind.METRIC), ScaledMetric.PROVIDERS.keySet());
    metric = measure.toString();
    ComponentSpec estimator = oneOf(plan.steps(Kind.ESTIMATOR), Set.of("geometric"));
    ComponentSpec edges = oneOf(plan.steps(Kind.GRAPH), Set.of("knn", "mutual-knn", "epsilon"));
    graph = ruleOf(edges);
    boolean hasVolumes = ScaledMetric.embedding(metric, 2).unitBall().isPresent();
    ordering =
        oneOf(
            plan.steps(Kind.ORDERING, false, hasVolumes), Set.of("knn-density", "pseudo-density"));
    unitBall(2);
    ComponentSpec background =
        oneOf(plan.steps(Kind.BACKGROUND), Set.of("climb", NoBackground.NAME));
    climbs = !background.name().equals(NoBackground.NAME);
    Step labeler = plan.steps(Kind.LABELER).get(0);
    for (Step step : Stream.concat(plan.steps(Kind.PRUNER).stream(), Stream.of(labeler)).toList()) {
      if (READ_ROWS.contains(step.complete().name())) {
        throw refusal(step, "It reads single rows. Choose one that needs only the tree's nodes");
      }
    }
    settings =
        Settings.automatic()
            .with(Kind.METRIC, List.of(measure))
            .with(Kind.GRAPH, List.of(edges))
            .with(Kind.ORDERING, List.of(ordering))
            .with(Kind.ESTIMATOR, List.of(estimator))
            .with(Kind.LABELER, List.of(labeler.given()))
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

  UnitBall unitBall(int columnCount) {
    String dimension =
        ordering.name().equals("pseudo-density") ? "1" : ordering.arguments().get("dimension");
    if (dimension != null) {
      return UnitBall.euclidean(Integer.parseInt(dimension));
    }
    return ScaledMetric.embedding(metric, columnCount)
        .unitBall()
        .orElseThrow(KnnDensity::noVolumes);
  }

  /** Returns the number of neighbors for data of this shape. */
  public int k(long rowCount, int columnCount) {
    return plan.k(rowCount, (double) rowCount, columnCount);
  }
}
