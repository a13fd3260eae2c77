package org.debacl.core.shared;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.UnitBall;
import org.debacl.core.automatic.AutomaticEmbedding;
import org.debacl.core.automatic.AutomaticPlan;
import org.debacl.core.component.background.Climb;
import org.debacl.core.component.background.NoBackground;
import org.debacl.core.component.estimator.Multiscale;
import org.debacl.core.component.labeler.ExcessOfMass;
import org.debacl.core.component.ordering.KnnDensity;
import org.debacl.core.component.pruner.ContrastPruner;
import org.debacl.core.component.transform.NeighborEmbedding;
import org.debacl.core.plan.Plan;
import org.debacl.core.registry.Step;

/** A pipeline that has been found fit to run distributed. Making one starts no job. */
public final class DistributedPlan {
  /** A plugin does not declare this, and is stopped by the tree when it asks for a row. */
  private static final Set<String> READ_ROWS = Set.of(ContrastPruner.NAME, ExcessOfMass.NAME);

  final Plan plan;
  private final Pipeline pipeline;

  /**
   * Checks a pipeline. One that asks for the embedding runs on a sample, and may have any
   * component.
   *
   * @throws InvalidSettingException naming the first component that cannot run distributed
   */
  public DistributedPlan(Pipeline pipeline) {
    this.pipeline = pipeline;
    plan = Plan.of(pipeline);
    if (embeds(plan.settings())) {
      return;
    }
    for (Step step : plan.steps(Kind.TRANSFORM)) {
      oneOf(List.of(step), RowEmbedding.TRANSFORMS.keySet());
    }
    oneOf(plan.steps(Kind.METRIC), RowEmbedding.METRICS.keySet());
    oneOf(plan.steps(Kind.ESTIMATOR), Set.of("geometric", Multiscale.NAME));
    if (!isMultiscale()) {
      graph();
      unitBall(2);
    } else if (plan.sets(Kind.ORDERING)) {
      throw refusal(
          plan.steps(Kind.ORDERING).get(0), "The estimator defines its own heights. Leave it out");
    } else if (plan.sets(Kind.GRAPH)) {
      oneOf(plan.steps(Kind.GRAPH), Set.of("distinct-knn"));
    }
    oneOf(plan.steps(Kind.BACKGROUND), Set.of(Climb.NAME, NoBackground.NAME));
    for (Step step :
        Stream.concat(plan.steps(Kind.PRUNER).stream(), plan.steps(Kind.LABELER).stream())
            .toList()) {
      if (READ_ROWS.contains(step.complete().name())) {
        throw refusal(step, "It reads single rows. Choose one that needs only the tree's nodes");
      }
    }
  }

  /** Returns whether settings have the neighbor embedding. */
  public static boolean embeds(Settings settings) {
    return settings.get(Kind.TRANSFORM).stream()
        .anyMatch(spec -> spec.name().equals(NeighborEmbedding.NAME));
  }

  /**
   * Returns whether a local fit would consider embedding these rows. Only a sample can tell if it
   * would.
   */
  public boolean mayEmbed(InputRows input) {
    return embeds(plan.settings())
        || (!plan.settings().pinsData()
            && AutomaticEmbedding.hasManyColumns(
                input.rowCount(),
                input.columns().columnCount(),
                AutomaticPlan.metricOf(plan, input.columns())));
  }

  /** Fits a sample in this process. */
  public Model fit(Points sample) {
    return pipeline.fit(sample);
  }

  public boolean isMultiscale() {
    return AutomaticPlan.isMultiscale(plan);
  }

  public boolean marksNoise() {
    return plan.marksNoise();
  }

  public boolean climbs() {
    return plan.steps(Kind.BACKGROUND).get(0).complete().name().equals(Climb.NAME);
  }

  /** Returns the graph of the geometric tree. */
  public GraphRule graph() {
    return ruleOf(oneOf(plan.steps(Kind.GRAPH), Set.of("knn", "mutual-knn", "epsilon")));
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

  private Optional<UnitBall> ballOfMetric(int columnCount) {
    return new RowEmbedding(
            List.of(), plan.steps(Kind.METRIC).get(0).complete().toString(), columnCount)
        .geometry()
        .unitBall();
  }

  /** Returns the ordering of the geometric tree. */
  ComponentSpec ordering() {
    return oneOf(
        plan.steps(Kind.ORDERING, false, ballOfMetric(2).isPresent()),
        Set.of("knn-density", "pseudo-density"));
  }

  UnitBall unitBall(int columnCount) {
    String dimension =
        ordering().name().equals("pseudo-density") ? "1" : ordering().arguments().get("dimension");
    return dimension != null
        ? UnitBall.euclidean(Integer.parseInt(dimension))
        : ballOfMetric(columnCount).orElseThrow(KnnDensity::noVolumes);
  }
}
