package org.debacl.core.component.metric;

import java.util.Optional;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;
import org.debacl.api.spi.UnitBall;

/** The straight-line distance. */
public final class Euclidean implements MetricProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of("euclidean", "The straight-line distance.");
  }

  @Override
  public Metric create(Arguments arguments) {
    return (FixedMetric) columnCount -> new Identity(UnitBall.euclidean(columnCount));
  }

  private record Identity(UnitBall ball) implements Geometry.Embedding {
    @Override
    public Points embed(Dataset data) {
      return Coordinates.of(data, "euclidean");
    }

    @Override
    public Optional<UnitBall> unitBall() {
      return Optional.of(ball);
    }
  }
}
