package org.debacl.spark.internal.neighbors;

import java.io.Serializable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.core.shared.ScaledPoints;
import org.debacl.spark.internal.partitioning.BoundingBoxes;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.partitioning.Region;
import org.debacl.spark.internal.partitioning.SiteLabels;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.shuffle.Outbox;
import org.debacl.spark.internal.shuffle.PerPartition;
import org.jspecify.annotations.Nullable;

/**
 * An exact search across regions. A query is answered at home first. It then goes to the regions
 * that this ball reaches, and each returns what it has inside the ball.
 *
 * @param count how much of its goal a query wants
 */
public record DistributedSearch(Broadcast<BoundingBoxes> boxes, Goal goal, int count)
    implements Serializable {
  /** What a query is after. */
  public enum Goal {
    /** The nearest rows, until they have a weight. */
    WEIGHT,
    /** A number of the nearest sites, with their ties. */
    DISTINCT,
    /** The nearest site that is in the foreground or higher, for a site in the background. */
    HIGHER
  }

  boolean climbs() {
    return goal == Goal.HIGHER;
  }

  /** A region to search in, with its labels if the neighbors should carry them. */
  public record Target(Region region, @Nullable SiteLabels labels) {}

  /** A query on its way to another region. If it climbs, it wants sites above its height. */
  public record Question(int home, int query, double radius, double height) {}

  /** One of the sites that another region found for a query. */
  public record Answer(int query, Neighbor neighbor) {}

  public static DistributedSearch forNeighbors(PartitionedRows rows) {
    return new DistributedSearch(rows.boxes(), Goal.WEIGHT, rows.k());
  }

  public static DistributedSearch forDistinct(PartitionedRows rows, int count) {
    return new DistributedSearch(
        rows.boxes(), Goal.DISTINCT, (int) Math.min(count, rows.siteCount()));
  }

  public static DistributedSearch forHigherSite(PartitionedRows rows) {
    return new DistributedSearch(rows.boxes(), Goal.HIGHER, 1);
  }

  public RegionSearch in(Target target, ScaledPoints queries) {
    return new RegionSearch(this, target, queries);
  }

  /** Searches from the region's own sites. */
  public RegionSearch in(Target target) {
    return in(target, target.region().points());
  }

  /** Takes the questions of {@link RegionSearch#ask}, and returns the answers to their askers. */
  public JavaRDD<Inbox<Answer>> answer(
      JavaRDD<Target> targets, JavaRDD<Outbox<Question>> questions) {
    return Inbox.deliver(
        Answer.class,
        PerPartition.zip(
            targets,
            Inbox.deliver(Question.class, questions),
            (target, asked) -> in(target, asked.points(target.region().metric)).answer(asked)));
  }
}
