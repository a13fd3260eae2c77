package org.debacl.spark.internal.labels;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.debacl.core.shared.DistinctPoints;
import org.debacl.core.shared.Placement.Place;
import org.debacl.core.shared.RegionScores;
import org.debacl.core.shared.ScaledMetric;
import org.debacl.core.shared.ScaledPoints;
import org.debacl.spark.internal.input.Chunks;
import org.debacl.spark.internal.input.InputSummary;
import org.debacl.spark.internal.input.RowBatch;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.tree.HeightCounts;
import scala.Tuple2;

/**
 * The labels of one input partition. They are found by a row's values and not by its position,
 * because a DataFrame need not give its rows in the same order twice.
 */
final class PartitionLabels {
  private static final int ROWS_AT_ONCE = 4096;

  private final ScaledMetric metric;
  private final DistinctPoints points;
  private final int[] clusters;
  private final boolean[] foreground;
  private final int[] nodes;
  private final double[] masses;
  private final RegionScores.Score[] scores;

  PartitionLabels(
      Inbox<DistributedPrediction.Placed> placed,
      HeightCounts counts,
      double totalWeight,
      ScaledMetric metric,
      boolean withScores) {
    this.metric = metric;
    points = new DistinctPoints(placed.points(metric));
    clusters = new int[points.size()];
    foreground = new boolean[points.size()];
    nodes = new int[points.size()];
    masses = new double[points.size()];
    scores = new RegionScores.Score[withScores ? points.size() : 0];
    placed.forEach(
        (answer, number) -> {
          Place place = answer.place();
          int point = points.numberOf(number);
          if (withScores) {
            scores[point] = answer.score();
          }
          clusters[point] = place.cluster();
          foreground[point] = place.isForeground();
          nodes[point] = place.node();
          masses[point] = counts.weightAtOrBelow(place.height()) / totalWeight;
        });
  }

  static double[] heights(Inbox<DistributedPrediction.Placed> placed) {
    DoubleStream.Builder heights = DoubleStream.builder();
    placed.forEach((answer, number) -> heights.add(answer.place().height()));
    return heights.build().toArray();
  }

  /** Pairs the rows of the partition with their labels, some at a time. */
  static <T> Iterator<List<Tuple2<T, Optional<RowLabel>>>> attach(
      Iterator<Tuple2<T, double[]>> rows, PartitionLabels labels) {
    return Chunks.map(rows, row -> 1, ROWS_AT_ONCE, (start, chunk) -> labels.attach(chunk));
  }

  private <T> List<Tuple2<T, Optional<RowLabel>>> attach(List<Tuple2<T, double[]>> rows) {
    ScaledPoints own = RowBatch.of(rows.stream().map(Tuple2::_2).toList()).scaledBy(metric);
    List<Tuple2<T, Optional<RowLabel>>> labeled = new ArrayList<>();
    int position = 0;
    for (Tuple2<T, double[]> row : rows) {
      labeled.add(
          new Tuple2<>(
              row._1(),
              row._2().length == 0 ? Optional.empty() : Optional.of(labelOf(own, position++))));
    }
    return labeled;
  }

  private RowLabel labelOf(ScaledPoints rows, int position) {
    int point = points.find(rows, position);
    if (point < 0) {
      throw InputSummary.inputChanged();
    }
    return new RowLabel(
        clusters[point],
        foreground[point],
        nodes[point],
        masses[point],
        scores.length == 0 ? RegionScores.Score.NONE : scores[point]);
  }
}
