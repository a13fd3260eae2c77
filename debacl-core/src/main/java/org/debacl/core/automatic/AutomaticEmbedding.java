package org.debacl.core.automatic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.core.component.estimator.GeometricWard;
import org.debacl.core.component.pruner.ContrastPruner;
import org.debacl.core.component.transform.NeighborEmbedding;
import org.debacl.core.embedding.SampledDimension;
import org.debacl.core.plan.FitSource;
import org.debacl.core.plan.Plan;
import org.debacl.core.registry.Step;

/** When rows are embedded unasked, and what then follows. docs/embeddings.md gives the reasons. */
public final class AutomaticEmbedding {
  private static final int LEAST_COLUMNS = 11;
  private static final int LEAST_ROWS = 200;
  private static final double LEAST_DIMENSION = 3.5;
  private static final double K_PER_LOG_ROW_COUNT = 2;
  private static final int GREATEST_K = 18;
  private static final String METRIC = "metric";
  private static final String COSINE = "cosine";
  private static final String EUCLIDEAN = "euclidean";

  private AutomaticEmbedding() {}

  /** Returns whether an embedding is worth trying on these rows. */
  public static boolean suits(Dataset rows, ComponentSpec metric, Execution where) {
    return hasManyColumns(rows, metric)
        && SampledDimension.of((Points) rows, isCosine(metric), where) >= LEAST_DIMENSION;
  }

  /**
   * As {@link #suits}, but by the neighbors among all rows, where noise shows that a sample hides.
   */
  public static boolean fillsManyDimensions(Dataset rows, ComponentSpec metric, FitSource fit) {
    return hasManyColumns(rows, metric) && fit.intrinsicDimension() >= LEAST_DIMENSION;
  }

  /**
   * Returns whether there are the rows and columns for an embedding, under a metric that it knows.
   */
  public static boolean hasManyColumns(long rowCount, int columnCount, ComponentSpec metric) {
    return columnCount >= LEAST_COLUMNS
        && rowCount >= LEAST_ROWS
        && (isCosine(metric) || metric.name().equals(EUCLIDEAN));
  }

  private static boolean hasManyColumns(Dataset rows, ComponentSpec metric) {
    return rows instanceof Points points
        && hasManyColumns(points.rowCount(), points.columnCount(), metric);
  }

  public static boolean isCosine(ComponentSpec metric) {
    return metric.name().equals(COSINE);
  }

  /** Returns a plan that has an embedding, with the choices that suit one where it leaves any. */
  static Plan complete(Plan given, int rowCount) {
    Settings chosen = Settings.automatic();
    if (!given.sets(Kind.ORDERING)) {
      chosen = chosen.with(Kind.PRUNER, ContrastPruner.NAME);
      if (!given.sets(Kind.ESTIMATOR) || given.uses(Kind.ESTIMATOR, GeometricWard.NAME)) {
        chosen = chosen.with(Kind.ESTIMATOR, GeometricWard.NAME).with(Kind.GRAPH, "distinct-knn");
      }
    }
    double wanted = Math.ceil(K_PER_LOG_ROW_COUNT * StrictMath.log(rowCount));
    int k = (int) Math.min(wanted, Math.min(GREATEST_K, rowCount));
    return withCosineInside(given).withDefaults(k < 2 ? chosen : chosen.withK(k));
  }

  /** The metric cosine is meant for the rows as given: angles in a layout say nothing. */
  private static Plan withCosineInside(Plan plan) {
    List<Step> steps = new ArrayList<>(plan.steps(Kind.TRANSFORM));
    int at =
        IntStream.range(0, steps.size())
            .filter(i -> steps.get(i).given().name().equals(NeighborEmbedding.NAME))
            .findFirst()
            .orElseThrow();
    ComponentSpec embedding = steps.get(at).given();
    if (!plan.uses(Kind.METRIC, COSINE)
        || !embedding.arguments().getOrDefault(METRIC, COSINE).equals(COSINE)) {
      return plan;
    }
    steps.set(at, Step.named(Kind.TRANSFORM, embedding.with(METRIC, COSINE), plan.registry()));
    return plan.with(Kind.TRANSFORM, steps).with(Settings.automatic().with(Kind.METRIC, EUCLIDEAN));
  }

  /** Returns whether a metric is the one that went inside the embedding of these settings. */
  public static boolean hasInside(Settings resolved, List<ComponentSpec> metric) {
    return metric.equals(List.of(ComponentSpec.of(COSINE)))
        && resolved.get(Kind.TRANSFORM).stream()
            .filter(spec -> spec.name().equals(NeighborEmbedding.NAME))
            .anyMatch(spec -> COSINE.equals(spec.arguments().get(METRIC)));
  }
}
