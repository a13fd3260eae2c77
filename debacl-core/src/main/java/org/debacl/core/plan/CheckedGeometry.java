package org.debacl.core.plan;

import java.util.Optional;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.UnitBall;
import org.debacl.core.index.WrappedGeometry;
import org.debacl.core.registry.Blame;

/** Wraps a fitted metric, whose code runs deep inside the search, so that its faults name it. */
public final class CheckedGeometry {
  private CheckedGeometry() {}

  public static Geometry of(Geometry geometry, Blame blame) {
    Optional<UnitBall> ball = blame.call(geometry::unitBall);
    if (ball.isPresent()
        && (ball.get().dimension() < 1 || !Double.isFinite(ball.get().logVolume()))) {
      throw blame.broke("its unit ball is " + ball.get());
    }
    return geometry instanceof Geometry.Embedding embedding
        ? new CheckedEmbedding(embedding, ball, blame)
        : new CheckedPairwise<>((Geometry.Pairwise<?>) geometry, ball, blame);
  }

  private record CheckedEmbedding(
      Geometry.Embedding inner, Optional<UnitBall> unitBall, Blame blame)
      implements Geometry.Embedding {
    @Override
    public Points embed(Dataset data) {
      Points points = blame.call(() -> inner.embed(data));
      Contracts.checkRowCount(points, data, blame);
      return points;
    }

    @Override
    public double fromEuclidean(double euclidean) {
      double distance;
      try {
        distance = inner.fromEuclidean(euclidean);
      } catch (Exception thrown) {
        throw blame.threw(thrown);
      }
      if (!(distance >= 0)) {
        throw blame.broke("it gave the distance " + distance);
      }
      return distance;
    }
  }

  private record CheckedPairwise<R>(
      Geometry.Pairwise<R> inner, Optional<UnitBall> unitBall, Blame blame)
      implements Geometry.Pairwise<R>, WrappedGeometry {
    @Override
    public R prepare(Dataset data, int row) {
      return blame.call(() -> inner.prepare(data, row));
    }

    @Override
    public double distance(R a, R b) {
      return distance(a, b, Double.POSITIVE_INFINITY);
    }

    @Override
    public double distance(R a, R b, double limit) {
      double distance;
      try {
        distance = inner.distance(a, b, limit);
      } catch (Exception | LinkageError thrown) {
        throw blame.threw(thrown);
      }
      if (!(distance > limit || (distance >= 0 && distance <= Double.MAX_VALUE))) {
        throw blame.broke(
            "it gave the distance " + distance + ", but distances are finite and not negative");
      }
      return distance + 0.0;
    }

    @Override
    public double estimate(R a, R b) {
      try {
        double estimate = inner.estimate(a, b);
        return estimate > 0 && estimate <= Double.MAX_VALUE ? estimate : 0;
      } catch (Exception | LinkageError thrown) {
        throw blame.threw(thrown);
      }
    }

    @Override
    public boolean obeysTriangleInequality() {
      return blame.call(inner::obeysTriangleInequality);
    }
  }
}
