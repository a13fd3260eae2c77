package org.debacl.core.component.background;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Weights;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.BackgroundClassifier;
import org.debacl.api.spi.BackgroundClassifierProvider;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.index.SearchTree;
import org.debacl.core.index.Space;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.primitive.IntList;
import org.debacl.core.primitive.Loops;
import org.debacl.core.primitive.Moments;
import org.debacl.core.search.NearestQuery;
import org.debacl.core.search.SearchMethod;
import org.debacl.core.search.Sites;

/**
 * Gives a background row to the cluster whose center is nearest; a tie goes to the lower number.
 */
public final class NearestCenter implements BackgroundClassifierProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "centers",
        "Takes the nearest cluster mean, or without coordinates the nearest medoid, which is quadratic in a cluster's size.");
  }

  @Override
  public BackgroundClassifier create(Arguments arguments) {
    return (labels, tree, context) -> classify(labels, SiteNeighbors.of(context.neighbors()));
  }

  /** A cluster has one mean, but all of its rows that tie as its medoid are centers. */
  private record Centers(Space space, IntUnaryOperator clusterOf) {}

  private static int[] classify(int[] labels, SiteNeighbors neighbors) {
    Centers centers = centers(memberRows(labels), neighbors);
    SearchTree index =
        SearchMethod.AUTOMATIC.index(centers.space(), Optional.empty(), neighbors.execution());
    Weights weights = Weights.ones(centers.space().size());
    return BySite.classify(
        labels,
        neighbors,
        () -> {
          NearestQuery query =
              new NearestQuery(index, neighbors.sites().tree().space(), weights, 1);
          return site -> {
            int[] lowest = {Integer.MAX_VALUE};
            query.search(site);
            query.forEachFound(
                (center, distance) ->
                    lowest[0] =
                        Math.min(
                            lowest[0],
                            centers.clusterOf().applyAsInt(index.originalPosition(center))));
            return lowest[0];
          };
        });
  }

  private static List<int[]> memberRows(int[] labels) {
    List<IntList> members =
        Stream.generate(IntList::new)
            .limit(Arrays.stream(labels).max().orElseThrow() + 1L)
            .toList();
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] >= 0) {
        members.get(labels[row]).add(row);
      }
    }
    return members.stream().map(IntList::toArray).toList();
  }

  private static Centers centers(List<int[]> clusters, SiteNeighbors neighbors) {
    Sites sites = neighbors.sites();
    Space space = sites.tree().space();
    Weights rowWeights = Weights.of(neighbors.data());
    List<Weights> weights = clusters.stream().map(rowWeights::select).toList();
    if (space instanceof EuclideanSpace embedded) {
      int dimension = embedded.dimension();
      double[] stored = embedded.coordinates();
      double[] means =
          means(
              clusters,
              weights,
              dimension,
              axis -> row -> stored[sites.siteOf(row) * dimension + axis]);
      return new Centers(embedded.withCoordinates(means), center -> center);
    }
    if (neighbors.data() instanceof Points points && neighbors.unitBall().isPresent()) {
      double[] means =
          means(clusters, weights, points.columnCount(), column -> row -> points.get(row, column));
      return new Centers(
          space.prepare(Points.wrap(means, points.columnCount()), neighbors.execution()),
          center -> center);
    }
    IntList medoids = new IntList();
    IntList owners = new IntList();
    for (int cluster = 0; cluster < clusters.size(); cluster++) {
      for (int site : medoids(clusters.get(cluster), weights.get(cluster), neighbors)) {
        medoids.add(site);
        owners.add(cluster);
      }
    }
    return new Centers(space.select(medoids.toArray()), owners::get);
  }

  private static double[] means(
      List<int[]> clusters,
      List<Weights> weights,
      int dimension,
      IntFunction<IntToDoubleFunction> columns) {
    double[] means = new double[clusters.size() * dimension];
    Arrays.setAll(
        means,
        cell ->
            Moments.of(
                    Arrays.stream(clusters.get(cell / dimension))
                        .mapToDouble(columns.apply(cell % dimension))
                        .toArray(),
                    weights.get(cell / dimension))
                .mean());
    return means;
  }

  /** Returns the sites with the least total distance to the rows. */
  private static int[] medoids(int[] rows, Weights weights, SiteNeighbors neighbors) {
    Sites sites = neighbors.sites();
    int[] choices = Arrays.stream(rows).map(sites::siteOf).distinct().toArray();
    double[] totals = new double[choices.length];
    Loops.overRanges(
        neighbors.execution(),
        choices.length,
        4,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            int choice = choices[i];
            totals[i] =
                Moments.of(
                        Arrays.stream(rows)
                            .mapToDouble(row -> sites.distance(choice, sites.siteOf(row)))
                            .toArray(),
                        weights)
                    .mean();
          }
        });
    double least = Arrays.stream(totals).min().orElseThrow();
    return IntStream.range(0, choices.length)
        .filter(i -> totals[i] == least)
        .map(i -> choices[i])
        .toArray();
  }
}
