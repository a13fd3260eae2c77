package org.debacl.core.index;

import java.util.Optional;
import java.util.function.Function;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.UnitBall;
import org.debacl.core.kernel.Norm;

/**
 * The Manhattan or Chebyshev distance, in the form that a kd-tree can index.
 *
 * @param points returns the rows as points, or refuses them
 */
public record NormGeometry(Norm norm, UnitBall ball, Function<Dataset, Points> points)
    implements Geometry.Pairwise<double[]> {
  @Override
  public double[] prepare(Dataset data, int row) {
    return points.apply(data).row(row);
  }

  @Override
  public double distance(double[] a, double[] b) {
    return norm.key(a, 0, b, 0, a.length);
  }

  @Override
  public boolean obeysTriangleInequality() {
    return true;
  }

  @Override
  public Optional<UnitBall> unitBall() {
    return Optional.of(ball);
  }
}
