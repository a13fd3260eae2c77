package com.example.plugin;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.SimilarityGraph;
import org.debacl.api.spi.SimilarityGraphProvider;

/** The continuous k-nearest-neighbor graph of Berry and Sauer, for delta up to 1. */
public final class ContinuousKnn implements SimilarityGraphProvider {
  private static final Parameter<Double> DELTA =
      Parameter.real("delta", "Scales the longest edge allowed.")
          .above(0)
          .atMost(1)
          .withDefault(1.0);

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "continuous-knn", "Joins rows within delta times the geometric mean of their r_k.", DELTA);
  }

  @Override
  public SimilarityGraph create(Arguments arguments) {
    double delta = arguments.get(DELTA);
    return (neighbors, context) ->
        neighbors.knnGraph(
            (a, b, distance) -> {
              double product = neighbors.radius(a) * neighbors.radius(b);
              return distance <= delta * Math.sqrt(product);
            });
  }
}
