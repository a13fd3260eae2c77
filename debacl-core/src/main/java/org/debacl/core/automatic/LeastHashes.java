package org.debacl.core.automatic;

import java.io.Serializable;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Parts;
import org.debacl.core.primitive.Bits;

/**
 * Samples and counts of distinct rows by their least hashes, which neither row order nor parts
 * change.
 */
public final class LeastHashes {
  private static final int COUNT = 4000;

  private LeastHashes() {}

  /** A hash of a row, which it may overwrite. */
  interface RowHash extends Serializable {
    long of(double[] row);
  }

  static long ofRow(double[] row) {
    return Bits.hash(row, 0, row.length);
  }

  /** Returns the values of up to 4,000 distinct rows, row after row. */
  public static double[] sample(Parts<Points> rows, int columnCount) {
    return rows.map(LeastHashes::sample)
        .reduce(
            (a, b) ->
                sample(
                    Points.wrap(
                        DoubleStream.concat(DoubleStream.of(a), DoubleStream.of(b)).toArray(),
                        columnCount)));
  }

  private static double[] sample(Points points) {
    return least(points, LeastHashes::ofRow).values().stream()
        .flatMapToDouble(row -> DoubleStream.of(points.row(row)))
        .toArray();
  }

  /**
   * Returns the number of distinct hashes: exactly up to 4,000, and within a few percent beyond.
   */
  static double count(Parts<Points> rows, RowHash hash) {
    long[] least =
        rows.map(
                points ->
                    least(points, hash).keySet().stream().mapToLong(Long::longValue).toArray())
            .reduce(
                (a, b) ->
                    LongStream.concat(LongStream.of(a), LongStream.of(b))
                        .distinct()
                        .sorted()
                        .limit(COUNT)
                        .toArray());
    return least.length < COUNT
        ? least.length
        : COUNT / (0.5 + 0x1p-64 * (double) least[COUNT - 1]);
  }

  private static NavigableMap<Long, Integer> least(Points points, RowHash hashOf) {
    NavigableMap<Long, Integer> least = new TreeMap<>();
    long bound = Long.MAX_VALUE;
    for (int row = 0; row < points.rowCount(); row++) {
      long hash = hashOf.of(points.row(row));
      if (hash <= bound && least.putIfAbsent(hash, row) == null && least.size() > COUNT) {
        least.pollLastEntry();
        bound = least.lastKey();
      }
    }
    return least;
  }
}
