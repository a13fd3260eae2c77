package org.debacl.spark.internal;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.api.InvalidDataException;
import scala.Tuple2;

/** The training rows in their cells, with what every task needs to find its way among them. */
record Atlas(
    JavaRDD<Cell> cells,
    Broadcast<Layout> layout,
    Broadcast<Boxes> boxes,
    Ruler ruler,
    int k,
    long rowCount,
    long siteCount) {

  /** Measures cells, which should be cached. */
  static Atlas of(JavaRDD<Cell> cells, Broadcast<Layout> layout, Ruler ruler, int k) {
    List<Tuple2<double[], long[]>> measures =
        cells
            .map(
                cell ->
                    new Tuple2<>(
                        Boxes.around(cell.space()), new long[] {cell.rowCount(), cell.siteCount()}))
            .collect();
    return new Atlas(
        cells,
        layout,
        Parts.broadcast(cells, new Boxes(measures.stream().map(Tuple2::_1).toList())),
        ruler,
        k,
        measures.stream().mapToLong(measure -> measure._2()[0]).sum(),
        measures.stream().mapToLong(measure -> measure._2()[1]).sum());
  }

  static InvalidDataException inputChanged() {
    return new InvalidDataException(
        "The rows changed between two readings. Save the DataFrame, or checkpoint it, and use that.");
  }

  int cellCount() {
    return cells.getNumPartitions();
  }
}
