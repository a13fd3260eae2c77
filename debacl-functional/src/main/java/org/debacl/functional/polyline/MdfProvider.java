package org.debacl.functional.polyline;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;
import org.debacl.functional.CurveSource;
import org.debacl.functional.Resampling;

/** Provides {@code mdf}, the minimum average direct-flip distance between streamlines. */
public final class MdfProvider implements MetricProvider {
  private static final Parameter<Integer> POINTS =
      Parameter.integer("points", "The number of points on each curve.")
          .atLeast(2)
          .atMost(Resampling.MAX_POINTS)
          .withDefault(20);

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "mdf",
        "The mean distance between points evenly spaced along two curves, direct or flipped.",
        POINTS,
        CurveSource.TIMES);
  }

  @Override
  public Metric create(Arguments arguments) {
    return PolylineGeometry.ofShapes(new DirectFlip(arguments.get(POINTS)), arguments);
  }
}
