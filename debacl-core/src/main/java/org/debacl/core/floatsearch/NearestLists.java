package org.debacl.core.floatsearch;

import java.util.Arrays;
import org.debacl.api.data.Points;
import org.debacl.core.neighbors.IntrinsicDimension;
import org.debacl.core.primitive.MemoryGuard;

/**
 * For each row, the nearest of the neighbors offered so far, nearest first. Ties go to the lower
 * number, so the order of the offers does not matter. An entry is <em>new</em> until marked old.
 */
public final class NearestLists {
  // An entry is the bits of the squared distance, then the neighbor, then 1 if it is new.
  private static final long EMPTY = (long) Float.floatToRawIntBits(Float.POSITIVE_INFINITY) << 32;
  private static final int ROWS_FOR_DIMENSION = 2048;
  private static final int NEIGHBORS_FOR_DIMENSION = 15;
  private static final int LOCKS = 1 << 12;

  private final int count;
  private final int capacity;
  private final long[] entries;
  private final Object[] locks = new Object[LOCKS];

  NearestLists(int count, int capacity) {
    long cells = (long) count * capacity;
    MemoryGuard.require(
        cells > Points.MAX_CELLS ? Long.MAX_VALUE / 4 : Long.BYTES * cells,
        "The neighbor graph of " + count + " rows");
    this.count = count;
    this.capacity = capacity;
    this.entries = new long[(int) cells];
    Arrays.setAll(locks, unused -> new Object());
    clear();
  }

  public int count() {
    return count;
  }

  public int capacity() {
    return capacity;
  }

  void clear() {
    Arrays.fill(entries, EMPTY);
  }

  /** Returns how many neighbors a row has. */
  int size(int row) {
    int size = capacity;
    while (size > 0 && entries[row * capacity + size - 1] == EMPTY) {
      size--;
    }
    return size;
  }

  public int neighbor(int row, int rank) {
    return (int) entries[row * capacity + rank] >>> 1;
  }

  public float square(int row, int rank) {
    return Float.intBitsToFloat((int) (entries[row * capacity + rank] >>> 32));
  }

  /** Returns where in a row's list a neighbor is, or -1. */
  public int rankOf(int row, int neighbor) {
    for (int rank = 0; rank < capacity; rank++) {
      if (neighbor(row, rank) == neighbor) {
        return rank;
      }
    }
    return -1;
  }

  /**
   * Returns the {@link IntrinsicDimension}. It reads the first rows alone, so their order must be
   * random.
   *
   * @param firstRank where each list starts to name other rows
   */
  public double dimension(int firstRank) {
    int last = Math.min(capacity, firstRank + NEIGHBORS_FOR_DIMENSION) - 1;
    IntrinsicDimension estimate = new IntrinsicDimension();
    for (int row = 0; row < Math.min(count, ROWS_FOR_DIMENSION); row++) {
      for (int rank = firstRank; rank < last; rank++) {
        if (square(row, rank) > 0) {
          estimate.add(Math.sqrt((double) square(row, last) / square(row, rank)), 1);
        }
      }
    }
    return estimate.value();
  }

  boolean isNew(int row, int rank) {
    return (entries[row * capacity + rank] & 1) != 0;
  }

  void markOld(int row, int rank) {
    entries[row * capacity + rank] &= ~1L;
  }

  /** Returns the squared distance beyond which an offer is sure to be refused. */
  float limit(int row) {
    return square(row, capacity - 1);
  }

  /** Returns what to hold while offering to a row that other threads may offer to. */
  Object lock(int row) {
    return locks[row % LOCKS];
  }

  /** Offers a neighbor, which must come with the same distance every time. */
  void offer(int row, int neighbor, float square) {
    long entry = ((long) Float.floatToRawIntBits(square) << 32) | ((long) neighbor << 1);
    int start = row * capacity;
    int last = start + capacity - 1;
    if (entry >= entries[last]) {
      return;
    }
    // A binary search without branches, which the processor could not predict.
    int at = start;
    for (int span = capacity; span > 1; span -= span / 2) {
      at += (span / 2) & (int) ((entries[at + span / 2 - 1] - entry) >> 63);
    }
    if ((entries[at] & ~1L) != entry) {
      System.arraycopy(entries, at, entries, at + 1, last - at);
      entries[at] = entry | 1;
    }
  }

  /** Offers the rows of a block to each other, except for pairs that lie past {@code newCount}. */
  void offerPairs(RowBlock block, int newCount) {
    block.compareWithin(newCount);
    for (int i = 0; i < block.size(); i++) {
      int row = block.row(i);
      synchronized (lock(row)) {
        float limit = limit(row);
        int partners = i < newCount ? block.size() : newCount;
        for (int j = 0; j < partners; j++) {
          float square = block.square(Math.min(i, j), Math.max(i, j));
          if (square <= limit && j != i) {
            offer(row, block.row(j), square);
            limit = limit(row);
          }
        }
      }
    }
  }
}
