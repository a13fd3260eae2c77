package org.debacl.core.floatsearch;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.debacl.api.Execution;

/** Finds nearest rows by measuring every pair. */
public final class ExactSearch {
  private static final int BLOCK = 64;

  private ExactSearch() {}

  /** Returns each row's nearest other rows. A pair is measured once, for both of its rows. */
  public static NearestLists within(FloatRows rows, int k, Execution execution) {
    NearestLists lists = new NearestLists(rows.count(), k);
    execution.forEachRange(
        "Finding neighbors",
        rows.count(),
        BLOCK,
        () -> {
          RowBlock own = new RowBlock(rows, BLOCK);
          RowBlock others = new RowBlock(rows, BLOCK);
          return (from, to) -> {
            own.load(from, to);
            lists.offerPairs(own, own.size());
            for (int start = to; start < rows.count(); start += BLOCK) {
              others.load(start, Math.min(rows.count(), start + BLOCK));
              own.compareWith(others);
              offer(lists, own, others, own::square);
              offer(lists, others, own, (i, j) -> own.square(j, i));
            }
          };
        });
    return lists;
  }

  /** Returns each row's nearest among its distinct candidates, or among all if it has too few. */
  public static NearestLists among(
      FloatRows rows, int k, IntFunction<int[]> candidates, Execution execution) {
    NearestLists lists = new NearestLists(rows.count(), k);
    execution.forEachRange(
        "Confirming neighbors",
        rows.count(),
        BLOCK,
        () -> {
          RowBlock own = new RowBlock(rows, 1);
          RowBlock others = new RowBlock(rows, BLOCK);
          return (from, to) -> {
            for (int row = from; row < to; row++) {
              own.load(row, row + 1);
              int[] listed = without(row, IntStream.of(candidates.apply(row)));
              int[] list =
                  listed.length >= k ? listed : without(row, IntStream.range(0, rows.count()));
              for (int start = 0; start < list.length; start += BLOCK) {
                others.load(list, start, Math.min(list.length, start + BLOCK));
                own.compareWith(others);
                offer(lists, own, others, own::square);
              }
            }
          };
        });
    return lists;
  }

  private static int[] without(int row, IntStream rows) {
    return rows.filter(other -> other != row).toArray();
  }

  /** Returns each query's nearest rows. */
  public static NearestLists between(
      FloatRows queries, FloatRows rows, int k, String stage, Execution execution) {
    NearestLists lists = new NearestLists(queries.count(), k);
    execution.forEachRange(
        stage,
        queries.count(),
        BLOCK,
        () -> {
          RowBlock own = new RowBlock(queries, BLOCK);
          RowBlock others = new RowBlock(rows, BLOCK);
          return (from, to) -> {
            own.load(from, to);
            for (int start = 0; start < rows.count(); start += BLOCK) {
              others.load(start, Math.min(rows.count(), start + BLOCK));
              own.compareWith(others);
              offer(lists, own, others, own::square);
            }
          };
        });
    return lists;
  }

  private static void offer(NearestLists lists, RowBlock takers, RowBlock offers, Squares squares) {
    for (int i = 0; i < takers.size(); i++) {
      int row = takers.row(i);
      synchronized (lists.lock(row)) {
        float limit = lists.limit(row);
        for (int j = 0; j < offers.size(); j++) {
          if (squares.get(i, j) <= limit) {
            lists.offer(row, offers.row(j), squares.get(i, j));
          }
        }
      }
    }
  }

  @FunctionalInterface
  private interface Squares {
    float get(int taker, int offer);
  }
}
