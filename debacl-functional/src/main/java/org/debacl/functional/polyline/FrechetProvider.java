package org.debacl.functional.polyline;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;

/** Provides {@code frechet}, the discrete Fréchet distance. */
public final class FrechetProvider implements MetricProvider {

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "frechet",
        "The discrete Frechet distance: the longest link of the best walk along both curves.");
  }

  @Override
  public Metric create(Arguments arguments) {
    return PolylineGeometry.ofSequences(new Frechet(), arguments);
  }
}
