package org.debacl.core.component.metric;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;
import org.debacl.api.spi.UnitBall;

/** The L1 distance, whose unit ball has volume 2^d / d!. */
public final class Manhattan implements MetricProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of("manhattan", "The sum of absolute differences.");
  }

  @Override
  public Metric create(Arguments arguments) {
    return (training, context) -> {
      int dimension = Coordinates.of(training, "manhattan").columnCount();
      double logVolume = 0;
      for (int d = 1; d <= dimension; d++) {
        logVolume += StrictMath.log(2.0 / d);
      }
      return new Coordinates.Norm("manhattan", new UnitBall(dimension, logVolume)) {
        @Override
        public double distance(double[] a, double[] b) {
          double sum = 0;
          for (int axis = 0; axis < a.length; axis++) {
            sum += Math.abs(a[axis] - b[axis]);
          }
          return sum;
        }
      };
    };
  }
}
