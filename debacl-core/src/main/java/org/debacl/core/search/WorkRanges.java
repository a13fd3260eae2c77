package org.debacl.core.search;

import java.util.Arrays;
import java.util.function.IntSupplier;

/**
 * Deals out the numbers below a count so that each thread works through a region of its own, and
 * then helps with another from its far end. Threads so kept apart seldom want the same lock or
 * cache line.
 */
final class WorkRanges {
  private final int[] starts;
  private final int[] ends;
  private int cursors;

  WorkRanges(int count, int threads) {
    int regions = Math.min(count, threads);
    starts = new int[regions];
    ends = new int[regions];
    Arrays.setAll(starts, region -> (int) ((long) count * region / regions));
    Arrays.setAll(ends, region -> (int) (count * (region + 1L) / regions));
  }

  /** Returns one thread's source of numbers. All sources together may be asked count times. */
  synchronized IntSupplier cursor() {
    int home = cursors++ % starts.length;
    return () -> next(home);
  }

  private synchronized int next(int home) {
    int region = home;
    while (starts[region] == ends[region]) {
      region = (region + 1) % starts.length;
    }
    return region == home ? starts[region]++ : --ends[region];
  }
}
