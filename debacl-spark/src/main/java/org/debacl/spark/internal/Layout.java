package org.debacl.spark.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.Moments;
import org.debacl.core.primitive.Sorting;

/**
 * Cuts space into cells with about equal numbers of distinct points. A range of cells is halved by
 * the cut stored at its middle. Points on a cut go by their key, so ties cannot tip the balance.
 */
final class Layout implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int SAMPLE_PER_CELL = 256;

  final int[] axes;
  final double[] values;
  final double[] keys;

  Layout(int[] axes, double[] values, double[] keys) {
    this.axes = axes;
    this.values = values;
    this.keys = keys;
  }

  /** Lays out as many cells as wanted, or fewer if most rows are copies. None will be empty. */
  static Layout of(JavaRDD<Batch> batches, Survey survey, int wantedCells) {
    Ruler ruler = survey.ruler();
    double share = (double) SAMPLE_PER_CELL * wantedCells / (double) survey.rowCount();
    List<double[]> samples =
        wantedCells == 1
            ? List.of()
            : batches.map(batch -> sample(batch.scaledBy(ruler), share)).collect();
    double[] pooled = samples.stream().flatMapToDouble(DoubleStream::of).toArray();
    EuclideanSpace sample = new PointSet(ruler.space(pooled)).distinct();
    int cells = Math.max(1, Math.min(wantedCells, sample.size()));
    Layout layout = new Layout(new int[cells], new double[cells], new double[cells]);
    layout.cut(
        sample, new ArrayList<>(IntStream.range(0, sample.size()).boxed().toList()), 0, cells);
    return layout;
  }

  /** Choosing by value gives a million copies of a row one chance, not a million. */
  private static double[] sample(EuclideanSpace points, double share) {
    int[] chosen =
        IntStream.range(0, points.size()).filter(point -> lot(points, point) < share).toArray();
    return new PointSet(points.select(chosen)).distinct().coordinates();
  }

  /** Unrelated to the key, or else the sample's keys would all be small and split ties unevenly. */
  private static double lot(EuclideanSpace points, int position) {
    return (double) (Bits.mix(points.hash(position)) >>> 11) * 0x1p-53;
  }

  private void cut(EuclideanSpace sample, List<Integer> points, int from, int to) {
    if (to - from == 1) {
      return;
    }
    int middle = middle(from, to);
    int axis = widestAxis(sample, points);
    points.sort(
        Comparator.<Integer>comparingDouble(point -> coordinate(sample, point, axis))
            .thenComparingDouble(point -> PointSet.key(sample, point)));
    int below = (int) ((long) points.size() * (middle - from) / (to - from));
    axes[middle] = axis;
    values[middle] = coordinate(sample, points.get(below), axis);
    keys[middle] = PointSet.key(sample, points.get(below));
    cut(sample, points.subList(0, below), from, middle);
    cut(sample, points.subList(below, points.size()), middle, to);
  }

  private static int widestAxis(EuclideanSpace sample, List<Integer> points) {
    double[] spreads = new double[sample.dimension()];
    Arrays.setAll(
        spreads,
        axis ->
            -Moments.of(
                    points.stream().mapToDouble(point -> coordinate(sample, point, axis)).toArray())
                .deviation());
    return Sorting.risingOrder(spreads)[0];
  }

  private static double coordinate(EuclideanSpace points, int position, int axis) {
    return points.coordinates()[position * points.dimension() + axis] + 0.0;
  }

  static int middle(int from, int to) {
    return (from + to) >>> 1;
  }

  int cellCount() {
    return axes.length;
  }

  int cellOf(EuclideanSpace points, int position) {
    int from = 0;
    int to = cellCount();
    while (to - from > 1) {
      int middle = middle(from, to);
      double value = coordinate(points, position, axes[middle]);
      if (value < values[middle]
          || (value == values[middle] && PointSet.key(points, position) < keys[middle])) {
        to = middle;
      } else {
        from = middle;
      }
    }
    return from;
  }
}
