package org.debacl.spark.internal.input;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.api.DebaclException;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Points;
import org.debacl.api.spi.Geometry;
import org.debacl.core.shared.ScaledMetric;
import org.debacl.core.shared.ScaledPoints;
import org.jspecify.annotations.Nullable;

/** Consecutive input rows, checked and embedded. A row without values is left out. */
public final class RowBatch implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int MOST_VALUES = 1 << 19;
  // A row's own bookkeeping weighs about as much as this many values.
  private static final int ROW_OVERHEAD = 2;

  public final int partition;
  final long start;
  final int length;

  /** Where in the batch the rows with values are. */
  public final int[] offsets;

  final int columnCount;

  /** The embedded rows; none if there is a fault. */
  final double[] points;

  final @Nullable Fault fault;

  /** What is wrong with a row, found where its number among all rows is not yet known. */
  static final class Fault implements Serializable {
    private static final long serialVersionUID = 1L;

    final long position;
    private final String message;

    private Fault(long position, String message) {
      this.position = position;
      this.message = message;
    }

    static Fault ofLength(long position, int length, int expected) {
      return new Fault(
          position,
          "Row 0 has "
              + length
              + " values, but "
              + expected
              + " were expected. Give every row the same columns.");
    }

    InvalidDataException naming(String row) {
      return new InvalidDataException(message.replaceFirst("^Row 0", row));
    }
  }

  private RowBatch(int partition, long start, List<double[]> rows, String metric) {
    this.partition = partition;
    this.start = start;
    length = rows.size();
    offsets = IntStream.range(0, length).filter(row -> rows.get(row).length > 0).toArray();
    columnCount = offsets.length == 0 ? 0 : rows.get(offsets[0]).length;
    double[] embedded = new double[0];
    Fault found = null;
    if (offsets.length > 0) {
      Geometry.Embedding embedding = ScaledMetric.embedding(metric, columnCount);
      try {
        double[][] kept = IntStream.of(offsets).mapToObj(rows::get).toArray(double[][]::new);
        embedded = embedding.embed(Points.of(kept)).values();
      } catch (DebaclException refused) {
        found = firstFault(rows, embedding).orElseThrow(() -> refused);
      }
    }
    points = embedded;
    fault = found;
  }

  public static RowBatch of(List<double[]> rows, String metric) {
    return new RowBatch(0, 0, rows, metric);
  }

  public static JavaRDD<RowBatch> read(JavaRDD<double[]> rows, String metric) {
    return rows.mapPartitionsWithIndex(
        (partition, own) ->
            Chunks.map(
                own,
                row -> row.length + ROW_OVERHEAD,
                MOST_VALUES,
                (start, chunk) -> new RowBatch(partition, start, chunk, metric)),
        false);
  }

  private Optional<Fault> firstFault(List<double[]> rows, Geometry.Embedding embedding) {
    for (int offset : offsets) {
      double[] row = rows.get(offset);
      if (row.length != columnCount) {
        return Optional.of(Fault.ofLength(start + offset, row.length, columnCount));
      }
      try {
        embedding.embed(Points.wrap(row, columnCount));
      } catch (DebaclException refused) {
        return Optional.of(new Fault(start + offset, String.valueOf(refused.getMessage())));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the rows in a fitted model's space.
   *
   * @throws InvalidDataException if one does not belong there
   */
  public ScaledPoints scaledBy(ScaledMetric metric) {
    boolean fits = offsets.length == 0 || columnCount == metric.columnCount;
    Fault found = fits ? fault : Fault.ofLength(start, columnCount, metric.columnCount);
    if (found != null) {
      throw found.naming("A row");
    }
    return metric.scale(points);
  }
}
