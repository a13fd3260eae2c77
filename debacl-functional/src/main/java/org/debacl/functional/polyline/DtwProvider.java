package org.debacl.functional.polyline;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;

/** Provides {@code dtw}, dynamic time warping. */
public final class DtwProvider implements MetricProvider {
  private static final Parameter<Integer> BAND =
      Parameter.integer(
              "band",
              "How many vertices one curve may get ahead, beyond any difference in length."
                  + " Without it, any number.")
          .atLeast(0)
          .optional();
  private static final Parameter<Boolean> SQUARED =
      Parameter.flag("squared", "Adds squared distances, and takes the root of their sum.");

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "dtw",
        "Dynamic time warping: the least sum of the links of a walk along both curves.",
        BAND,
        SQUARED);
  }

  @Override
  public Metric create(Arguments arguments) {
    return PolylineGeometry.ofSequences(
        new TimeWarping(arguments.get(SQUARED), arguments.find(BAND).orElse(Alignment.NO_BAND)),
        arguments);
  }
}
