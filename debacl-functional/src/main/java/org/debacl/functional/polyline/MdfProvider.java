package org.debacl.functional.polyline;

import java.util.Optional;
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
  private static final String KEPT = "kept";
  private static final String DURATION = "duration";
  private static final Parameter<String> DIRECTION =
      Parameter.choice(
              "direction",
              "Whether a curve differs from itself reversed (kept). Without it, it does not.",
              "ignored",
              KEPT)
          .optional();
  private static final Parameter<String> BY =
      Parameter.choice(
              "by",
              "Equal steps of arc length, or of each curve's own duration. Without it, length.",
              "length",
              DURATION)
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "mdf",
        "The mean distance between points evenly spaced along two curves, direct or flipped.",
        POINTS,
        DIRECTION,
        BY,
        CurveSource.TIMES);
  }

  @Override
  public Metric create(Arguments arguments) {
    boolean flips = !arguments.find(DIRECTION).equals(Optional.of(KEPT));
    boolean byDuration = arguments.find(BY).equals(Optional.of(DURATION));
    return PolylineGeometry.ofShapes(
        new DirectFlip(arguments.get(POINTS), flips, byDuration), arguments);
  }
}
