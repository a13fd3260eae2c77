package org.debacl.core.component.metric;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;
import org.debacl.api.spi.UnitBall;
import org.debacl.core.index.NormGeometry;
import org.debacl.core.kernel.Norm;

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
      return new NormGeometry(
          Norm.MANHATTAN,
          new UnitBall(dimension, logVolume),
          data -> Coordinates.of(data, "manhattan"));
    };
  }
}
