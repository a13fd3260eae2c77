package org.debacl.spark.internal;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.core.index.EuclideanSpace;

/**
 * Places rows in the tree by the rule of a local model's {@code predict}.
 *
 * @param lowestHeight the height of the lowest training row
 */
record Placement(
    Search search, Broadcast<Legend> legend, double lowestHeight, boolean labelsBackground)
    implements Serializable {

  /** A row's place, before its mass is known. */
  record Place(double height, int node, int cluster, boolean foreground) {
    static Place read(ByteBuffer in) {
      return new Place(in.getDouble(), in.getInt(), in.getInt(), in.getInt() != 0);
    }

    void write(Outbox.Letter letter) {
      letter.putDouble(height).putInt(node).putInt(cluster).putInt(foreground ? 1 : 0);
    }
  }

  /** Returns, for each partition of the batches, its points with their places. */
  JavaRDD<Inbox> place(JavaRDD<Batch> batches, Atlas atlas, JavaRDD<Marks> marks) {
    Ruler ruler = atlas.ruler();
    Broadcast<Layout> layout = atlas.layout();
    JavaRDD<Inbox> arrivals =
        Inbox.deliver(batches.map(batch -> send(batch, ruler, layout.value())), atlas.cellCount());
    JavaRDD<Search.Target> targets = Parts.zip(atlas.cells(), marks, Search.Target::new);
    JavaRDD<Inbox> answers = search.answer(targets, Parts.zip(targets, arrivals, this::ask));
    return Inbox.deliver(
        Parts.zip(targets, arrivals, answers, this::reply), batches.getNumPartitions());
  }

  private static Outbox send(Batch batch, Ruler ruler, Layout layout) {
    EuclideanSpace points = new PointSet(batch.scaledBy(ruler)).distinct();
    Outbox outbox = new Outbox();
    for (int point = 0; point < points.size(); point++) {
      outbox.to(layout.cellOf(points, point)).putPoint(points, point).putInt(batch.partition);
    }
    return outbox;
  }

  private Outbox ask(Search.Target target, Inbox arrivals) {
    EuclideanSpace points = new PointSet(arrivals.points(target.cell().ruler)).distinct();
    Searcher searcher = search.in(target, points);
    Outbox questions = new Outbox();
    for (int point = 0; point < points.size(); point++) {
      if (target.cell().siteEqualTo(points, point) < 0) {
        searcher.ask(point, questions);
      }
    }
    return questions;
  }

  private Outbox reply(Search.Target target, Inbox arrivals, Inbox answers) {
    PointSet set = new PointSet(arrivals.points(target.cell().ruler));
    EuclideanSpace points = set.distinct();
    Searcher searcher = search.in(target, points).receive(answers);
    Marks marks = Objects.requireNonNull(target.marks());
    Place[] places = new Place[points.size()];
    for (int point = 0; point < places.length; point++) {
      int site = target.cell().siteEqualTo(points, point);
      places[point] =
          site < 0
              ? among(searcher.hits(point))
              : below(marks.nodes[site], marks.clusters[site], marks.heights[site]);
    }
    Outbox replies = new Outbox();
    arrivals.forEach(
        (record, in) -> {
          int point = set.numberOf(record);
          places[point].write(replies.to(in.getInt()).putPoint(points, point));
        });
    return replies;
  }

  private Place among(List<Hit> nearest) {
    Hit anchor = nearest.get(0);
    return below(anchor.node(), anchor.cluster(), 0 - Searcher.radius(nearest));
  }

  /** Follows the nearest training row up the tree as far as a height allows. */
  private Place below(int anchorNode, int anchorCluster, double height) {
    Legend known = legend.value();
    int node =
        anchorNode < 0 || height < lowestHeight ? -1 : known.forest.holding(anchorNode, height);
    int cluster = known.foregroundCluster(node, height);
    return new Place(
        height, node, cluster < 0 && labelsBackground ? anchorCluster : cluster, cluster >= 0);
  }
}
