package org.debacl.spark.internal;

import java.util.Arrays;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.primitive.IntList;
import org.debacl.core.primitive.Sorting;

/**
 * The distinct ones among some points, in an order that depends on nothing but their values. A task
 * that runs again therefore numbers them as before, however its input arrives.
 */
final class PointSet {
  private final EuclideanSpace distinct;
  private final double[] keys;
  private final int[] numbers;

  PointSet(EuclideanSpace points) {
    double[] allKeys = new double[points.size()];
    Arrays.setAll(allKeys, point -> key(points, point));
    int[] order = Sorting.risingOrder(allKeys);
    settleCollisions(order, allKeys, points);
    numbers = new int[order.length];
    IntList firsts = new IntList();
    for (int i = 0; i < order.length; i++) {
      if (i == 0 || !points.areEqual(order[i - 1], order[i])) {
        firsts.add(order[i]);
      }
      numbers[order[i]] = firsts.size() - 1;
    }
    distinct = points.select(firsts.toArray());
    keys = new double[firsts.size()];
    Arrays.setAll(keys, number -> allKeys[firsts.get(number)]);
  }

  /** Returns a number from 0 to 1 that looks random, and on which equal points agree. */
  static double key(EuclideanSpace points, int position) {
    return (double) (points.hash(position) >>> 11) * 0x1p-53;
  }

  private static void settleCollisions(int[] order, double[] keys, EuclideanSpace points) {
    for (int i = 1; i < order.length; i++) {
      int moved = order[i];
      int at = i;
      while (at > 0
          && keys[order[at - 1]] == keys[moved]
          && compare(points, order[at - 1], points, moved) > 0) {
        order[at] = order[at - 1];
        at--;
      }
      order[at] = moved;
    }
  }

  static int compare(EuclideanSpace spaceA, int a, EuclideanSpace spaceB, int b) {
    int dimension = spaceA.dimension();
    for (int axis = 0; axis < dimension; axis++) {
      double valueA = spaceA.coordinates()[a * dimension + axis];
      double valueB = spaceB.coordinates()[b * dimension + axis];
      if (valueA != valueB) {
        return valueA < valueB ? -1 : 1;
      }
    }
    return 0;
  }

  /** Returns the distinct points, by number. */
  EuclideanSpace distinct() {
    return distinct;
  }

  int size() {
    return keys.length;
  }

  /** Returns the number of one of the points that the set was made from. */
  int numberOf(int position) {
    return numbers[position];
  }

  /** Returns the number of any point, or -1 if it is not in the set. */
  int find(EuclideanSpace points, int position) {
    double key = key(points, position);
    int low = 0;
    int high = keys.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order =
          keys[middle] == key
              ? compare(distinct, middle, points, position)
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
