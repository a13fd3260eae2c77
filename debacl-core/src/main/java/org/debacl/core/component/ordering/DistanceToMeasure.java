package org.debacl.core.component.ordering;

import org.debacl.api.internal.FixedPointSum;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.NeighborVisitor;
import org.debacl.api.spi.Neighborhood;
import org.debacl.api.spi.Ordering;
import org.debacl.api.spi.OrderingFunction;
import org.debacl.api.spi.OrderingFunctionProvider;
import org.debacl.api.tree.LevelMap;

/** The distance to the empirical measure (Chazal, Cohen-Steiner and Mérigot 2011) at mass k / n. */
public final class DistanceToMeasure implements OrderingFunctionProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "dtm",
        "The root mean square distance to the k nearest rows, the row itself included. Levels print as radii.");
  }

  @Override
  public OrderingFunction create(Arguments arguments) {
    return (neighbors, context) ->
        Ordering.of(LevelMap.radius(), around -> -rootMeanSquare(around, neighbors.k()));
  }

  private static double rootMeanSquare(Neighborhood around, int k) {
    double radius = around.radius();
    // Summing what each row falls short of r_k makes the rows tied at r_k count for nothing.
    FixedPointSum shortfall = new FixedPointSum();
    around.forEachNearest(
        NeighborVisitor.weighted(
            (row, distance, weight) -> {
              if (distance < radius) {
                shortfall.add(1 - (distance / radius) * (distance / radius), weight);
              }
            }));
    return radius * Math.sqrt(1 - shortfall.value() / k);
  }
}
