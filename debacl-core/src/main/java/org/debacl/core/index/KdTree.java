package org.debacl.core.index;

import org.debacl.api.Execution;
import org.debacl.core.kernel.Kernels;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.Loops;
import org.debacl.core.primitive.Sorting;

/**
 * Nodes bounded by boxes (Bentley 1975), the index for few dimensions. A gap to a box is summed as
 * a square is, so rounding can never make it exceed the square to a point inside.
 */
public final class KdTree extends CoordinateTree {
  /** The most points in a leaf. */
  public static final int LEAF_SIZE = 64;

  private final double[][] columns;
  private final int dimension;
  // For each node and axis, the least and then the greatest coordinate.
  private final double[] boxes;

  private KdTree(
      Partition partition,
      int[] order,
      EuclideanSpace space,
      Kernels kernels,
      double[][] columns,
      Execution execution) {
    super(partition, order, space, kernels, LEAF_SIZE);
    this.columns = columns;
    this.dimension = columns.length;
    this.boxes = new double[Math.multiplyExact(2 * partition.nodeCount(), dimension)];
    partition.forEachLeaf(execution, Loops.LIGHT_GRAIN / LEAF_SIZE, this::boundLeaf);
    for (int node = partition.nodeCount() - 1; node >= 0; node--) {
      if (!partition.isLeaf(node)) {
        boundChildren(node);
      }
    }
  }

  /** Indexes the points. */
  public static KdTree build(EuclideanSpace points, Kernels kernels, Execution execution) {
    double[][] columns = points.columns();
    int[] order = Partition.identity(points.size());
    Partition partition =
        Partition.build(points.size(), execution, (from, to) -> split(columns, order, from, to));
    return new KdTree(partition, order, points.withColumns(columns), kernels, columns, execution);
  }

  /** Splits at the median of the most spread axis, both judged from a sample. */
  private static int split(double[][] columns, int[] order, int from, int to) {
    if (to - from <= LEAF_SIZE) {
      return from;
    }
    double[] sample = new double[to - from < 1024 ? 15 : 63];
    double[] keys = columns[0];
    double widest = -1;
    for (double[] column : columns) {
      double spread = spread(fillSample(column, from, to, sample));
      if (spread > widest) {
        widest = spread;
        keys = column;
      }
    }
    double pivot = Sorting.median(fillSample(keys, from, to, sample));
    if (pivot == Sorting.select(sample, sample.length, 0)) {
      pivot = Math.nextUp(pivot);
    }
    int middle = Partition.moveBelowToFront(order, from, keys, from, to - from, pivot);
    for (double[] column : columns) {
      if (column != keys) {
        moveBelowToFront(column, keys, from, to, pivot);
      }
    }
    moveBelowToFront(keys, keys, from, to, pivot);
    return Partition.balanced(from, middle, to, 16);
  }

  private static double[] fillSample(double[] column, int from, int to, double[] sample) {
    int stride = (to - from) / sample.length;
    for (int i = 0; i < sample.length; i++) {
      sample[i] = column[from + i * stride];
    }
    return sample;
  }

  private static double spread(double[] sample) {
    double sum = 0;
    double squares = 0;
    for (double value : sample) {
      sum += value - sample[0];
      squares += (value - sample[0]) * (value - sample[0]);
    }
    return squares - sum * sum / sample.length;
  }

  /** Makes the same moves as {@link Partition#moveBelowToFront}. */
  private static void moveBelowToFront(
      double[] values, double[] keys, int from, int to, double pivot) {
    int front = from;
    for (int i = from; i < to; i++) {
      int below = Bits.isLess(keys[i], pivot);
      double moved = values[i];
      values[i] = values[front];
      values[front] = moved;
      front += below;
    }
  }

  private void boundLeaf(int leaf) {
    int from = partition().start(leaf);
    int to = partition().end(leaf);
    for (int axis = 0; axis < dimension; axis++) {
      double[] column = columns[axis];
      double low = column[from];
      double high = low;
      for (int i = from + 1; i < to; i++) {
        low = column[i] < low ? column[i] : low;
        high = column[i] > high ? column[i] : high;
      }
      boxes[at(leaf, axis)] = low;
      boxes[at(leaf, axis) + 1] = high;
    }
  }

  private void boundChildren(int node) {
    for (int axis = 0; axis < dimension; axis++) {
      int left = at(partition().left(node), axis);
      int right = at(partition().left(node) + 1, axis);
      boxes[at(node, axis)] = Math.min(boxes[left], boxes[right]);
      boxes[at(node, axis) + 1] = Math.max(boxes[left + 1], boxes[right + 1]);
    }
  }

  private int at(int node, int axis) {
    return 2 * (node * dimension + axis);
  }

  @Override
  public double[][] columns() {
    return columns;
  }

  @Override
  double lowerBound(int node, double[] query) {
    for (double coordinate : query) {
      if (Double.isInfinite(coordinate)) { // a new row far beyond the scale of the training rows
        return Double.POSITIVE_INFINITY;
      }
    }
    return space().toDistance(squareToBox(node, query));
  }

  /** Returns the square from a point to a node's box. */
  public double squareToBox(int node, double[] query) {
    double sum = 0;
    for (int axis = 0; axis < dimension; axis++) {
      int at = at(node, axis);
      double gap =
          positivePart(boxes[at] - query[axis]) + positivePart(query[axis] - boxes[at + 1]);
      sum += gap * gap;
    }
    return sum;
  }

  /** Returns the square between the boxes of two nodes. */
  public double squareBetweenBoxes(int a, int b) {
    double sum = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double gap =
          positivePart(boxes[at(a, axis)] - boxes[at(b, axis) + 1])
              + positivePart(boxes[at(b, axis)] - boxes[at(a, axis) + 1]);
      sum += gap * gap;
    }
    return sum;
  }

  /** Exactly max(value, 0) for a finite value, and quicker than Math.max. */
  private static double positivePart(double value) {
    return 0.5 * (value + Math.abs(value));
  }
}
