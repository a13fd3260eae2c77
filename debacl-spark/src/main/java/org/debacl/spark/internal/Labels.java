package org.debacl.spark.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.debacl.core.index.EuclideanSpace;
import scala.Tuple2;

/**
 * The labels of one input partition. They are found by a row's values and not by its position,
 * because a DataFrame need not give its rows in the same order twice.
 */
final class Labels {
  private static final int ROWS_AT_ONCE = 4096;

  private final Ruler ruler;
  private final PointSet points;
  private final int[] clusters;
  private final boolean[] foreground;
  private final int[] nodes;
  private final double[] masses;

  Labels(Inbox placed, HeightCounts counts, long rowCount, Ruler ruler) {
    this.ruler = ruler;
    points = new PointSet(placed.points(ruler));
    clusters = new int[points.size()];
    foreground = new boolean[points.size()];
    nodes = new int[points.size()];
    masses = new double[points.size()];
    placed.forEach(
        (record, in) -> {
          Placement.Place place = Placement.Place.read(in);
          int point = points.numberOf(record);
          clusters[point] = place.cluster();
          foreground[point] = place.foreground();
          nodes[point] = place.node();
          masses[point] = (double) counts.countAtOrBelow(place.height()) / (double) rowCount;
        });
  }

  static double[] heights(Inbox placed) {
    DoubleStream.Builder heights = DoubleStream.builder();
    placed.forEach((record, in) -> heights.add(Placement.Place.read(in).height()));
    return heights.build().toArray();
  }

  /** Pairs the rows of the partition with their labels, some at a time. */
  static <T> Iterator<List<Tuple2<T, Optional<Label>>>> attach(
      Iterator<Tuple2<T, double[]>> rows, Labels labels) {
    return Chunks.map(rows, row -> 1, ROWS_AT_ONCE, (start, chunk) -> labels.attach(chunk));
  }

  private <T> List<Tuple2<T, Optional<Label>>> attach(List<Tuple2<T, double[]>> rows) {
    EuclideanSpace own =
        Batch.of(rows.stream().map(Tuple2::_2).toList(), ruler.metric).scaledBy(ruler);
    List<Tuple2<T, Optional<Label>>> labeled = new ArrayList<>();
    int position = 0;
    for (Tuple2<T, double[]> row : rows) {
      labeled.add(
          new Tuple2<>(
              row._1(),
              row._2().length == 0 ? Optional.empty() : Optional.of(labelOf(own, position++))));
    }
    return labeled;
  }

  private Label labelOf(EuclideanSpace rows, int position) {
    int point = points.find(rows, position);
    if (point < 0) {
      throw Atlas.inputChanged();
    }
    return new Label(clusters[point], foreground[point], nodes[point], masses[point]);
  }
}
