package org.debacl.spark.internal.input;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Points;
import org.debacl.core.shared.DriverSteps;
import org.debacl.core.shared.ScaledMetric;
import org.jspecify.annotations.Nullable;

/**
 * What one pass over the input tells.
 *
 * @param rowCount the rows with values
 * @param leftOutCount the rows without
 * @param partitionStarts the number of each input partition's first row
 */
public record InputSummary(
    long rowCount, long leftOutCount, long[] partitionStarts, ScaledMetric metric)
    implements Serializable {

  /** A batch without its rows. */
  private static final class Digest implements Serializable {
    private static final long serialVersionUID = 1L;

    final int partition;
    final int length;
    final int rowCount;
    final long firstPosition;
    final int columnCount;
    final int dimension;
    final RowBatch.@Nullable Fault fault;
    double smallest = Double.POSITIVE_INFINITY;
    double largest;

    Digest(RowBatch batch) {
      partition = batch.partition;
      length = batch.length;
      rowCount = batch.offsets.length;
      firstPosition = batch.start + (rowCount == 0 ? 0 : batch.offsets[0]);
      columnCount = batch.columnCount;
      dimension = batch.points.length / Math.max(1, rowCount);
      fault = batch.fault;
      for (double value : batch.points) {
        largest = Math.max(largest, Math.abs(value));
        smallest = value == 0 ? smallest : Math.min(smallest, Math.abs(value));
      }
    }
  }

  /** Counts and checks the rows, and throws {@link InvalidDataException} at the first bad one. */
  public static InputSummary of(JavaRDD<RowBatch> batches, String metric) {
    List<Digest> all = batches.map(Digest::new).collect();
    long[] starts = new long[batches.getNumPartitions() + 1];
    all.forEach(digest -> starts[digest.partition + 1] += digest.length);
    Arrays.parallelPrefix(starts, Long::sum);
    List<Digest> digests = all.stream().filter(digest -> digest.rowCount > 0).toList();
    if (digests.isEmpty()) {
      throw new InvalidDataException("The data has no rows. Give at least one.");
    }
    Digest first = digests.get(0);
    for (Digest digest : digests) {
      RowBatch.Fault fault =
          digest.columnCount == first.columnCount
              ? digest.fault
              : RowBatch.Fault.ofLength(
                  digest.firstPosition, digest.columnCount, first.columnCount);
      if (fault != null) {
        throw fault.naming("Row " + (starts[digest.partition] + fault.position));
      }
    }
    long rowCount = digests.stream().mapToLong(digest -> digest.rowCount).sum();
    ScaledMetric scaled =
        new ScaledMetric(
            metric,
            first.columnCount,
            first.dimension,
            digests.stream().mapToDouble(digest -> digest.smallest).min().orElseThrow(),
            digests.stream().mapToDouble(digest -> digest.largest).max().orElseThrow());
    return new InputSummary(rowCount, starts[starts.length - 1] - rowCount, starts, scaled);
  }

  /** Returns the sample of the embedded rows by which the scales of their columns are judged. */
  public Points sample(JavaRDD<RowBatch> batches, List<String> columnNames) {
    int dimension = metric.dimension;
    double[] values =
        batches
            .filter(batch -> batch.points.length > 0)
            .map(batch -> DriverSteps.sample(batch.points, dimension))
            .treeReduce(
                (a, b) ->
                    DriverSteps.sample(
                        DoubleStream.concat(DoubleStream.of(a), DoubleStream.of(b)).toArray(),
                        dimension));
    Points sample = Points.wrap(values, dimension);
    return columnNames.size() == dimension ? sample.withColumnNames(columnNames) : sample;
  }

  public static InvalidDataException inputChanged() {
    return new InvalidDataException(
        "The rows changed between two readings. Save the DataFrame, or checkpoint it, and use that.");
  }

  public long rowNumber(RowBatch batch, int row) {
    return partitionStarts[batch.partition] + batch.start + batch.offsets[row];
  }
}
