package org.debacl.core.primitive;

import java.util.Arrays;
import org.debacl.api.Execution;

/** Ward's hierarchy of weighted points, by a chain of nearest neighbors (Murtagh 1983). */
public final class WardLinkage {
  // Time and memory grow with the square of this. Each later point joins the nearest of these.
  private static final int MOST_POINTS = 2000;

  // A set's weight is 0 once it has joined another.
  private final double[] weights;
  // Twice the growth of the sum of squares if two sets were joined.
  private final double[][] costs;

  /** Takes the joins of the hierarchy. */
  @FunctionalInterface
  public interface JoinVisitor {
    /** Takes a point from each of two sets, and Ward's distance between the sets. */
    void visit(int a, int b, double distance);
  }

  private WardLinkage(double[] weights, double[][] costs) {
    this.weights = weights;
    this.costs = costs;
  }

  /** Visits the joins of points that have these weights, heaviest first, and squared distances. */
  public static void run(
      int[] weights, SpanningTree.Length squares, JoinVisitor joins, Execution execution) {
    int count = Math.min(MOST_POINTS, weights.length);
    SpanningTree.Length cost =
        (a, b) -> 2.0 * weights[a] * weights[b] / (weights[a] + weights[b]) * squares.of(a, b);
    double[][] costs = new double[count][count];
    int[] nearest = new int[weights.length];
    Loops.overRanges(
        execution,
        weights.length,
        1,
        (point, next) -> {
          if (point >= count) {
            nearest[point] = nearestOfFirst(count, point, squares);
            return;
          }
          for (int other = 0; other < point; other++) {
            costs[point][other] = cost.of(point, other);
            costs[other][point] = costs[point][other];
          }
        });
    for (int point = count; point < weights.length; point++) {
      joins.visit(point, nearest[point], Math.sqrt(cost.of(point, nearest[point])));
    }
    new WardLinkage(Arrays.stream(weights, 0, count).asDoubleStream().toArray(), costs)
        .joinAll(joins);
  }

  private static int nearestOfFirst(int count, int point, SpanningTree.Length squares) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int other = 0; other < count; other++) {
      double square = squares.of(point, other);
      nearest = square < least ? other : nearest;
      least = Math.min(least, square);
    }
    return nearest;
  }

  /** A set is known by its lowest point, so the chain can always start at 0. */
  private void joinAll(JoinVisitor joins) {
    int[] chain = new int[weights.length];
    int length = 1;
    for (int sets = weights.length; sets > 1; ) {
      int last = chain[length - 1];
      int previous = length > 1 ? chain[length - 2] : -1;
      int nearest = previous;
      for (int other = 0; other < weights.length; other++) {
        if (other != last
            && weights[other] > 0
            && (nearest < 0 || costs[last][other] < costs[last][nearest])) {
          nearest = other;
        }
      }
      if (nearest != previous) {
        chain[length++] = nearest;
      } else {
        joins.visit(last, previous, Math.sqrt(costs[last][previous]));
        join(Math.min(last, previous), Math.max(last, previous));
        length = Math.max(1, length - 2);
        sets--;
      }
    }
  }

  /** The update of Lance and Williams. */
  private void join(int kept, int gone) {
    for (int other = 0; other < weights.length; other++) {
      if (other != kept && other != gone && weights[other] > 0) {
        costs[kept][other] =
            ((weights[kept] + weights[other]) * costs[kept][other]
                    + (weights[gone] + weights[other]) * costs[gone][other]
                    - weights[other] * costs[kept][gone])
                / (weights[kept] + weights[gone] + weights[other]);
        costs[other][kept] = costs[kept][other];
      }
    }
    weights[kept] += weights[gone];
    weights[gone] = 0;
  }
}
