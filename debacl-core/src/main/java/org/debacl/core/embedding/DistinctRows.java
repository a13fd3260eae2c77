package org.debacl.core.embedding;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.core.floatsearch.FloatRows;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.IntList;
import org.debacl.core.primitive.Loops;

/**
 * The distinct rows, or <em>vertices</em>, numbered by a hash of their content. So the order of the
 * input leaves no trace, and the first few vertices are a random sample.
 *
 * @param firstRows a row of each vertex
 * @param vertexOfRow the vertex of each row
 */
record DistinctRows(int[] firstRows, int[] vertexOfRow) {
  private static final int GRAIN = 256;

  static DistinctRows of(FloatRows rows, Execution execution) {
    long[] entries = hashedRows(rows, execution);
    Arrays.sort(entries);
    IntList firstRows = new IntList();
    int[] vertexOfRow = new int[entries.length];
    int end;
    for (int start = 0; start < entries.length; start = end) {
      end = start + 1;
      while (end < entries.length && entries[end] >> 32 == entries[start] >> 32) {
        end++;
      }
      int previous = -1;
      for (int row : byContent(rows, entries, start, end)) {
        if (previous < 0 || compare(rows, previous, row) != 0) {
          firstRows.add(row);
        }
        vertexOfRow[row] = firstRows.size() - 1;
        previous = row;
      }
    }
    return new DistinctRows(firstRows.toArray(), vertexOfRow);
  }

  /** Returns each row's number, below its hash. */
  private static long[] hashedRows(FloatRows rows, Execution execution) {
    long[] entries = new long[rows.count()];
    Loops.overRanges(
        execution,
        entries.length,
        GRAIN,
        (from, to) -> {
          float[] values = new float[rows.width()];
          for (int row = from; row < to; row++) {
            rows.read(row, values, 0);
            entries[row] = (hash(values) << 32) | row;
          }
        });
    return entries;
  }

  private static long hash(float[] values) {
    long hash = 1;
    for (int i = 0; i < values.length; i += 2) {
      // Adding zero makes -0 and 0 alike.
      long pair =
          ((long) Float.floatToRawIntBits(values[i] + 0f) << 32)
              + Float.floatToRawIntBits(values[i + 1] + 0f);
      hash = Long.rotateLeft(hash + pair, 29) * 0x9E3779B97F4A7C15L;
    }
    return Bits.mix(hash);
  }

  private static int[] byContent(FloatRows rows, long[] entries, int start, int end) {
    if (end - start == 1) {
      return new int[] {(int) entries[start]};
    }
    return IntStream.range(start, end)
        .mapToObj(at -> (int) entries[at])
        .sorted((a, b) -> compare(rows, a, b))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static int compare(FloatRows rows, int a, int b) {
    int width = rows.width();
    float[] values = new float[2 * width];
    rows.read(a, values, 0);
    rows.read(b, values, width);
    for (int column = 0; column < width; column++) {
      if (values[column] != values[width + column]) {
        return Float.compare(values[column], values[width + column]);
      }
    }
    return 0;
  }
}
