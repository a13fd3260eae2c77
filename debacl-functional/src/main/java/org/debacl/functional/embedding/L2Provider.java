package org.debacl.functional.embedding;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;
import org.debacl.functional.CurveSource;

/** Provides {@code l2}, the L2 distance by the trapezoid rule. */
public final class L2Provider implements MetricProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "l2",
        "The L2 distance between curves on a common grid, by the trapezoid rule.",
        CurveSource.TIMES);
  }

  @Override
  public Metric create(Arguments arguments) {
    return (training, context) -> {
      CommonGrid grid = new CommonGrid(training, arguments, context);
      return grid.embedding(grid::weighted, grid.weightedUnit());
    };
  }
}
