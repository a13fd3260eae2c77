package org.debacl.functional.polyline;

import java.util.Arrays;

/**
 * Finds the cheapest way to walk two curves from start to end, each step advancing one or both by a
 * vertex. Only the cells of the table that can be reached within a budget are filled.
 */
enum Alignment {
  /** The cost of a walk is its greatest squared distance. */
  GREATEST_SQUARE,
  /** The cost is the sum of its distances. */
  SUM,
  /** The cost is the sum of its squared distances. */
  SUM_OF_SQUARES;

  /** A band that allows every walk. */
  static final int NO_BAND = Integer.MAX_VALUE;

  private static final double BEYOND = PolylineMeasure.BEYOND;

  /** Returns the cost of a walk that goes on to a pair of vertices at this squared distance. */
  double extended(double cost, double squaredDistance) {
    if (this == GREATEST_SQUARE) {
      return Math.max(cost, squaredDistance);
    }
    return cost + (this == SUM ? Math.sqrt(squaredDistance) : squaredDistance);
  }

  /** Returns the cost of the first and last pairs, which every walk has. */
  double endCost(Polyline a, Polyline b) {
    double first = extended(0, a.squaredDistance(0, b, 0));
    return a.count == 1 && b.count == 1
        ? first
        : extended(first, a.squaredDistance(a.count - 1, b, b.count - 1));
  }

  /**
   * Returns the least cost, or {@link PolylineMeasure#BEYOND} if it exceeds the budget. Neither
   * curve may get ahead by more than {@code band} vertices, plus those it has more than the other.
   */
  double cheapest(Polyline a, Polyline b, int band, double budget) {
    long lag = (long) band + Math.max(0, a.count - b.count);
    long lead = (long) band + Math.max(0, b.count - a.count);
    double[] costs = new double[b.count];
    Arrays.fill(costs, BEYOND);
    int firstLive = 0;
    int lastLive = -1;
    for (int i = 0; i < a.count; i++) {
      int from = (int) Math.max(firstLive, i - lag);
      int to = (int) Math.min(b.count - 1, i + lead);
      int reached = lastLive + 1;
      double diagonal = i == 0 ? 0 : from > firstLive ? costs[from - 1] : BEYOND;
      double left = BEYOND;
      firstLive = -1;
      for (int j = from; j <= to && (j <= reached || left != BEYOND); j++) {
        double above = costs[j];
        left = extended(Math.min(Math.min(diagonal, above), left), a.squaredDistance(i, b, j));
        if (left > budget || left == BEYOND) {
          left = BEYOND;
        } else {
          firstLive = firstLive < 0 ? j : firstLive;
          lastLive = j;
        }
        costs[j] = left;
        diagonal = above;
      }
      if (firstLive < 0) {
        return BEYOND;
      }
    }
    return costs[b.count - 1];
  }
}
