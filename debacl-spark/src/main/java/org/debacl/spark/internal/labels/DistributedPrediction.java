package org.debacl.spark.internal.labels;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.api.internal.Parts;
import org.debacl.core.shared.DistinctPoints;
import org.debacl.core.shared.Placement;
import org.debacl.core.shared.RegionScores;
import org.debacl.core.shared.RowRules;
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
import org.jspecify.annotations.Nullable;

/**
 * Finds the neighbors of each new row on the executors, and has it placed and scored.
 *
 * @param byWeight the search for r_k, if the height is that
 * @param distinct the search for distinct neighbors, if a rule or the scores need them
 */
record DistributedPrediction(
    @Nullable DistributedSearch byWeight,
    @Nullable DistributedSearch distinct,
    Parts.Shared<Rules> rules,
    Parts.@Nullable Shared<RegionScores> scores)
    implements Serializable {
  record Rules(Placement placement, RowRules ofRows) implements Serializable {}

  /** Goes with a new point to its region. */
  private record Sender(int partition) {}

  /** Comes back with the point. */
  record Placed(Placement.Place place, RegionScores.Score score) {}

  static DistributedPrediction of(
      PartitionedRows rows,
      Parts.Shared<Rules> rules,
      Parts.@Nullable Shared<RegionScores> scores) {
    RowRules ofRows = rules.get().ofRows;
    int count = Math.max(ofRows.distinctCount(), scores == null ? 0 : scores.get().distinctCount());
    return new DistributedPrediction(
        ofRows.needsRadius() ? DistributedSearch.forNeighbors(rows) : null,
        count > 0 ? DistributedSearch.forDistinct(rows, count) : null,
        rules,
        scores);
  }

  /** A region, and the new points that lie in it. */
  private record Arrivals(Target target, Inbox<Sender> senders, DistinctPoints distinct) {
    Arrivals(Target target, Inbox<Sender> senders) {
      this(target, senders, new DistinctPoints(senders.points(target.region().metric)));
    }

    /** Returns the site that equals a point, or -1. */
    int siteAt(int point) {
      return target.region().index().siteEqualTo(distinct.points(), point);
    }
  }

  /** Returns, for each partition of the batches, its points with their places. */
  JavaRDD<Inbox<Placed>> place(
      JavaRDD<RowBatch> batches, PartitionedRows rows, JavaRDD<SiteLabels> labels) {
    ScaledMetric metric = rows.metric();
    Broadcast<KdPartitioner> partitioner = rows.partitioner();
    JavaRDD<Target> targets = PerPartition.zip(rows.regions(), labels, Target::new);
    JavaRDD<Inbox<Sender>> senders =
        Inbox.deliver(
            Sender.class,
            batches.map(batch -> send(batch, metric, partitioner.value())),
            targets.getNumPartitions());
    JavaRDD<Arrivals> arrivals = PerPartition.zip(targets, senders, Arrivals::new);
    JavaRDD<Outbox<Placed>> replies =
        PerPartition.zip(
            arrivals,
            answers(byWeight, false, targets, arrivals),
            answers(distinct, scores != null, targets, arrivals),
            this::reply);
    return Inbox.deliver(Placed.class, replies, batches.getNumPartitions());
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

  /** Asks the other regions. A point that equals a site needs no neighbors, unless all do. */
  private static JavaRDD<Optional<Inbox<Answer>>> answers(
      @Nullable DistributedSearch search,
      boolean forAll,
      JavaRDD<Target> targets,
      JavaRDD<Arrivals> arrivals) {
    if (search == null) {
      return targets.map(target -> Optional.empty());
    }
    return search
        .answer(
            targets,
            arrivals.map(
                own -> {
                  RegionSearch local = search.in(own.target, own.distinct.points());
                  Outbox<Question> questions = new Outbox<>();
                  IntStream.range(0, own.distinct.size())
                      .filter(point -> forAll || own.siteAt(point) < 0)
                      .forEach(point -> local.ask(point, questions));
                  return questions;
                }))
        .map(Optional::of);
  }

  private static IntFunction<List<Neighbor>> neighbors(
      @Nullable DistributedSearch search, Arrivals own, Optional<Inbox<Answer>> answers) {
    return search == null
        ? point -> List.of()
        : search.in(own.target, own.distinct.points()).receive(answers.orElseThrow())::neighbors;
  }

  private Outbox<Placed> reply(
      Arrivals own, Optional<Inbox<Answer>> ofWeight, Optional<Inbox<Answer>> ofDistinct) {
    ScaledPoints points = own.distinct.points();
    IntFunction<List<Neighbor>> withinRadius = neighbors(byWeight, own, ofWeight);
    IntFunction<List<Neighbor>> nearestSites = neighbors(distinct, own, ofDistinct);
    Rules known = rules.get();
    RegionScores.Worker scorer = scores == null ? null : scores.get().new Worker(points);
    Placed[] placed = new Placed[points.size()];
    for (int point = 0; point < placed.length; point++) {
      int site = own.siteAt(point);
      List<Neighbor> sites = site < 0 || scorer != null ? nearestSites.apply(point) : List.of();
      Placement.Place place =
          site < 0
              ? known.ofRows.place(known.placement, points, point, withinRadius.apply(point), sites)
              : RowRules.place(known.placement, Neighbor.of(own.target, site, 0, 0));
      placed[point] =
          new Placed(
              place, scorer == null ? RegionScores.Score.NONE : scorer.score(point, place, sites));
    }
    Outbox<Placed> replies = new Outbox<>();
    own.senders.forEach(
        (sender, number) -> {
          int point = own.distinct.numberOf(number);
          replies.send(sender.partition, placed[point], points, point);
        });
    return replies;
  }
}
