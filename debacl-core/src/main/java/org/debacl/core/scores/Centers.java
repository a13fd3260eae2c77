package org.debacl.core.scores;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.debacl.api.Execution;
import org.debacl.api.internal.FixedPointSum;
import org.debacl.api.internal.Weights;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.index.SearchTree;
import org.debacl.core.index.Space;
import org.debacl.core.labels.LabeledRows;
import org.debacl.core.search.NearestQuery;
import org.debacl.core.search.SearchMethod;
import org.debacl.core.search.Sites;

/** The center of each cluster, indexed: its mean, or its highest row where there are no means. */
final class Centers {
  private final Space space;
  private final SearchTree index;
  private final Weights ones;

  /** Takes a clustering with at least one cluster. */
  Centers(Sites sites, LabeledRows clustering, Execution execution) {
    space =
        sites.tree().space() instanceof EuclideanSpace points
            ? points.withCoordinates(means(points, sites, clustering))
            : sites.tree().space().select(highestSites(sites, clustering));
    index = SearchMethod.AUTOMATIC.index(space, Optional.empty(), execution);
    ones = Weights.ones(space.size());
  }

  private static double[] means(EuclideanSpace points, Sites sites, LabeledRows clustering) {
    int dimension = points.dimension();
    double[] coordinates = points.coordinates();
    double largest = Double.MIN_NORMAL;
    for (double coordinate : coordinates) {
      largest = Math.max(largest, Math.abs(coordinate));
    }
    // Each cluster has a sum for each axis, and then its weight.
    FixedPointSum[] sums = new FixedPointSum[clustering.clusterCount() * (dimension + 1)];
    Arrays.setAll(sums, cell -> new FixedPointSum());
    for (int row = 0; row < clustering.rowCount(); row++) {
      int first = clustering.cluster(row) * (dimension + 1);
      if (first >= 0) {
        for (int axis = 0; axis < dimension; axis++) {
          sums[first + axis].add(
              coordinates[sites.siteOf(row) * dimension + axis] / largest,
              clustering.tree().weight(row));
        }
        sums[first + dimension].add(1, clustering.tree().weight(row));
      }
    }
    double[] means = new double[clustering.clusterCount() * dimension];
    for (int cell = 0; cell < means.length; cell++) {
      int first = cell / dimension * (dimension + 1);
      double weight = sums[first + dimension].value();
      means[cell] = weight > 0 ? sums[first + cell % dimension].value() / weight * largest : 0;
    }
    return means;
  }

  /** Rows of one height are told apart by their hash, which their order does not change. */
  private static int[] highestSites(Sites sites, LabeledRows clustering) {
    Space rows = sites.tree().space();
    Comparator<Integer> order =
        Comparator.<Integer>comparingDouble(clustering::height)
            .thenComparingLong(row -> rows.hash(sites.siteOf(row)));
    int[] highest = new int[clustering.clusterCount()];
    Arrays.fill(highest, -1);
    for (int row = 0; row < clustering.rowCount(); row++) {
      int cluster = clustering.cluster(row);
      if (cluster >= 0 && (highest[cluster] < 0 || order.compare(row, highest[cluster]) > 0)) {
        highest[cluster] = row;
      }
    }
    return Arrays.stream(highest).map(row -> sites.siteOf(Math.max(0, row))).toArray();
  }

  double distance(Space queries, int query, int cluster) {
    return queries.distance(query, space, cluster);
  }

  /** Finds the centers that {@link ScoreRule#score} takes. For one thread. */
  final class Search {
    private final Space queries;
    private final NearestQuery nearest;

    Search(Space queries) {
      this.queries = queries;
      this.nearest =
          new NearestQuery(index, queries, ones, Math.min(ScoreRule.CENTERS, ones.count()));
    }

    void find(int query, int own, Nearby found) {
      found.clear();
      if (own >= 0) {
        found.add(own, distance(queries, query, own), 1);
      }
      nearest.search(query);
      nearest.forEachFound(
          (position, distance) -> {
            if (index.originalPosition(position) != own) {
              found.add(index.originalPosition(position), distance, 1);
            }
          });
    }
  }
}
