package org.debacl.core.floatsearch;

import java.util.stream.IntStream;
import org.debacl.api.Execution;

/** The true nearest rows of a sample of the rows, which judge an approximate search. */
public final class RecallSample {
  private static final int SIZE = 256;

  private final int[] sample;
  // With one entry more than k, since each row of the sample finds itself.
  private final NearestLists exact;

  /** Searches for evenly spaced rows; {@code k} must be less than the number of rows. */
  public RecallSample(FloatRows rows, int k, Execution execution) {
    int size = Math.min(SIZE, rows.count());
    sample = IntStream.range(0, size).map(i -> (int) ((long) i * rows.count() / size)).toArray();
    exact = ExactSearch.between(rows.select(sample), rows, k + 1, "Sampling neighbors", execution);
  }

  public double dimension() {
    return exact.dimension(1);
  }

  /** Returns the share of listed neighbors that are no farther than the true last one. */
  public double recallOf(NearestLists lists) {
    int found = 0;
    for (int i = 0; i < sample.length; i++) {
      for (int rank = 0; rank < lists.capacity(); rank++) {
        found += lists.square(sample[i], rank) <= exact.limit(i) ? 1 : 0;
      }
    }
    return found / ((double) sample.length * lists.capacity());
  }
}
