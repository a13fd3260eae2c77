package org.debacl.core.component.graph;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.internal.FixedPointSum;
import org.debacl.api.internal.WeightedRanks;
import org.debacl.api.internal.Weights;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.NeighborVisitor;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.spi.SimilarityGraph;
import org.debacl.api.spi.SimilarityGraphProvider;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.primitive.Sorting;
import org.debacl.core.search.Sites;

/** Joins rows within a fixed distance. */
public final class EpsilonGraph implements SimilarityGraphProvider {
  private static final int SAMPLE_SIZE = 2000;
  private static final Parameter<Double> EPSILON =
      Parameter.real(
              "epsilon",
              "The distance. It wins over quantile. With neither, the 95th percentile of r_k.")
          .atLeast(0)
          .optional();
  private static final Parameter<Double> QUANTILE =
      Parameter.real(
              "quantile",
              "The distance as a quantile of all pairwise distances, or of those among 2,000 rows.")
          .atLeast(0)
          .atMost(1)
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "epsilon",
        "Joins rows within a distance. Time grows with the number of edges, which for a fixed quantile is quadratic.",
        EPSILON,
        QUANTILE);
  }

  @Override
  public SimilarityGraph create(Arguments arguments) {
    return (neighbors, context) -> {
      double epsilon =
          arguments
              .find(EPSILON)
              .or(
                  () ->
                      arguments
                          .find(QUANTILE)
                          .map(quantile -> pairwiseQuantile(neighbors, quantile)))
              .orElseGet(
                  () ->
                      new WeightedRanks(radii(neighbors), Weights.of(neighbors.data()))
                          .quantile(0.95));
      context.resolve(EPSILON, epsilon);
      return neighbors.epsilonGraph(epsilon);
    };
  }

  private static double pairwiseQuantile(Neighbors neighbors, double quantile) {
    int[] rows = sample(neighbors);
    double[] distances = new double[rows.length * (rows.length - 1) / 2];
    int pair = 0;
    for (int i = 0; i < rows.length; i++) {
      Execution.checkCancelled();
      for (int j = 0; j < i; j++) {
        distances[pair++] = neighbors.distance(rows[i], rows[j]);
      }
    }
    return pair == 0 ? 0 : quantile(distances, quantile);
  }

  /** Takes rows at even steps of weight, from an order that depends on their content alone. */
  private static int[] sample(Neighbors neighbors) {
    int rowCount = neighbors.data().rowCount();
    Weights weights = Weights.of(neighbors.data());
    if (weights.areWhole() && weights.total() <= SAMPLE_SIZE) {
      return weights.copies();
    }
    Sites sites = SiteNeighbors.of(neighbors).sites();
    double[] keys = new double[rowCount];
    Arrays.setAll(keys, row -> (double) (sites.tree().space().hash(sites.siteOf(row)) >>> 11));
    int[] byContent = Sorting.risingOrder(keys);
    // Distances decide wherever they can, since a matrix's rows hash otherwise than coordinates.
    int[] rows = sorted(sorted(byContent, row -> crowding(neighbors, row)), neighbors::radius);
    WeightedRanks places =
        new WeightedRanks(
            IntStream.range(0, rowCount).asDoubleStream().toArray(), weights.select(rows));
    return IntStream.range(0, SAMPLE_SIZE)
        .mapToDouble(i -> (2.0 * i + 1) * weights.total() / (2 * SAMPLE_SIZE))
        .mapToInt(weight -> rows[(int) places.valueAt(Math.nextUp(weight))])
        .toArray();
  }

  /** Sorts stably. */
  private static int[] sorted(int[] rows, IntToDoubleFunction key) {
    int[] order = Sorting.risingOrder(Arrays.stream(rows).mapToDouble(key).toArray());
    return Arrays.stream(order).map(i -> rows[i]).toArray();
  }

  /** Tells apart two rows that are each other's k-th neighbor, and so share their r_k. */
  private static double crowding(Neighbors neighbors, int row) {
    double radius = neighbors.radius(row);
    FixedPointSum sum = new FixedPointSum();
    neighbors
        .around(row)
        .forEachNearest(
            NeighborVisitor.weighted(
                (other, distance, weight) ->
                    sum.add(distance < radius ? distance / radius : 1, weight)));
    return sum.value();
  }

  private static double[] radii(Neighbors neighbors) {
    return IntStream.range(0, neighbors.data().rowCount()).mapToDouble(neighbors::radius).toArray();
  }

  private static double quantile(double[] values, double share) {
    return Sorting.select(values, values.length, (int) (share * (values.length - 1)));
  }
}
