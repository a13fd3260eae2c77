package org.debacl.spark.internal;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.api.spi.Skeleton;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.primitive.IntList;
import org.debacl.core.tree.Saddles;
import scala.Tuple2;

/**
 * The edges that enter a cell. A site whose ball reaches another cell goes there as a
 * <em>visitor</em>, and its edges are streamed from that cell's index, so ties cost no memory.
 */
final class Border {
  private final Cell cell;
  private final Terrain terrain;
  private final GraphRule rule;
  // By visitor.
  private final EuclideanSpace points;
  private final double[] heights;
  private final long[] sites;
  private final long[] basins;

  @FunctionalInterface
  private interface EdgeVisitor {
    void visit(int visitor, int site, double distance);
  }

  private Border(Cell cell, Terrain terrain, GraphRule rule, Inbox visitors) {
    this.cell = cell;
    this.terrain = terrain;
    this.rule = rule;
    points = visitors.points(cell.ruler);
    heights = new double[points.size()];
    sites = new long[heights.length];
    basins = new long[heights.length];
    visitors.forEach(
        (visitor, in) -> {
          int home = in.getInt();
          sites[visitor] = Address.of(home, in.getInt());
          basins[visitor] = Address.of(home, in.getInt());
          heights[visitor] = in.getDouble();
        });
  }

  static JavaRDD<Border> of(Atlas atlas, JavaRDD<Terrain> terrains, GraphRule rule) {
    Broadcast<Boxes> boxes = atlas.boxes();
    JavaRDD<Outbox> sent =
        Parts.zip(
            atlas.cells(), terrains, (cell, terrain) -> send(cell, terrain, rule, boxes.value()));
    return Parts.zip(
        atlas.cells(),
        terrains,
        Inbox.deliver(sent),
        (cell, terrain, visitors) -> new Border(cell, terrain, rule, visitors));
  }

  private static Outbox send(Cell cell, Terrain terrain, GraphRule rule, Boxes boxes) {
    Outbox outbox = new Outbox();
    IntList reached = new IntList();
    EuclideanSpace points = cell.space();
    for (int site = 0; site < points.size(); site++) {
      boxes.findReached(points, site, rule.reach(terrain.heights[site]), cell.id, reached);
      for (int i = 0; i < reached.size(); i++) {
        outbox
            .to(reached.get(i))
            .putPoint(points, site)
            .putInt(cell.id)
            .putInt(site)
            .putInt(terrain.basins[site])
            .putDouble(terrain.heights[site]);
      }
    }
    return outbox;
  }

  private void forEachEdge(EdgeVisitor action) {
    for (int next = 0; next < heights.length; next++) {
      int visitor = next;
      cell.sites()
          .forEachWithin(
              points,
              visitor,
              rule.reach(heights[visitor]),
              (site, distance) -> {
                if (rule.accepts(distance, terrain.heights[site])) {
                  action.visit(visitor, site, distance);
                }
              });
    }
  }

  /** Returns the cell's peaks, and a maximum spanning forest of its inner and entering saddles. */
  Tuple2<double[], Edges> contract() {
    int own = terrain.peaks.length;
    long[] foreign = LongStream.of(basins).distinct().sorted().toArray();
    Saddles saddles = new Saddles(own + foreign.length);
    Edges inner = terrain.saddles;
    for (int edge = 0; edge < inner.heights.length; edge++) {
      saddles.add(
          Address.number(inner.from[edge]), Address.number(inner.to[edge]), inner.heights[edge]);
    }
    forEachEdge(
        (visitor, site, distance) ->
            saddles.add(
                own + Arrays.binarySearch(foreign, basins[visitor]),
                terrain.basins[site],
                Math.min(heights[visitor], terrain.heights[site])));
    Skeleton forest = new Skeleton(new int[0]);
    saddles.addForestTo(forest);
    return new Tuple2<>(
        terrain.peaks,
        new Edges(
            forest, basin -> basin < own ? Address.of(cell.id, basin) : foreign[basin - own]));
  }

  /** Offers the higher end of each edge as a source to the lower one; see {@link Sources#with}. */
  Outbox offerSources() {
    int own = cell.siteCount();
    Sources best = new Sources(own + heights.length);
    forEachEdge(
        (visitor, site, distance) -> {
          if (heights[visitor] > terrain.heights[site]) {
            best.offer(site, distance, heights[visitor], sites[visitor]);
          } else if (heights[visitor] < terrain.heights[site]) {
            best.offer(own + visitor, distance, terrain.heights[site], Address.of(cell.id, site));
          }
        });
    Outbox offers = new Outbox();
    for (int i = 0; i < own + heights.length; i++) {
      best.send(i, i < own ? Address.of(cell.id, i) : sites[i - own], offers);
    }
    return offers;
  }
}
