package org.debacl.core.component.ordering;

import org.debacl.api.internal.Weights;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Ordering;
import org.debacl.api.spi.OrderingFunction;
import org.debacl.api.spi.OrderingFunctionProvider;
import org.debacl.api.spi.UnitBall;
import org.debacl.core.neighbors.KnnLevels;

/** The kNN density as if in one dimension, for spaces that have no volumes. */
public final class PseudoDensity implements OrderingFunctionProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "pseudo-density",
        "k / (2 n r_k): the tree of knn-density, with levels that need no dimension.");
  }

  @Override
  public OrderingFunction create(Arguments arguments) {
    return (neighbors, context) ->
        Ordering.of(
            KnnLevels.of(
                neighbors.k(), Weights.of(neighbors.data()).total(), UnitBall.euclidean(1)),
            around -> -around.radius());
  }
}
