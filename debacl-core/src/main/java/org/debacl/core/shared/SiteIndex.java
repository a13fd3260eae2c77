package org.debacl.core.shared;

import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.debacl.api.internal.Weights;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.NeighborVisitor;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.neighbors.RankedSites;
import org.debacl.core.search.NearestQuery;
import org.debacl.core.search.NeighborLists;
import org.debacl.core.search.Sites;

/**
 * The search index of some distinct points. A <em>site</em> is a point's number in the index's own
 * order.
 */
public final class SiteIndex {
  private final Sites sites;
  private final ScaledPoints points;

  /** Takes a rounded weight for each point. */
  public SiteIndex(ScaledPoints distinct, double[] weights) {
    Sites plain = Sites.of(distinct.space, InTask.EXECUTION);
    sites =
        plain.withWeights(
            Weights.ofRounded(
                IntStream.range(0, plain.count())
                    .mapToDouble(site -> weights[plain.firstRow(site)])
                    .toArray()));
    points = new ScaledPoints((EuclideanSpace) sites.tree().space());
  }

  /** Returns the points by site. */
  public ScaledPoints points() {
    return points;
  }

  /** Returns the site of one of the points that the index was made from. */
  public int siteOf(int position) {
    return sites.siteOf(position);
  }

  /** The inverse of {@link #siteOf}. */
  public int positionOf(int site) {
    return sites.firstRow(site);
  }

  /** Visits the sites within a distance of a query. */
  public void forEachWithin(
      ScaledPoints queries, int query, double distance, NeighborVisitor.Weighted visitor) {
    sites.forEachWithin(queries.space, query, distance, weighing(visitor));
  }

  private Sites.SiteVisitor weighing(NeighborVisitor.Weighted visitor) {
    return (site, distance) -> visitor.visitWeighted(site, distance, sites.weights().get(site));
  }

  /** Returns the site that equals a query, or -1. */
  public int siteEqualTo(ScaledPoints queries, int query) {
    int[] equal = {-1};
    forEachWithin(
        queries,
        query,
        0,
        (site, distance, weight) ->
            equal[0] = points.compare(site, queries, query) == 0 ? site : equal[0]);
    return equal[0];
  }

  /** Prepares searches for the nearest rows of some weight, or else for that many distinct ones. */
  public Search nearest(ScaledPoints queries, int count, boolean isDistinct) {
    return new Search(
        new NearestQuery(
            sites.tree(),
            queries.space,
            isDistinct ? Weights.ones(sites.count()) : sites.weights(),
            count));
  }

  /** Prepares searches for the nearest site whose rank is above the one supplied at the time. */
  public Search nearestAbove(ScaledPoints queries, double[] ranks, DoubleSupplier rank) {
    return new Search(
        new RankedSites(sites.tree(), ranks, Weights.ones(sites.count()))
            .above(rank, queries.space, 1));
  }

  /** Searches from every site. If all together weigh less than k, each has all as neighbors. */
  public Lists neighborLists(int k) {
    return new Lists(
        sites.weights().total() >= k
            ? NeighborLists.search(sites, k, InTask.EXECUTION)
            : NeighborLists.search(
                sites.withWeights(Weights.ones(sites.count())), sites.count(), InTask.EXECUTION));
  }

  /** One thread's searches. */
  public final class Search {
    private final NearestQuery nearest;

    private Search(NearestQuery nearest) {
      this.nearest = nearest;
    }

    /** Searches up to a ceiling, and returns the lesser of it and r_k. */
    public double run(int query, double ceiling) {
      return nearest.search(query, ceiling);
    }

    public void forEachFound(NeighborVisitor.Weighted visitor) {
      nearest.forEachFound(weighing(visitor));
    }
  }

  /** Every site's neighbors within this index. */
  public static final class Lists {
    private final NeighborLists lists;

    private Lists(NeighborLists lists) {
      this.lists = lists;
    }

    public double radius(int site) {
      return lists.radius(site);
    }

    /** Returns the edges among the sites, given heights that rows elsewhere may have raised. */
    public Graph graph(double[] heights, GraphRule rule) {
      return new InnerGraph(lists, heights, rule);
    }
  }

  private record InnerGraph(NeighborLists lists, double[] heights, GraphRule rule)
      implements Graph {
    @Override
    public int vertexCount() {
      return heights.length;
    }

    @Override
    public void forEachNeighbor(int site, IntConsumer action) {
      Sites sites = lists.sites();
      double reach = rule.reach(heights[site]);
      if (rule.hasFixedReach()) {
        sites.forEachWithin(
            sites.tree().space(), site, reach, (other, distance) -> action.accept(other));
      } else if (!rule.isMutual() && reach >= lists.radius(site)) {
        lists.forEachNeighbor(site, action);
      } else {
        lists.forEachNeighbor(
            site,
            other -> {
              double distance = sites.distance(site, other);
              if (distance <= reach && rule.accepts(distance, heights[other])) {
                action.accept(other);
              }
            });
      }
    }
  }
}
