package org.debacl.spark.internal.tree;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.api.spi.Skeleton;
import org.debacl.core.shared.GraphRule;
import org.debacl.core.shared.ScaledPoints;
import org.debacl.core.shared.TreeSteps;
import org.debacl.spark.internal.partitioning.BoundingBoxes;
import org.debacl.spark.internal.partitioning.GlobalId;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.partitioning.Region;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.shuffle.Outbox;
import org.debacl.spark.internal.shuffle.PerPartition;
import scala.Tuple2;

/**
 * The edges that enter a region. A site whose ball reaches another region goes there as a
 * <em>visitor</em>, and its edges are streamed from that region's index, so ties cost no memory.
 */
final class CrossingEdges {
  private final Region region;
  private final RegionBasins basins;
  private final GraphRule rule;
  private final ScaledPoints visitorPoints;
  private final Visitor[] visitors;

  /** The site and its basin are each a {@link GlobalId}. */
  private record Visitor(long site, long basin, double height) {}

  @FunctionalInterface
  private interface EdgeAction {
    void accept(int visitor, int site, double distance);
  }

  private CrossingEdges(Region region, RegionBasins basins, GraphRule rule, Inbox<Visitor> inbox) {
    this.region = region;
    this.basins = basins;
    this.rule = rule;
    visitorPoints = inbox.points(region.metric);
    visitors = new Visitor[visitorPoints.size()];
    inbox.forEach((visitor, number) -> visitors[number] = visitor);
  }

  static JavaRDD<CrossingEdges> of(
      PartitionedRows rows, JavaRDD<RegionBasins> basins, GraphRule rule) {
    Broadcast<BoundingBoxes> boxes = rows.boxes();
    JavaRDD<Outbox<Visitor>> sent =
        PerPartition.zip(
            rows.regions(), basins, (region, own) -> send(region, own, rule, boxes.value()));
    return PerPartition.zip(
        rows.regions(),
        basins,
        Inbox.deliver(Visitor.class, sent),
        (region, own, inbox) -> new CrossingEdges(region, own, rule, inbox));
  }

  private static Outbox<Visitor> send(
      Region region, RegionBasins basins, GraphRule rule, BoundingBoxes boxes) {
    Outbox<Visitor> outbox = new Outbox<>();
    ScaledPoints points = region.points();
    for (int next = 0; next < points.size(); next++) {
      int site = next;
      Visitor visitor =
          new Visitor(
              GlobalId.of(region.id, site),
              GlobalId.of(region.id, basins.basinOfSite[site]),
              basins.heights[site]);
      boxes.forEachReached(
          points,
          site,
          rule.reach(visitor.height),
          region.id,
          other -> outbox.send(other, visitor, points, site));
    }
    return outbox;
  }

  private void forEachEdge(EdgeAction action) {
    for (int next = 0; next < visitors.length; next++) {
      int visitor = next;
      region
          .index()
          .forEachWithin(
              visitorPoints,
              visitor,
              rule.reach(visitors[visitor].height),
              (site, distance, weight) -> {
                if (rule.accepts(distance, basins.heights[site])) {
                  action.accept(visitor, site, distance);
                }
              });
    }
  }

  /**
   * Returns the region's peaks, and a maximum spanning forest of its inner and entering saddles.
   */
  Tuple2<double[], BasinEdges> contract() {
    int own = basins.peaks.length;
    long[] foreign = Stream.of(visitors).mapToLong(Visitor::basin).distinct().sorted().toArray();
    BasinEdges inner = basins.saddles;
    Skeleton forest =
        TreeSteps.spanningForest(
            own + foreign.length,
            saddles -> {
              for (int edge = 0; edge < inner.heights.length; edge++) {
                saddles.add(
                    GlobalId.number(inner.from[edge]),
                    GlobalId.number(inner.to[edge]),
                    inner.heights[edge]);
              }
              forEachEdge(
                  (visitor, site, distance) ->
                      saddles.add(
                          own + Arrays.binarySearch(foreign, visitors[visitor].basin),
                          basins.basinOfSite[site],
                          Math.min(visitors[visitor].height, basins.heights[site])));
            });
    return new Tuple2<>(
        basins.peaks,
        new BasinEdges(
            forest, basin -> basin < own ? GlobalId.of(region.id, basin) : foreign[basin - own]));
  }

  /** Offers the higher end of each edge as a source to the lower one. */
  Outbox<ClimbSources.Offer> offerSources() {
    int own = region.siteCount();
    ClimbSources best = new ClimbSources(own + visitors.length);
    forEachEdge(
        (visitor, site, distance) -> {
          if (visitors[visitor].height > basins.heights[site]) {
            best.offer(site, distance, visitors[visitor].height, visitors[visitor].site);
          } else if (visitors[visitor].height < basins.heights[site]) {
            best.offer(own + visitor, distance, basins.heights[site], GlobalId.of(region.id, site));
          }
        });
    Outbox<ClimbSources.Offer> offers = new Outbox<>();
    for (int i = 0; i < own + visitors.length; i++) {
      best.send(i, i < own ? GlobalId.of(region.id, i) : visitors[i - own].site, offers);
    }
    return offers;
  }
}
