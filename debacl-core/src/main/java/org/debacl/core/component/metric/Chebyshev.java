package org.debacl.core.component.metric;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;
import org.debacl.api.spi.UnitBall;
import org.debacl.core.index.NormGeometry;
import org.debacl.core.kernel.Norm;

/** The L∞ distance, whose unit ball has volume 2^d. */
public final class Chebyshev implements MetricProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of("chebyshev", "The greatest absolute difference.");
  }

  @Override
  public Metric create(Arguments arguments) {
    return (training, context) -> {
      int dimension = Coordinates.of(training, "chebyshev").columnCount();
      return new NormGeometry(
          Norm.CHEBYSHEV,
          new UnitBall(dimension, dimension * StrictMath.log(2)),
          data -> Coordinates.of(data, "chebyshev"));
    };
  }
}
