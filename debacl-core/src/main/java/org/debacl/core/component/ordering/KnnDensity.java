package org.debacl.core.component.ordering;

import org.debacl.api.InvalidSettingException;
import org.debacl.api.internal.Weights;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Ordering;
import org.debacl.api.spi.OrderingFunction;
import org.debacl.api.spi.OrderingFunctionProvider;
import org.debacl.api.spi.UnitBall;
import org.debacl.core.neighbors.KnnLevels;

/** The paper's density estimate. */
public final class KnnDensity implements OrderingFunctionProvider {
  private static final Parameter<Integer> DIMENSION =
      Parameter.integer(
              "dimension",
              "Takes volumes as Euclidean in this dimension. By default the metric's own.")
          .atLeast(1)
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "knn-density",
        "k / (n v r^d), where r is r_k and v the volume of the unit ball.",
        DIMENSION);
  }

  @Override
  public OrderingFunction create(Arguments arguments) {
    return (neighbors, context) -> {
      UnitBall ball =
          arguments
              .find(DIMENSION)
              .map(UnitBall::euclidean)
              .or(neighbors::unitBall)
              .orElseThrow(KnnDensity::noVolumes);
      return Ordering.of(
          KnnLevels.of(neighbors.k(), Weights.of(neighbors.data()).total(), ball),
          around -> -around.radius());
    };
  }

  /** Returns the error for a metric without a unit ball. */
  public static InvalidSettingException noVolumes() {
    return new InvalidSettingException(
        "The ordering 'knn-density' needs volumes, which this metric lacks."
            + " Use pseudo-density, or knn-density:dimension=D.");
  }
}
