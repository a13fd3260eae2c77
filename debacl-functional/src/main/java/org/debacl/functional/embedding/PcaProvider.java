package org.debacl.functional.embedding;

import org.debacl.api.internal.Weights;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;
import org.debacl.functional.CurveSource;

/** Provides {@code pca}, Ferraty and Vieu's semimetric on functional principal components. */
public final class PcaProvider implements MetricProvider {
  private static final Parameter<Integer> COMPONENTS =
      Parameter.integer("components", "The number of principal components.")
          .atLeast(1)
          .withDefault(3);

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "pca",
        "The distance between the first principal scores of curves on a common grid.",
        COMPONENTS,
        CurveSource.TIMES);
  }

  @Override
  public Metric create(Arguments arguments) {
    int wanted = arguments.get(COMPONENTS);
    return (training, context) -> {
      CommonGrid grid = new CommonGrid(training, arguments, context);
      PrincipalComponents components =
          PrincipalComponents.of(
              grid.vectors(training, grid::weighted),
              Weights.of(training),
              wanted,
              context.execution());
      if (components.count() < wanted) {
        context.warn(
            "pca:components=%s is more than the %s in which the curves vary; only those are used."
                .formatted(wanted, components.count()));
      }
      return grid.embedding(
          samples -> components.scores(grid.weighted(samples)), grid.weightedUnit());
    };
  }
}
