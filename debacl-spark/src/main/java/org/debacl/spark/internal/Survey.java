package org.debacl.spark.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.api.InvalidDataException;
import org.jspecify.annotations.Nullable;

/**
 * What one pass over the input tells.
 *
 * @param rowCount the rows with values
 * @param leftOutCount the rows without
 * @param partitionStarts the number of each input partition's first row
 */
record Survey(long rowCount, long leftOutCount, long[] partitionStarts, Ruler ruler)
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
    final Batch.@Nullable Fault fault;
    double smallest = Double.POSITIVE_INFINITY;
    double largest;

    Digest(Batch batch) {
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
  static Survey of(JavaRDD<Batch> batches, String metric) {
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
      Batch.Fault fault =
          digest.columnCount == first.columnCount
              ? digest.fault
              : Batch.Fault.ofLength(digest.firstPosition, digest.columnCount, first.columnCount);
      if (fault != null) {
        throw fault.naming("Row " + (starts[digest.partition] + fault.position));
      }
    }
    long rowCount = digests.stream().mapToLong(digest -> digest.rowCount).sum();
    Ruler ruler =
        new Ruler(
            metric,
            first.columnCount,
            first.dimension,
            digests.stream().mapToDouble(digest -> digest.smallest).min().orElseThrow(),
            digests.stream().mapToDouble(digest -> digest.largest).max().orElseThrow());
    return new Survey(rowCount, starts[starts.length - 1] - rowCount, starts, ruler);
  }

  long rowNumber(Batch batch, int row) {
    return partitionStarts[batch.partition] + batch.start + batch.offsets[row];
  }
}
