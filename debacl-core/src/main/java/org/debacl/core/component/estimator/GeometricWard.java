package org.debacl.core.component.estimator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Points;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.FitContext;
import org.debacl.api.spi.Ordering;
import org.debacl.api.spi.OrderingFunction;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.spi.TreeEstimator;
import org.debacl.api.spi.TreeEstimatorProvider;
import org.debacl.api.spi.UnitBall;
import org.debacl.core.embedding.ClusterGeometry;
import org.debacl.core.neighbors.IndexedNeighborhood;
import org.debacl.core.neighbors.KnnLevels;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.primitive.UnionFind;
import org.debacl.core.scale.ScaleContext;
import org.debacl.core.search.NearestQuery;
import org.debacl.core.search.Sites;
import org.debacl.core.tree.Basins;

/**
 * The geometric tree with a single root. An embedding parts its groups so widely that the graph
 * falls into many pieces, and a forest would not say which of them belong together. That is read
 * from their centers in the rows as they were given, since a layout keeps no long distances.
 */
public final class GeometricWard implements TreeEstimatorProvider {
  /** The name of this estimator. */
  public static final String NAME = "geometric-ward";

  // Pieces join at a radius at least this many times that of the sparsest row.
  private static final double LEAST_FACTOR = 2;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        NAME,
        "As geometric, but separate pieces of the graph join below all rows, by Ward's method."
            + " Its ordering is the kNN density of the distinct rows.");
  }

  @Override
  public TreeEstimator create(Arguments arguments) {
    return new Estimator();
  }

  private static final class Estimator implements TreeEstimator {
    @Override
    public Optional<OrderingFunction> ordering() {
      return Optional.of((neighbors, context) -> density(SiteNeighbors.of(neighbors).distinct()));
    }

    @Override
    public Skeleton connect(double[] heights, FitContext context) {
      if (!(context.neighbors().data() instanceof Points points)) {
        throw new InvalidSettingException(
            "The estimator '" + NAME + "' needs rows of coordinates. Use cd for this data.");
      }
      Skeleton skeleton = Basins.contract(context.graph(), heights, context.execution());
      int[] pieces = pieces(skeleton);
      if (IntStream.of(pieces).anyMatch(piece -> piece != pieces[0])) {
        ClusterGeometry groups =
            ((ScaleContext) context)
                .embedding()
                .map(embedding -> embedding.geometryOf(pieces))
                .orElseGet(() -> ClusterGeometry.of(points, false, pieces, context.execution()));
        link(skeleton, groups, DoubleStream.of(heights).min().orElseThrow());
      }
      return skeleton;
    }
  }

  private record Join(int groupA, int groupB, double distance) {}

  /** Heights keep the order of the distances, and lie well below every row. */
  private static void link(Skeleton skeleton, ClusterGeometry pieces, double lowestRow) {
    List<Join> joins = new ArrayList<>();
    pieces.forEachJoin((a, b, distance) -> joins.add(new Join(a, b, distance)));
    double usual = joins.stream().mapToDouble(Join::distance).average().orElse(0);
    for (Join join : joins) {
      double factor = LEAST_FACTOR * (1 + (usual > 0 ? join.distance / usual : 0));
      skeleton.join(join.groupA, join.groupB, Math.max(-Double.MAX_VALUE, factor * lowestRow));
    }
  }

  private static Ordering density(SiteNeighbors distinct) {
    Sites sites = distinct.sites();
    UnitBall ball = distinct.unitBall().orElse(UnitBall.euclidean(1));
    return Ordering.of(
        KnnLevels.of(distinct.k(), sites.count(), ball),
        around -> {
          IndexedNeighborhood row = (IndexedNeighborhood) around;
          return row.space() == sites.tree().space()
              ? -distinct.lists().radius(row.position())
              : -new NearestQuery(sites.tree(), row.space(), sites.weights(), distinct.k())
                  .search(row.position());
        });
  }

  /** Returns for each row the group of the skeleton that stands for its piece. */
  private static int[] pieces(Skeleton skeleton) {
    UnionFind joined = new UnionFind(skeleton.rowCount());
    for (int edge = 0; edge < skeleton.edgeCount(); edge++) {
      joined.union(skeleton.from(edge), skeleton.to(edge));
    }
    return IntStream.range(0, skeleton.rowCount())
        .map(row -> joined.find(skeleton.groupOf(row)))
        .toArray();
  }
}
