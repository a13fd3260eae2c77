package org.debacl.functional.polyline;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;
import org.debacl.functional.CurveSource;

/** Provides {@code max-average-min}, the fiber distance of Kent et al. (2014). */
public final class MaxAverageMinProvider implements MetricProvider {

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "max-average-min",
        "The larger of the two mean distances from a curve's vertices to the closest of the other.",
        CurveSource.TIMES);
  }

  @Override
  public Metric create(Arguments arguments) {
    return PolylineGeometry.ofShapes(new MaxAverageMin(), arguments);
  }
}
