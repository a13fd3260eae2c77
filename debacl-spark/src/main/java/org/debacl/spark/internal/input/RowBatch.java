package org.debacl.spark.internal.input;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.api.DebaclException;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Points;
import org.debacl.api.weight.GivenWeights;
import org.debacl.core.shared.RowEmbedding;
import org.debacl.core.shared.ScaledMetric;
import org.debacl.core.shared.ScaledPoints;
import org.jspecify.annotations.Nullable;

/** Consecutive input rows, checked. A row without values, or of weight 0, is left out. */
public final class RowBatch implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_VALUES = 1 << 19;

  // A row's own bookkeeping weighs about as much as this many values.
  private static final int ROW_OVERHEAD = 2;

  public final int partition;
  final long start;
  final int length;
  final int missingCount;

  /** Where in the batch the rows that count are. */
  public final int[] offsets;

  final int columnCount;

  /** Their values; none if there is a fault. */
  private final double[] values;

  /** Their weights as they were given, or none if the input has no weights. */
  final double[] weights;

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
          "Row 0 has %s values, but %s were expected. Give every row the same columns."
              .formatted(length, expected));
    }

    InvalidDataException naming(String row) {
      return new InvalidDataException(message.replaceFirst("^Row 0", row));
    }
  }

  private RowBatch(int partition, long start, List<double[]> rows, boolean hasWeights) {
    this.partition = partition;
    this.start = start;
    length = rows.size();
    missingCount = (int) rows.stream().filter(row -> row.length == 0).count();
    offsets =
        IntStream.range(0, length)
            .filter(row -> rows.get(row).length > 0 && !(hasWeights && last(rows.get(row)) == 0))
            .toArray();
    int extra = hasWeights ? 1 : 0;
    columnCount = offsets.length == 0 ? 0 : rows.get(offsets[0]).length - extra;
    weights =
        hasWeights
            ? IntStream.of(offsets).mapToDouble(row -> last(rows.get(row))).toArray()
            : new double[0];
    fault = firstFault(rows, extra);
    values = new double[fault == null ? offsets.length * columnCount : 0];
    for (int row = 0; row < offsets.length && fault == null; row++) {
      System.arraycopy(rows.get(offsets[row]), 0, values, row * columnCount, columnCount);
    }
  }

  private static double last(double[] row) {
    return row[row.length - 1];
  }

  public static RowBatch of(List<double[]> rows) {
    return new RowBatch(0, 0, rows, false);
  }

  /** Takes rows that end with their weight, if they have weights. */
  public static JavaRDD<RowBatch> read(JavaRDD<double[]> rows, boolean hasWeights) {
    return rows.mapPartitionsWithIndex(
        (partition, own) ->
            inChunks(
                own,
                row -> row.length,
                (start, chunk) -> new RowBatch(partition, start, chunk, hasWeights)),
        false);
  }

  /** Cuts a partition into lists of the size of a batch, given the number of values in each row. */
  public static <T, R> Iterator<R> inChunks(
      Iterator<T> rows, ToIntFunction<T> width, BiFunction<Long, List<T>, R> convert) {
    return Chunks.map(rows, row -> width.applyAsInt(row) + ROW_OVERHEAD, MOST_VALUES, convert);
  }

  private @Nullable Fault firstFault(List<double[]> rows, int extra) {
    for (int offset : offsets) {
      double[] row = rows.get(offset);
      if (row.length - extra != columnCount) {
        return Fault.ofLength(start + offset, row.length - extra, columnCount);
      }
      if (extra > 0 && !GivenWeights.isAllowed(last(row))) {
        return new Fault(
            start + offset, String.valueOf(GivenWeights.refusal(0, last(row)).getMessage()));
      }
      try {
        Points.wrap(row, row.length);
      } catch (DebaclException refused) {
        return new Fault(start + offset, String.valueOf(refused.getMessage()));
      }
    }
    return null;
  }

  public boolean isEmpty() {
    return offsets.length == 0;
  }

  /** Returns the rows, which must be some, without their weights. */
  Points points() {
    return Points.wrap(values, columnCount);
  }

  /** Returns the first row that the transforms or the metric refuse, given that they refuse one. */
  Fault faultUnder(RowEmbedding embedding, DebaclException ofAll) {
    Points all = points();
    for (int row = 0; row < offsets.length; row++) {
      try {
        embedding.embed(Points.wrap(all.row(row), columnCount));
      } catch (InvalidDataException refused) {
        return new Fault(start + offsets[row], String.valueOf(refused.getMessage()));
      }
    }
    throw ofAll;
  }

  /**
   * Returns the rows in a fitted model's space.
   *
   * @throws InvalidDataException if one does not belong there
   */
  public ScaledPoints scaledBy(ScaledMetric metric) {
    int wanted = metric.embedding.columnCount();
    Fault found =
        isEmpty() || columnCount == wanted ? fault : Fault.ofLength(start, columnCount, wanted);
    if (found != null) {
      throw found.naming("A row");
    }
    try {
      return metric.scale(isEmpty() ? new double[0] : metric.embedding.embed(points()));
    } catch (InvalidDataException refused) {
      throw faultUnder(metric.embedding, refused).naming("A row");
    }
  }
}
