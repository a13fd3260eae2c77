package org.debacl.spark.internal.neighbors;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.LongAccumulator;
import org.debacl.core.shared.DimensionEstimate;
import org.debacl.core.shared.ScaledPoints;
import org.debacl.spark.internal.neighbors.DistributedSearch.Answer;
import org.debacl.spark.internal.neighbors.DistributedSearch.Question;
import org.debacl.spark.internal.neighbors.DistributedSearch.Target;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.shuffle.Outbox;
import org.debacl.spark.internal.shuffle.PerPartition;

/** The search for the k nearest rows of every training site. */
public final class TrainingNeighbors {
  private static final int MOST_SITES_FOR_A_CEILING = 10_000;

  private final PartitionedRows rows;
  private final boolean isDistinct;
  private final JavaRDD<RegionSearch> searches;

  public TrainingNeighbors(PartitionedRows rows, DistributedSearch search) {
    this.rows = rows;
    this.isDistinct = search.goal() == DistributedSearch.Goal.DISTINCT;
    JavaRDD<Target> targets = rows.regions().map(region -> new Target(region, null));
    JavaRDD<Inbox<Answer>> answers = search.answer(targets, questions(rows, search));
    searches =
        PerPartition.zip(targets, answers, (target, inbox) -> search.in(target).receive(inbox));
  }

  /** Returns the questions of all sites whose neighbors may lie in other regions. */
  static JavaRDD<Outbox<Question>> questions(PartitionedRows rows, DistributedSearch search) {
    // For Spark's web page and listeners: it tells how well the data suits the design.
    LongAccumulator counter =
        rows.regions().context().longAccumulator("queries that left their partition");
    return rows.regions().map(region -> ask(search, new Target(region, null), counter));
  }

  private static Outbox<Question> ask(
      DistributedSearch search, Target target, LongAccumulator leaving) {
    RegionSearch local = search.in(target);
    ScaledPoints points = target.region().points();
    Outbox<Question> questions = new Outbox<>();
    double lightest =
        search.goal() == DistributedSearch.Goal.WEIGHT
            ? DoubleStream.of(target.region().weights).min().orElseThrow()
            : 1;
    int enough = (int) Math.ceil(search.count() / lightest);
    for (int site = 0; site < points.size(); site++) {
      if (local.leavesRegion(site, ceiling(points, site, enough)) && local.ask(site, questions)) {
        leaving.add(1);
      }
    }
    return questions;
  }

  /**
   * Bounds r_k by the k sites around one in the index's order, which spares most sites a search.
   */
  private static double ceiling(ScaledPoints points, int site, int k) {
    if (points.size() < k || k > MOST_SITES_FOR_A_CEILING) {
      return Double.POSITIVE_INFINITY;
    }
    int from = Math.max(0, Math.min(site - k / 2, points.size() - k));
    double greatest = 0;
    for (int other = from; other < from + k; other++) {
      greatest = Math.max(greatest, points.square(site, other));
    }
    return points.toDistance(greatest);
  }

  /** Returns for each region the search from its sites, with all the answers. */
  public JavaRDD<RegionSearch> searches() {
    return searches;
  }

  /** Returns minus each site's r_k, where no graph has found it on the way. */
  public JavaRDD<double[]> heights() {
    return PerPartition.zip(
        rows.regions(),
        searches,
        (region, local) ->
            IntStream.range(0, region.siteCount())
                .mapToDouble(site -> 0 - RegionSearch.radius(local.neighbors(site)))
                .toArray());
  }

  public double intrinsicDimension(JavaRDD<double[]> heights) {
    long siteCount = rows.siteCount();
    JavaRDD<int[]> sample = heights.map(own -> DimensionEstimate.sample(own, siteCount));
    JavaRDD<int[]> counted =
        DimensionEstimate.isFair(sample.map(sites -> (long) sites.length).reduce(Long::sum))
            ? sample
            : heights.map(own -> IntStream.range(0, own.length).toArray());
    boolean countsSites = isDistinct;
    return PerPartition.zip(
            searches, counted, (local, sites) -> dimensionAround(local, sites, countsSites))
        .reduce(DimensionEstimate::addAll)
        .value();
  }

  private static DimensionEstimate dimensionAround(
      RegionSearch local, int[] sites, boolean countsSites) {
    DimensionEstimate sums = new DimensionEstimate();
    for (int site : sites) {
      List<Neighbor> neighbors = local.neighbors(site);
      sums.addSite(
          RegionSearch.radius(neighbors),
          visitor ->
              neighbors.forEach(
                  neighbor ->
                      visitor.visitWeighted(
                          -1, neighbor.distance(), countsSites ? 1 : neighbor.weight())));
    }
    return sums;
  }
}
