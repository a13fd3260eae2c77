package org.debacl.functional.polyline;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;
import org.debacl.functional.CurveSource;

/** Provides {@code hausdorff}, the Hausdorff distance between sets of vertices. */
public final class HausdorffProvider implements MetricProvider {

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "hausdorff",
        "The greatest distance from a vertex of either curve to the closest of the other.",
        CurveSource.TIMES);
  }

  @Override
  public Metric create(Arguments arguments) {
    return PolylineGeometry.ofShapes(new Hausdorff(), arguments);
  }
}
