package org.debacl.core.floatsearch;

import org.debacl.api.Execution;
import org.debacl.core.primitive.Loops;

/**
 * Finds most of each row's nearest rows in nearly linear time (Dong, Charikar and Li 2011). Random
 * partitions give first lists. Then, round after round, the neighbors of each row are offered to
 * each other.
 */
public final class NeighborDescent {
  private static final int PARTITIONS = 6;
  private static final int LEAST_CANDIDATES = 24;
  private static final int MOST_ROUNDS = 6;
  private static final double ENOUGH_RECALL = 0.93;
  private static final double LEAST_GAIN = 0.005;
  private static final int GRAIN = 512;

  private final FloatRows rows;
  private final NearestLists lists;
  private final Execution execution;
  // A row's nearest neighbors in either direction: those yet to be compared, and the others.
  private final NearestLists newCandidates;
  private final NearestLists oldCandidates;

  private NeighborDescent(FloatRows rows, int k, Execution execution) {
    this.rows = rows;
    this.lists = new NearestLists(rows.count(), k);
    this.execution = execution;
    this.newCandidates = new NearestLists(rows.count(), Math.max(k, LEAST_CANDIDATES));
    this.oldCandidates = new NearestLists(rows.count(), Math.max(k, LEAST_CANDIDATES));
  }

  /**
   * Returns full lists, refined until the sample finds them good or no longer gaining; {@code k}
   * must be less than the number of rows.
   */
  public static NearestLists search(
      FloatRows rows, int k, RecallSample sample, Execution execution) {
    NeighborDescent descent = new NeighborDescent(rows, k, execution);
    descent.start();
    double before = 0;
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      double recall = sample.recallOf(descent.lists);
      if (recall >= ENOUGH_RECALL || (round > 1 && recall < before + LEAST_GAIN)) {
        break;
      }
      before = recall;
      descent.chooseCandidates();
      descent.compareCandidates("Refining neighbors, round " + round);
    }
    return descent.lists;
  }

  private void start() {
    Loops.inTurn(
        execution,
        "Finding neighbors",
        PARTITIONS,
        seed ->
            RandomPartition.run(
                rows, seed + 1, leaf -> lists.offerPairs(leaf, leaf.size()), execution));
    Loops.overRanges(execution, rows.count(), Loops.LIGHT_GRAIN, this::fillUp);
  }

  /** A row that fell into small groups alone takes the rows that follow it. */
  private void fillUp(int from, int to) {
    RowBlock pair = new RowBlock(rows, 2);
    for (int row = from; row < to; row++) {
      for (int step = 1; lists.size(row) < lists.capacity(); step++) {
        int other = (row + step) % rows.count();
        pair.load(row, row + 1);
        pair.add(other);
        pair.compareWithin(1);
        lists.offer(row, other, pair.square(0, 1));
      }
    }
  }

  private void chooseCandidates() {
    newCandidates.clear();
    oldCandidates.clear();
    Loops.overRanges(
        execution,
        rows.count(),
        GRAIN,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            for (int rank = 0; rank < lists.capacity(); rank++) {
              NearestLists candidates = lists.isNew(row, rank) ? newCandidates : oldCandidates;
              offer(candidates, row, lists.neighbor(row, rank), lists.square(row, rank));
              offer(candidates, lists.neighbor(row, rank), row, lists.square(row, rank));
            }
          }
        });
    Loops.overRanges(
        execution,
        rows.count(),
        GRAIN,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            for (int rank = 0; rank < lists.capacity(); rank++) {
              if (lists.square(row, rank) <= newCandidates.limit(row)) {
                lists.markOld(row, rank);
              }
            }
          }
        });
  }

  private static void offer(NearestLists candidates, int row, int neighbor, float square) {
    synchronized (candidates.lock(row)) {
      candidates.offer(row, neighbor, square);
    }
  }

  private void compareCandidates(String stage) {
    execution.forEachRange(
        stage,
        rows.count(),
        GRAIN,
        () -> {
          RowBlock block = new RowBlock(rows, 2 * newCandidates.capacity());
          return (from, to) -> {
            for (int row = from; row < to; row++) {
              block.clear();
              addAll(newCandidates, row, block);
              int newCount = block.size();
              if (newCount > 0) {
                addAll(oldCandidates, row, block);
                lists.offerPairs(block, newCount);
              }
            }
          };
        });
  }

  private static void addAll(NearestLists candidates, int row, RowBlock block) {
    int size = candidates.size(row);
    for (int rank = 0; rank < size; rank++) {
      if (!block.contains(candidates.neighbor(row, rank))) {
        block.add(candidates.neighbor(row, rank));
      }
    }
  }
}
