package org.debacl.core.shared;

import java.util.Arrays;
import org.debacl.core.primitive.IntList;
import org.debacl.core.primitive.Sorting;

/**
 * The distinct ones among some points, in an order that depends on nothing but their values. A task
 * that runs again therefore numbers them as before, however its input arrives.
 */
public final class DistinctPoints {
  private final ScaledPoints distinct;
  private final double[] keys;
  private final int[] numbers;

  public DistinctPoints(ScaledPoints points) {
    double[] allKeys = new double[points.size()];
    Arrays.setAll(allKeys, points::key);
    int[] order = Sorting.risingOrder(allKeys);
    settleCollisions(order, allKeys, points);
    numbers = new int[order.length];
    IntList firsts = new IntList();
    for (int i = 0; i < order.length; i++) {
      if (i == 0 || !points.space.areEqual(order[i - 1], order[i])) {
        firsts.add(order[i]);
      }
      numbers[order[i]] = firsts.size() - 1;
    }
    distinct = points.select(firsts.toArray());
    keys = new double[firsts.size()];
    Arrays.setAll(keys, number -> allKeys[firsts.get(number)]);
  }

  private static void settleCollisions(int[] order, double[] keys, ScaledPoints points) {
    for (int i = 1; i < order.length; i++) {
      int moved = order[i];
      int at = i;
      while (at > 0
          && keys[order[at - 1]] == keys[moved]
          && points.compare(order[at - 1], points, moved) > 0) {
        order[at] = order[at - 1];
        at--;
      }
      order[at] = moved;
    }
  }

  /** Returns the distinct points, by number. */
  public ScaledPoints points() {
    return distinct;
  }

  public int size() {
    return keys.length;
  }

  /** Returns the number of one of the points that the set was made from. */
  public int numberOf(int position) {
    return numbers[position];
  }

  /** Returns the number of any point, or -1 if it is not in the set. */
  public int find(ScaledPoints points, int position) {
    double key = points.key(position);
    int low = 0;
    int high = keys.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order =
          keys[middle] == key
              ? distinct.compare(middle, points, position)
              : Double.compare(keys[middle], key);
      if (order == 0) {
        return middle;
      }
      low = order < 0 ? middle + 1 : low;
      high = order < 0 ? high : middle - 1;
    }
    return -1;
  }
}
