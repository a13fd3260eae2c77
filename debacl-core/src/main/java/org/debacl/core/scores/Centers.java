package org.debacl.core.scores;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.debacl.api.Execution;
import org.debacl.api.internal.FixedPointSum;
import org.debacl.api.internal.Parts;
import org.debacl.api.internal.Weights;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.index.SearchTree;
import org.debacl.core.index.Space;
import org.debacl.core.parts.SitePart;
import org.debacl.core.search.NearestQuery;
import org.debacl.core.search.SearchMethod;
import org.debacl.core.search.Sites;
import org.debacl.core.tree.LabeledRows;
import org.jspecify.annotations.Nullable;

/** The center of each cluster, indexed: its mean, or its highest row where there are no means. */
final class Centers implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Up to this many centers, measuring all is several times as quick as the index. */
  private static final int MOST_SCANNED = 64;

  private final double[] means;
  private transient volatile @Nullable Index index;

  private record Index(Space space, SearchTree tree) {
    Index(Space space) {
      this(
          space,
          SearchMethod.AUTOMATIC.index(
              space, Optional.empty(), Execution.defaults().withThreads(1)));
    }
  }

  private Centers(double[] means) {
    this.means = means;
  }

  /** Takes points in parts, and each own site's cluster. There is at least one. */
  static Centers ofMeans(Parts<SitePart> parts, Parts<int[]> clusters, int clusterCount) {
    double largest =
        parts
            .map(
                part ->
                    DoubleStream.of(((EuclideanSpace) part.space()).coordinates())
                        .map(Math::abs)
                        .reduce(Double.MIN_NORMAL, Math::max))
            .reduce(Math::max);
    FixedPointSum[][] sums =
        parts
            .zip(clusters, (part, own) -> sums(part, own, clusterCount, largest))
            .reduce(Centers::plus);
    int dimension = sums[0].length - 1;
    double[] means = new double[clusterCount * dimension];
    for (int cell = 0; cell < means.length; cell++) {
      double weight = sums[cell / dimension][dimension].value();
      means[cell] =
          weight > 0 ? sums[cell / dimension][cell % dimension].value() / weight * largest : 0;
    }
    return new Centers(means);
  }

  /** Each cluster has a sum for each axis, and then its weight. */
  private static FixedPointSum[][] sums(
      SitePart part, int[] clusters, int clusterCount, double largest) {
    EuclideanSpace points = (EuclideanSpace) part.space();
    int dimension = points.dimension();
    FixedPointSum[][] sums = new FixedPointSum[clusterCount][dimension + 1];
    Stream.of(sums).forEach(ofCluster -> Arrays.setAll(ofCluster, axis -> new FixedPointSum()));
    for (int site = 0; site < clusters.length; site++) {
      for (int axis = 0; axis <= dimension && clusters[site] >= 0; axis++) {
        sums[clusters[site]][axis].add(
            axis < dimension ? points.coordinates()[site * dimension + axis] / largest : 1,
            part.weights().get(site));
      }
    }
    return sums;
  }

  private static FixedPointSum[][] plus(FixedPointSum[][] sums, FixedPointSum[][] more) {
    for (int cluster = 0; cluster < sums.length; cluster++) {
      for (int axis = 0; axis < sums[cluster].length; axis++) {
        sums[cluster][axis].add(more[cluster][axis]);
      }
    }
    return sums;
  }

  /** Takes a clustering with at least one cluster. These centers cannot travel. */
  static Centers ofHighestRows(Sites sites, LabeledRows clustering) {
    Centers centers = new Centers(new double[0]);
    centers.index = new Index(sites.tree().space().select(highestSites(sites, clustering)));
    return centers;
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

  private Index indexFor(Space queries) {
    Index known = index;
    if (known == null) {
      known = new Index(((EuclideanSpace) queries).withCoordinates(means));
      index = known;
    }
    return known;
  }

  double distance(Space queries, int query, int cluster) {
    return queries.distance(query, indexFor(queries).space, cluster);
  }

  /** Finds the centers that {@link ScoreRule#score} takes. For one thread. */
  final class Search {
    private final Space queries;
    private final SearchTree tree;
    private final NearestQuery nearest;

    private final double[] distances = new double[MOST_SCANNED];
    private final double[] least = new double[ScoreRule.CENTERS];

    Search(Space queries) {
      this.queries = queries;
      this.tree = indexFor(queries).tree;
      int count = tree.space().size();
      this.nearest =
          new NearestQuery(tree, queries, Weights.ones(count), Math.min(ScoreRule.CENTERS, count));
    }

    void find(int query, int own, Nearby found) {
      found.clear();
      if (own >= 0) {
        found.add(own, distance(queries, query, own), 1);
      }
      if (tree.space().size() <= MOST_SCANNED) {
        scan(query, own, found);
      } else {
        search(query, own, found);
      }
    }

    void scan(int query, int own, Nearby found) {
      Space centers = indexFor(queries).space;
      int count = centers.size();
      Arrays.fill(least, Double.POSITIVE_INFINITY);
      for (int cluster = 0; cluster < count; cluster++) {
        double distance = queries.distance(query, centers, cluster);
        distances[cluster] = distance;
        int place = least.length - 1;
        if (distance < least[place]) {
          for (; place > 0 && least[place - 1] > distance; place--) {
            least[place] = least[place - 1];
          }
          least[place] = distance;
        }
      }
      for (int cluster = 0; cluster < count; cluster++) {
        if (cluster != own && distances[cluster] <= least[least.length - 1]) {
          found.add(cluster, distances[cluster], 1);
        }
      }
    }

    void search(int query, int own, Nearby found) {
      nearest.search(query);
      nearest.forEachFound(
          (position, distance) -> {
            if (tree.originalPosition(position) != own) {
              found.add(tree.originalPosition(position), distance, 1);
            }
          });
    }
  }
}
