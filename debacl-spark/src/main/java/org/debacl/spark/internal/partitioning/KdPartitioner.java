package org.debacl.spark.internal.partitioning;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.core.shared.DistinctPoints;
import org.debacl.core.shared.ScaledMetric;
import org.debacl.core.shared.ScaledPoints;
import org.debacl.spark.internal.input.InputSummary;
import org.debacl.spark.internal.input.RowBatch;

/**
 * Cuts space into regions with about equal numbers of distinct points. A range of regions is halved
 * by the cut stored at its middle. Points on a cut go by their key, so ties cannot tip the balance.
 */
public final class KdPartitioner implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int SAMPLE_PER_REGION = 256;

  public final int[] axes;
  public final double[] values;
  public final double[] keys;

  public KdPartitioner(int[] axes, double[] values, double[] keys) {
    this.axes = axes;
    this.values = values;
    this.keys = keys;
  }

  /** Lays out as many regions as wanted, or fewer if most rows are copies. None will be empty. */
  static KdPartitioner of(
      JavaRDD<RowBatch> batches, InputSummary input, ScaledMetric metric, int wantedRegions) {
    double share = (double) SAMPLE_PER_REGION * wantedRegions / (double) input.rowCount();
    // Choosing by value gives a million copies of a row one chance, not a million.
    List<double[]> samples =
        wantedRegions == 1
            ? List.of()
            : batches
                .map(
                    batch ->
                        new DistinctPoints(batch.scaledBy(metric).sample(share))
                            .points()
                            .coordinates())
                .collect();
    double[] pooled = samples.stream().flatMapToDouble(DoubleStream::of).toArray();
    ScaledPoints sample = new DistinctPoints(metric.points(pooled)).points();
    int regions = Math.max(1, Math.min(wantedRegions, sample.size()));
    KdPartitioner partitioner =
        new KdPartitioner(new int[regions], new double[regions], new double[regions]);
    partitioner.cut(
        sample, new ArrayList<>(IntStream.range(0, sample.size()).boxed().toList()), 0, regions);
    return partitioner;
  }

  private void cut(ScaledPoints sample, List<Integer> points, int from, int to) {
    if (to - from == 1) {
      return;
    }
    int middle = middle(from, to);
    int axis = sample.select(points.stream().mapToInt(Integer::intValue).toArray()).widestAxis();
    points.sort(
        Comparator.<Integer>comparingDouble(point -> coordinate(sample, point, axis))
            .thenComparingDouble(sample::key));
    int below = (int) ((long) points.size() * (middle - from) / (to - from));
    axes[middle] = axis;
    values[middle] = coordinate(sample, points.get(below), axis);
    keys[middle] = sample.key(points.get(below));
    cut(sample, points.subList(0, below), from, middle);
    cut(sample, points.subList(below, points.size()), middle, to);
  }

  private static double coordinate(ScaledPoints points, int position, int axis) {
    return points.coordinate(position, axis) + 0.0;
  }

  static int middle(int from, int to) {
    return (from + to) >>> 1;
  }

  public int regionCount() {
    return axes.length;
  }

  public int regionOf(ScaledPoints points, int position) {
    int from = 0;
    int to = regionCount();
    while (to - from > 1) {
      int middle = middle(from, to);
      double value = coordinate(points, position, axes[middle]);
      if (value < values[middle]
          || (value == values[middle] && points.key(position) < keys[middle])) {
        to = middle;
      } else {
        from = middle;
      }
    }
    return from;
  }
}
