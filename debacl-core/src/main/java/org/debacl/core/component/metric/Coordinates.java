package org.debacl.core.component.metric;

import java.util.Optional;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.UnitBall;

/** What the metrics on coordinates share. */
final class Coordinates {
  private Coordinates() {}

  static Points of(Dataset data, String metric) {
    if (data instanceof Points points) {
      return points;
    }
    String remedy =
        data instanceof Curves
            ? "curves. Choose a metric for curves, such as mdf, hausdorff or max-average-min."
            : "text or other objects. Name a plugin's metric for them, or give one such as Metric.of(type, function).";
    throw new InvalidSettingException(
        "The metric '" + metric + "' needs rows of coordinates, but these are " + remedy);
  }

  /** A norm of the difference of two rows. */
  abstract static class Norm implements Geometry.Pairwise<double[]> {
    private final String name;
    private final UnitBall ball;

    Norm(String name, UnitBall ball) {
      this.name = name;
      this.ball = ball;
    }

    @Override
    public final double[] prepare(Dataset data, int row) {
      return of(data, name).row(row);
    }

    @Override
    public final boolean obeysTriangleInequality() {
      return true;
    }

    @Override
    public final Optional<UnitBall> unitBall() {
      return Optional.of(ball);
    }
  }
}
