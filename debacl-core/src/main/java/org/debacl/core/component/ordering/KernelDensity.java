package org.debacl.core.component.ordering;

import java.util.stream.IntStream;
import org.debacl.api.internal.FixedPointSum;
import org.debacl.api.internal.WeightedRanks;
import org.debacl.api.internal.Weights;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.NeighborVisitor;
import org.debacl.api.spi.Neighborhood;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.spi.Ordering;
import org.debacl.api.spi.OrderingFunction;
import org.debacl.api.spi.OrderingFunctionProvider;
import org.debacl.api.spi.UnitBall;
import org.debacl.api.tree.LevelMap;

/** The Gaussian kernel density estimate, with its logarithm as the height. */
public final class KernelDensity implements OrderingFunctionProvider {
  // At this many bandwidths a term falls below 2⁻⁵³ of a row's own.
  private static final double REACH = 8.6;
  private static final Parameter<Double> BANDWIDTH =
      Parameter.real(
              "bandwidth", "The kernel's standard deviation. By default half the median r_k.")
          .above(0)
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "kde",
        "The Gaussian kernel estimate. Time grows with the pairs within 8.6 bandwidths, so a wide kernel is quadratic.",
        BANDWIDTH);
  }

  @Override
  public OrderingFunction create(Arguments arguments) {
    return (neighbors, context) -> {
      double bandwidth = arguments.find(BANDWIDTH).orElseGet(() -> automaticBandwidth(neighbors));
      context.resolve(BANDWIDTH, bandwidth);
      double logFactor =
          -StrictMath.log(Weights.of(neighbors.data()).total())
              - logKernelIntegral(neighbors.unitBall().orElse(UnitBall.euclidean(1)), bandwidth);
      return Ordering.of(
          LevelMap.logDensity(), around -> logFactor + Math.log(kernelSum(around, bandwidth)));
    };
  }

  /** Under any norm the kernel integrates to the Gaussian's, times the ratio of the unit balls. */
  private static double logKernelIntegral(UnitBall ball, double bandwidth) {
    return ball.dimension() * (StrictMath.log(2 * Math.PI) / 2 + StrictMath.log(bandwidth))
        + ball.logVolume()
        - UnitBall.euclidean(ball.dimension()).logVolume();
  }

  private static double kernelSum(Neighborhood around, double bandwidth) {
    FixedPointSum sum = new FixedPointSum();
    around.forEachWithin(
        REACH * bandwidth,
        NeighborVisitor.weighted(
            (row, distance, weight) -> {
              double scaled = distance / bandwidth;
              sum.add(Math.exp(-scaled * scaled / 2), weight);
            }));
    return sum.value();
  }

  private static double automaticBandwidth(Neighbors neighbors) {
    int[] rows =
        IntStream.range(0, neighbors.data().rowCount())
            .filter(row -> neighbors.radius(row) / 2 > 0)
            .toArray();
    double[] halves = IntStream.of(rows).mapToDouble(row -> neighbors.radius(row) / 2).toArray();
    return rows.length == 0
        ? 1
        : new WeightedRanks(halves, Weights.of(neighbors.data()).select(rows)).median();
  }
}
