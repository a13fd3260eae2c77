package org.debacl.core.search;

import java.util.Arrays;

/**
 * For each site of a block, the other sites whose lower bound is below the site's limit.
 *
 * <p>A full list lowers its limit until about half of it is left. Any limit is correct, since all
 * that it promises is that no site off the list has a smaller bound. So a rough median will do,
 * which is far cheaper than keeping a heap.
 */
final class Shortlists {
  /** The limit of a list that has never been full, above any half square. */
  static final float UNLIMITED = 0x1p110f;

  private static final int MOST_PROBES = 24;

  /** Limits only fall, so a stale read is merely cautious. Zero in the padding. */
  final float[] limits;

  final int capacity;
  private final int wanted;
  private final int most;
  private final int[] counts;
  private final float[] bounds;
  private final int[] sites;

  Shortlists(int size, int paddedSize, int wanted) {
    this.wanted = wanted;
    this.most = wanted + wanted / 6;
    this.capacity = 2 * wanted;
    limits = new float[paddedSize];
    counts = new int[size];
    bounds = new float[size * capacity];
    sites = new int[size * capacity];
    Arrays.fill(limits, 0, size, UNLIMITED);
  }

  /** Lists the site if its bound is below the limit. */
  void offer(int index, int site, float bound) {
    int at = index * capacity + counts[index];
    bounds[at] = bound;
    sites[at] = site;
    counts[index] += isLess(bound, limits[index]);
    if (counts[index] == capacity) {
      lowerLimit(index);
    }
  }

  /** Shortens a list for the last time, copies it out, and returns its length. */
  int finish(int index, int[] out) {
    if (counts[index] > most) {
      lowerLimit(index);
    }
    System.arraycopy(sites, index * capacity, out, 0, counts[index]);
    return counts[index];
  }

  float greatestLimit() {
    float greatest = 0;
    for (float limit : limits) {
      greatest = limit > greatest ? limit : greatest;
    }
    return greatest;
  }

  /**
   * Keeps from the wanted number up to the most, or fewer where tied bounds leave no such limit.
   */
  private void lowerLimit(int index) {
    int from = index * capacity;
    int to = from + counts[index];
    float low = 0;
    float high = limits[index] < UNLIMITED ? limits[index] : Math.nextUp(greatest(from, to));
    // Bounds crowd towards the limit, the more so the more dimensions there are.
    float share = 0.85f;
    for (int probe = 0; probe < MOST_PROBES; probe++) {
      float limit = low + share * (high - low);
      int below = countBelow(from, to, limit);
      if (below > most) {
        high = limit;
        share = low == 0 ? share * share : 0.5f;
      } else {
        low = limit;
        share = 0.5f;
        if (below >= wanted) {
          break;
        }
      }
    }
    limits[index] = low;
    counts[index] = low > 0 ? keepBelow(from, to, low) - from : 0;
  }

  private float greatest(int from, int to) {
    float greatest = 0;
    for (int at = from; at < to; at++) {
      greatest = Math.max(greatest, bounds[at]);
    }
    return greatest;
  }

  private int countBelow(int from, int to, float limit) {
    int count = 0;
    for (int at = from; at < to; at++) {
      count += isLess(bounds[at], limit);
    }
    return count;
  }

  private int keepBelow(int from, int to, float limit) {
    int kept = from;
    for (int at = from; at < to; at++) {
      float bound = bounds[at];
      bounds[kept] = bound;
      sites[kept] = sites[at];
      kept += isLess(bound, limit);
    }
    return kept;
  }

  private static int isLess(float a, float b) {
    return Float.floatToRawIntBits(a - b) >>> 31;
  }
}
