package org.debacl.functional.ordering;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.debacl.api.internal.FixedPointSum;
import org.debacl.api.internal.Weights;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.NeighborVisitor;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.spi.Ordering;
import org.debacl.api.spi.OrderingFunction;
import org.debacl.api.spi.OrderingFunctionProvider;
import org.debacl.api.tree.LevelMap;
import org.debacl.functional.Numbers;

/**
 * Provides {@code kernel-pseudo-density}: the sum of K(d / h) over all rows, divided by n h. This
 * is Ferraty and Vieu's estimate, with the unknown small-ball probability replaced by that of one
 * dimension, as in the kNN pseudo-density.
 */
public final class KernelPseudoDensityProvider implements OrderingFunctionProvider {
  /** Keeps 1 / h finite. */
  private static final double LEAST_BANDWIDTH = Double.MIN_NORMAL;

  private static final double COVERED_SHARE = 0.9;

  private static final Parameter<Double> BANDWIDTH =
      Parameter.real(
              "bandwidth",
              "The distance h beyond which rows do not count."
                  + " Without it, the least at which nine rows in ten have k neighbors.")
          .atLeast(LEAST_BANDWIDTH)
          .optional();
  private static final Parameter<String> KERNEL =
      Parameter.choice("kernel", "How weight falls with distance.", "quadratic", "triangle", "box")
          .withDefault("quadratic");

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "kernel-pseudo-density",
        "Ferraty and Vieu's kernel pseudo-density, for any metric.",
        BANDWIDTH,
        KERNEL);
  }

  @Override
  public OrderingFunction create(Arguments arguments) {
    DoubleUnaryOperator kernel =
        switch (arguments.get(KERNEL)) {
          case "box" -> u -> 0.5;
          case "triangle" -> u -> 1 - u;
          default -> u -> 0.75 * (1 - u * u);
        };
    return (neighbors, context) -> {
      double bandwidth = arguments.find(BANDWIDTH).orElseGet(() -> automaticBandwidth(neighbors));
      context.resolve(BANDWIDTH, bandwidth);
      double total = Weights.of(neighbors.data()).total();
      return Ordering.of(
          LevelMap.density(),
          neighborhood -> {
            FixedPointSum sum = new FixedPointSum();
            neighborhood.forEachWithin(
                bandwidth,
                NeighborVisitor.weighted(
                    (row, distance, weight) ->
                        sum.add(kernel.applyAsDouble(distance / bandwidth), weight)));
            return sum.value() / total / bandwidth;
          });
    };
  }

  /** Rows with k copies say nothing of the scale, so they are passed over. */
  private static double automaticBandwidth(Neighbors neighbors) {
    int[] rows =
        IntStream.range(0, neighbors.data().rowCount())
            .filter(row -> neighbors.radius(row) > 0)
            .toArray();
    double[] radii = IntStream.of(rows).mapToDouble(neighbors::radius).toArray();
    return radii.length == 0
        ? 1
        : Math.max(
            LEAST_BANDWIDTH,
            Numbers.quantile(radii, Weights.of(neighbors.data()).select(rows), COVERED_SHARE));
  }
}
