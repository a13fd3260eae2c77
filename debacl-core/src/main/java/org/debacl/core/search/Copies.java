package org.debacl.core.search;

import java.util.Arrays;
import org.debacl.api.Execution;
import org.debacl.core.index.Space;
import org.debacl.core.primitive.Loops;

/**
 * Which rows are copies of each other.
 *
 * @param groups each row's group of equal rows, numbered in order of appearance
 * @param firstRows each group's first row
 */
record Copies(int[] groups, int[] firstRows) {
  private static final int ROWS_PER_TABLE = 1 << 13;

  static Copies find(Space rows, Execution execution) {
    int count = rows.size();
    long[] entries = new long[count];
    Loops.overRanges(
        execution,
        count,
        Loops.LIGHT_GRAIN,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            entries[row] = (rows.hash(row) << 32) | row;
          }
        });
    // Many small hash tables stay in cache and fill in parallel, where one large table would not.
    int[] starts = new int[count / ROWS_PER_TABLE + 2];
    long[] byTable = distribute(entries, starts);
    int[] originals = new int[count];
    Arrays.fill(originals, -1);
    Loops.overRanges(
        execution,
        starts.length - 1,
        1,
        (table, next) -> markCopies(rows, byTable, starts[table], starts[next], originals));
    return numbered(originals);
  }

  private static long[] distribute(long[] entries, int[] starts) {
    int tables = starts.length - 1;
    for (long entry : entries) {
      starts[tableOf(entry, tables) + 1]++;
    }
    for (int table = 0; table < tables; table++) {
      starts[table + 1] += starts[table];
    }
    int[] next = starts.clone();
    long[] byTable = new long[entries.length];
    for (long entry : entries) {
      byTable[next[tableOf(entry, tables)]++] = entry;
    }
    return byTable;
  }

  private static int tableOf(long entry, int tables) {
    return (int) (((entry >>> 32) * tables) >>> 32);
  }

  private static void markCopies(Space rows, long[] entries, int from, int to, int[] originals) {
    int[] slots = new int[Integer.highestOneBit(Math.min(to - from, 1 << 27) + 1) * 4];
    int mask = slots.length - 1;
    for (int i = from; i < to; i++) {
      long entry = entries[i];
      int slot = (int) (entry >>> 32) & mask;
      while (slots[slot] != 0 && !areCopies(rows, entry, entries[slots[slot] - 1])) {
        slot = (slot + 1) & mask;
      }
      if (slots[slot] == 0) {
        slots[slot] = i + 1;
      } else {
        originals[(int) entry] = (int) entries[slots[slot] - 1];
      }
    }
  }

  private static boolean areCopies(Space rows, long a, long b) {
    return (a ^ b) >>> 32 == 0 && rows.areEqual((int) a, (int) b);
  }

  private static Copies numbered(int[] originals) {
    int[] firstRows = new int[originals.length];
    int count = 0;
    for (int row = 0; row < originals.length; row++) {
      if (originals[row] < 0) {
        firstRows[count] = row;
        originals[row] = count++;
      } else {
        originals[row] = originals[originals[row]];
      }
    }
    return new Copies(
        originals, count == firstRows.length ? firstRows : Arrays.copyOf(firstRows, count));
  }
}
