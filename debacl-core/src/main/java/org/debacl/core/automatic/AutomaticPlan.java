package org.debacl.core.automatic;

import java.util.List;
import java.util.Optional;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Parts;
import org.debacl.api.internal.Weights;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.core.component.estimator.Multiscale;
import org.debacl.core.component.pruner.PersistencePruner;
import org.debacl.core.component.transform.NeighborEmbedding;
import org.debacl.core.neighbors.GivenNeighbors;
import org.debacl.core.plan.Defaults;
import org.debacl.core.plan.Plan;
import org.debacl.core.scale.ScaleLadder;
import org.debacl.core.tree.Observations;

/**
 * Writes into a plan the choices that depend on the data or on the other settings. What is still
 * unset afterwards comes from {@link Defaults}. docs/defaults.md gives the reasons.
 */
public final class AutomaticPlan {
  private AutomaticPlan() {}

  /** Returns the plan with which to fit these rows. */
  public static Plan of(Plan given, Dataset data) {
    return of(given, data, Optional.empty());
  }

  /** As the other {@code of}. Lists of neighbors describe the columns as they are, and limit k. */
  public static Plan of(Plan asked, Dataset data, Optional<GivenNeighbors> lists) {
    Plan given = data instanceof Curves curves ? AutomaticCurves.withMetric(asked, curves) : asked;
    if (given.uses(Kind.TRANSFORM, NeighborEmbedding.NAME)) {
      return AutomaticEmbedding.complete(given, data.rowCount());
    }
    boolean takesColumns = given.settings().pinsData() || lists.isPresent();
    long mostNeighbors =
        Math.min(
            lists.map(GivenNeighbors::usualCount).orElse(Integer.MAX_VALUE),
            Observations.in(Weights.of(data)));
    return complete(
        given,
        takesColumns ? List.of() : AutomaticTransforms.of(data, metricOf(given, data)),
        mostNeighbors,
        data.isWeighted());
  }

  /** Returns the plan for points in parts, which will not be embedded, given a sample of them. */
  public static Plan of(
      Plan given, Parts<Points> rows, Points sample, long observationCount, boolean isWeighted) {
    return complete(
        given,
        given.settings().pinsData()
            ? List.of()
            : AutomaticTransforms.of(sample, Optional.of(rows), metricOf(given, sample)),
        observationCount,
        isWeighted);
  }

  private static Plan complete(
      Plan given, List<AutomaticTransforms.Advice> advice, long mostNeighbors, boolean isWeighted) {
    Settings chosen =
        Settings.automatic()
            .with(
                Kind.TRANSFORM,
                advice.stream().map(AutomaticTransforms.Advice::transform).toList());
    if (isMultiscale(given)) {
      int k = (int) Math.min(ScaleLadder.NEIGHBORS, mostNeighbors);
      chosen =
          (k < 2 ? chosen : chosen.withK(k))
              .with(Kind.ESTIMATOR, List.of(Multiscale.forRows(isWeighted)));
    }
    if (isMultiscale(given) || takesKFromLadder(given)) {
      chosen = chosen.with(Kind.GRAPH, "distinct-knn").with(Kind.PRUNER, PersistencePruner.NAME);
    }
    return given.withDefaults(chosen);
  }

  public static ComponentSpec metricOf(Plan plan, Dataset data) {
    return plan.steps(Kind.METRIC, data instanceof Curves, false).get(0).given();
  }

  /**
   * Returns whether the estimator is {@code multiscale}, or will be unless the rows are embedded.
   */
  public static boolean isMultiscale(Plan plan) {
    return plan.uses(Kind.ESTIMATOR, Multiscale.NAME)
        || (plan.settings().k().isEmpty()
            && List.of(Kind.GRAPH, Kind.ORDERING, Kind.ESTIMATOR).stream().noneMatch(plan::sets));
  }

  /** Returns whether k is left open for a density that has only one scale. */
  public static boolean takesKFromLadder(Plan plan) {
    return plan.settings().k().isEmpty()
        && (plan.uses(Kind.ESTIMATOR, "cd") || plan.uses(Kind.ORDERING, "kde"));
  }
}
