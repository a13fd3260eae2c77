package org.debacl.core.component.metric;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;
import org.debacl.api.spi.UnitBall;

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
      return new Coordinates.Norm(
          "chebyshev", new UnitBall(dimension, dimension * StrictMath.log(2))) {
        @Override
        public double distance(double[] a, double[] b) {
          double greatest = 0;
          for (int axis = 0; axis < a.length; axis++) {
            greatest = Math.max(greatest, Math.abs(a[axis] - b[axis]));
          }
          return greatest;
        }
      };
    };
  }
}
