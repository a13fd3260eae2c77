package org.debacl.core.floatsearch;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.Loops;

/**
 * Cuts rows into small groups that tend to be near each other: each row goes to the nearest of a
 * few random pivots, and so again within each part.
 */
public final class RandomPartition {
  private static final int LEAF_SIZE = 128;
  private static final int MOST_PIVOTS = 16;
  private static final int BLOCK = 32;
  private static final int GRAIN = 1024;
  // Where one pivot is nearest to nearly all rows time after time, distances are given up on.
  private static final int MOST_LEVELS = 24;

  private final FloatRows rows;
  private final long seed;
  private final Consumer<RowBlock> leaves;
  private final int[] order;
  private final int[] parts;

  private RandomPartition(FloatRows rows, long seed, Consumer<RowBlock> leaves) {
    this.rows = rows;
    this.seed = Bits.mix(seed + 1);
    this.leaves = leaves;
    this.order = IntStream.range(0, rows.count()).toArray();
    this.parts = new int[order.length];
  }

  /** Returns the rows in an order that keeps each group together. */
  public static int[] order(FloatRows rows, Execution execution) {
    return run(rows, 0, leaf -> {}, execution);
  }

  /** Hands each group to {@code leaves}, from several threads, and returns the rows by group. */
  static int[] run(FloatRows rows, long seed, Consumer<RowBlock> leaves, Execution execution) {
    RandomPartition partition = new RandomPartition(rows, seed, leaves);
    int count = rows.count();
    int[] pivots = partition.pivots(0, count, 0);
    Execution quiet = Loops.quiet(execution);
    quiet.forEachRange(
        "",
        count,
        GRAIN,
        () -> {
          Splitter splitter = partition.new Splitter();
          return (from, to) -> splitter.assign(from, to, pivots);
        });
    int[] starts = partition.gather(0, count, pivots.length);
    quiet.forEachRange(
        "",
        pivots.length,
        1,
        () -> {
          Splitter splitter = partition.new Splitter();
          return (part, next) -> splitter.split(starts[part], starts[next], 1);
        });
    return partition.order;
  }

  /** Draws one row from each of several equal stretches of a range. */
  private int[] pivots(int from, int to, int level) {
    int count = Math.min(MOST_PIVOTS, 2 * (to - from) / LEAF_SIZE + 1);
    int stretch = (to - from) / count;
    int[] pivots = new int[count];
    for (int i = 0; i < count; i++) {
      long random = Bits.mix(seed + ((long) level << 32) + from + i);
      pivots[i] = order[from + i * stretch + Math.floorMod(random, stretch)];
    }
    return pivots;
  }

  /** Sorts a range by part, and returns where each part starts and the last one ends. */
  private int[] gather(int from, int to, int partCount) {
    int[] starts = new int[partCount + 1];
    starts[0] = from;
    for (int at = from; at < to; at++) {
      starts[parts[at] + 1]++;
    }
    for (int part = 0; part < partCount; part++) {
      starts[part + 1] += starts[part];
    }
    int[] next = starts.clone();
    int[] unsorted = Arrays.copyOfRange(order, from, to);
    for (int at = from; at < to; at++) {
      order[next[parts[at]]++] = unsorted[at - from];
    }
    return starts;
  }

  /** One thread's scratch space. */
  private final class Splitter {
    private final RowBlock block = new RowBlock(rows, LEAF_SIZE);
    private final RowBlock pivotBlock = new RowBlock(rows, MOST_PIVOTS);

    void split(int from, int to, int level) {
      Execution.checkCancelled();
      if (to - from <= LEAF_SIZE || level == MOST_LEVELS) {
        for (int start = from; start < to; start += LEAF_SIZE) {
          block.load(order, start, Math.min(to, start + LEAF_SIZE));
          leaves.accept(block);
        }
        return;
      }
      int[] pivots = pivots(from, to, level);
      assign(from, to, pivots);
      int[] starts = gather(from, to, pivots.length);
      for (int part = 0; part < pivots.length; part++) {
        split(starts[part], starts[part + 1], level + 1);
      }
    }

    void assign(int from, int to, int[] pivots) {
      pivotBlock.load(pivots, 0, pivots.length);
      for (int start = from; start < to; start += BLOCK) {
        block.load(order, start, Math.min(to, start + BLOCK));
        block.compareWith(pivotBlock);
        for (int i = 0; i < block.size(); i++) {
          int nearest = 0;
          for (int pivot = 1; pivot < pivots.length; pivot++) {
            nearest = block.square(i, pivot) < block.square(i, nearest) ? pivot : nearest;
          }
          parts[start + i] = nearest;
        }
      }
    }
  }
}
