package org.debacl.spark.internal.labels;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.core.shared.DistinctPoints;
import org.debacl.core.shared.Placement;
import org.debacl.core.shared.Placement.Place;
import org.debacl.core.shared.ScaledMetric;
import org.debacl.core.shared.ScaledPoints;
import org.debacl.spark.internal.input.RowBatch;
import org.debacl.spark.internal.neighbors.DistributedSearch;
import org.debacl.spark.internal.neighbors.DistributedSearch.Answer;
import org.debacl.spark.internal.neighbors.DistributedSearch.Question;
import org.debacl.spark.internal.neighbors.DistributedSearch.Target;
import org.debacl.spark.internal.neighbors.Neighbor;
import org.debacl.spark.internal.neighbors.RegionSearch;
import org.debacl.spark.internal.partitioning.KdPartitioner;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.partitioning.SiteLabels;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.shuffle.Outbox;
import org.debacl.spark.internal.shuffle.PerPartition;

/** Finds the height and the anchor of each new row on the executors, and has it placed. */
record DistributedPrediction(DistributedSearch search, Broadcast<Placement> placement)
    implements Serializable {
  /** Goes with a new point to its region. */
  private record Sender(int partition) {}

  /** Returns, for each partition of the batches, its points with their places. */
  JavaRDD<Inbox<Place>> place(
      JavaRDD<RowBatch> batches, PartitionedRows rows, JavaRDD<SiteLabels> labels) {
    ScaledMetric metric = rows.metric();
    Broadcast<KdPartitioner> partitioner = rows.partitioner();
    JavaRDD<Inbox<Sender>> arrivals =
        Inbox.deliver(
            Sender.class,
            batches.map(batch -> send(batch, metric, partitioner.value())),
            rows.regions().getNumPartitions());
    JavaRDD<Target> targets = PerPartition.zip(rows.regions(), labels, Target::new);
    JavaRDD<Inbox<Answer>> answers =
        search.answer(targets, PerPartition.zip(targets, arrivals, this::ask));
    return Inbox.deliver(
        Place.class,
        PerPartition.zip(targets, arrivals, answers, this::reply),
        batches.getNumPartitions());
  }

  private static Outbox<Sender> send(
      RowBatch batch, ScaledMetric metric, KdPartitioner partitioner) {
    ScaledPoints points = new DistinctPoints(batch.scaledBy(metric)).points();
    Outbox<Sender> outbox = new Outbox<>();
    for (int point = 0; point < points.size(); point++) {
      outbox.send(partitioner.regionOf(points, point), new Sender(batch.partition), points, point);
    }
    return outbox;
  }

  private Outbox<Question> ask(Target target, Inbox<Sender> arrivals) {
    ScaledPoints points = new DistinctPoints(arrivals.points(target.region().metric)).points();
    RegionSearch local = search.in(target, points);
    Outbox<Question> questions = new Outbox<>();
    for (int point = 0; point < points.size(); point++) {
      if (target.region().index().siteEqualTo(points, point) < 0) {
        local.ask(point, questions);
      }
    }
    return questions;
  }

  private Outbox<Place> reply(Target target, Inbox<Sender> arrivals, Inbox<Answer> answers) {
    DistinctPoints distinct = new DistinctPoints(arrivals.points(target.region().metric));
    ScaledPoints points = distinct.points();
    RegionSearch local = search.in(target, points).receive(answers);
    SiteLabels labels = Objects.requireNonNull(target.labels());
    Place[] places = new Place[points.size()];
    for (int point = 0; point < places.length; point++) {
      int site = target.region().index().siteEqualTo(points, point);
      places[point] =
          site < 0
              ? among(local.neighbors(point))
              : placement
                  .value()
                  .place(labels.heights[site], labels.nodes[site], labels.clusters[site]);
    }
    Outbox<Place> replies = new Outbox<>();
    arrivals.forEach(
        (sender, number) -> {
          int point = distinct.numberOf(number);
          replies.send(sender.partition, places[point], points, point);
        });
    return replies;
  }

  private Place among(List<Neighbor> nearest) {
    Neighbor anchor = nearest.get(0);
    return placement
        .value()
        .place(0 - RegionSearch.radius(nearest), anchor.node(), anchor.cluster());
  }
}
