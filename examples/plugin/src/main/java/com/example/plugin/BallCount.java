package com.example.plugin;

import java.util.stream.IntStream;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Neighborhood;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.spi.Ordering;
import org.debacl.api.spi.OrderingFunction;
import org.debacl.api.spi.OrderingFunctionProvider;
import org.debacl.api.tree.LevelMap;

/** DBSCAN's notion of density: the number of rows within a fixed radius. */
public final class BallCount implements OrderingFunctionProvider {
  private static final Parameter<Double> RADIUS =
      Parameter.real("radius", "The ball's radius; by default, the median r_k.")
          .atLeast(0)
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of("ball-count", "Counts the rows within a radius.", RADIUS);
  }

  @Override
  public OrderingFunction create(Arguments arguments) {
    return (neighbors, context) -> {
      double radius = arguments.find(RADIUS).orElseGet(() -> medianRadius(neighbors));
      context.resolve(RADIUS, radius);
      return Ordering.of(LevelMap.density(), around -> count(around, radius));
    };
  }

  private static double medianRadius(Neighbors neighbors) {
    int rowCount = neighbors.data().rowCount();
    return IntStream.range(0, rowCount)
        .mapToDouble(neighbors::radius)
        .sorted()
        .toArray()[rowCount / 2];
  }

  private static int count(Neighborhood around, double radius) {
    int[] count = {0};
    around.forEachWithin(radius, (row, distance, copies) -> count[0] += copies);
    return count[0];
  }
}
