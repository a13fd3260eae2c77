package org.debacl.spark.internal.partitioning;

import java.io.Serializable;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.core.shared.DistinctPoints;
import org.debacl.core.shared.ScaledMetric;
import org.debacl.core.shared.ScaledPoints;
import org.debacl.core.shared.SiteIndex;
import org.debacl.spark.internal.input.InputSummary;
import org.debacl.spark.internal.input.RowBatch;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.shuffle.Outbox;
import org.debacl.spark.internal.shuffle.PerPartition;
import org.jspecify.annotations.Nullable;

/**
 * The distinct rows of one part of space. The index is not serialized, and is built again the same.
 */
public final class Region implements Serializable {
  private static final long serialVersionUID = 1L;

  public final int id;
  public final ScaledMetric metric;

  // By stored position; the index converts a site to that.
  public final double[] coordinates;
  public final long[] rowCounts;
  public final double[] weights;
  public final long[] firstRows;
  private transient volatile @Nullable SiteIndex index;

  /** The equal rows of one batch, which travel as one point. */
  private record Copies(long count, double weight, long firstRow) {}

  public Region(
      int id,
      ScaledMetric metric,
      double[] coordinates,
      long[] rowCounts,
      double[] weights,
      long[] firstRows) {
    this.id = id;
    this.metric = metric;
    this.rowCounts = rowCounts;
    this.coordinates = coordinates;
    this.weights = weights;
    this.firstRows = firstRows;
  }

  /** Builds the index now, so that Spark counts it when it sizes the region for its cache. */
  public Region indexed() {
    index();
    return this;
  }

  /** Sends every row to its region. */
  static JavaRDD<Region> gather(
      JavaRDD<RowBatch> batches,
      InputSummary input,
      ScaledMetric metric,
      Broadcast<KdPartitioner> partitioner) {
    JavaRDD<Outbox<Copies>> sent =
        batches.map(batch -> send(batch, input, metric, partitioner.value()));
    return PerPartition.mapNumbered(
        Inbox.deliver(Copies.class, sent, partitioner.value().regionCount()),
        (id, inbox) -> receive(id, inbox, metric));
  }

  private static Outbox<Copies> send(
      RowBatch batch, InputSummary input, ScaledMetric metric, KdPartitioner partitioner) {
    double[] weights = input.weightsOf(batch);
    DistinctPoints distinct = new DistinctPoints(batch.scaledBy(metric));
    RowCounts counts = new RowCounts(distinct.size());
    for (int row = 0; row < batch.offsets.length; row++) {
      counts.add(distinct.numberOf(row), 1, weights[row], input.rowNumber(batch, row));
    }
    Outbox<Copies> outbox = new Outbox<>();
    ScaledPoints points = distinct.points();
    for (int point = 0; point < points.size(); point++) {
      outbox.send(
          partitioner.regionOf(points, point),
          new Copies(counts.sizes[point], counts.weights[point], counts.firstRows[point]),
          points,
          point);
    }
    return outbox;
  }

  private static Region receive(int id, Inbox<Copies> inbox, ScaledMetric metric) {
    DistinctPoints distinct = new DistinctPoints(inbox.points(metric));
    if (distinct.size() == 0) {
      throw InputSummary.inputChanged();
    }
    RowCounts counts = new RowCounts(distinct.size());
    inbox.forEach(
        (copies, number) ->
            counts.add(distinct.numberOf(number), copies.count, copies.weight, copies.firstRow));
    return new Region(
            id,
            metric,
            distinct.points().coordinates(),
            counts.sizes,
            counts.weights,
            counts.firstRows)
        .indexed();
  }

  public SiteIndex index() {
    SiteIndex known = index;
    if (known == null) {
      known = new SiteIndex(metric.points(coordinates), weights);
      index = known;
    }
    return known;
  }

  /** Returns the points by site. */
  public ScaledPoints points() {
    return index().points();
  }

  public int siteCount() {
    return weights.length;
  }

  public long rowCount() {
    return LongStream.of(rowCounts).sum();
  }

  public long rowCount(int site) {
    return rowCounts[index().positionOf(site)];
  }

  public double weight(int site) {
    return weights[index().positionOf(site)];
  }

  public long firstRow(int site) {
    return firstRows[index().positionOf(site)];
  }
}
