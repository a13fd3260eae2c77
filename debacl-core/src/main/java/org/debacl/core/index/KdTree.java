package org.debacl.core.index;

import org.debacl.api.Execution;
import org.debacl.core.kernel.Kernels;
import org.debacl.core.kernel.Norm;
import org.debacl.core.primitive.Loops;

/**
 * Nodes bounded by boxes (Bentley 1975), the index for few dimensions. The key to a box is made as
 * a point's is, so rounding can never make it exceed the key to a point inside.
 */
public final class KdTree extends CoordinateTree {
  /** The most points in a leaf. */
  public static final int LEAF_SIZE = 64;

  private final double[][] columns;
  private final int dimension;
  private final Norm norm;
  // For each node and axis, the least and then the greatest coordinate.
  private final double[] boxes;

  private KdTree(
      Partition partition,
      int[] order,
      CoordinateSpace space,
      Kernels kernels,
      double[][] columns,
      Execution execution) {
    super(partition, order, space, kernels, LEAF_SIZE);
    this.columns = columns;
    this.dimension = columns.length;
    this.norm = space.norm();
    this.boxes = new double[Math.multiplyExact(2 * partition.nodeCount(), dimension)];
    partition.forEachLeaf(execution, Loops.LIGHT_GRAIN / LEAF_SIZE, this::boundLeaf);
    for (int node = partition.nodeCount() - 1; node >= 0; node--) {
      if (!partition.isLeaf(node)) {
        boundChildren(node);
      }
    }
  }

  /** Indexes the points. */
  public static KdTree build(CoordinateSpace points, Kernels kernels, Execution execution) {
    double[][] columns = points.columns();
    int[] order = Partition.identity(points.size());
    Partition partition =
        Partition.build(points.size(), execution, new AxisSplitter(columns, order, LEAF_SIZE));
    return new KdTree(partition, order, points.withColumns(columns), kernels, columns, execution);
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
    double key = keyToBox(node, query);
    // A gap overflows at half the size that a point's distance does.
    return norm == Norm.EUCLIDEAN ? space().toDistance(key) : Math.min(key, Double.MAX_VALUE / 4);
  }

  /** Returns the key from a point to a node's box. */
  public double keyToBox(int node, double[] query) {
    double key = 0;
    for (int axis = 0; axis < dimension; axis++) {
      int at = at(node, axis);
      double gap =
          positivePart(boxes[at] - query[axis]) + positivePart(query[axis] - boxes[at + 1]);
      key = norm == Norm.EUCLIDEAN ? key + gap * gap : norm.add(key, gap);
    }
    return key;
  }

  /** Returns the key between the boxes of two nodes. */
  public double keyBetweenBoxes(int a, int b) {
    double key = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double gap =
          positivePart(boxes[at(a, axis)] - boxes[at(b, axis) + 1])
              + positivePart(boxes[at(b, axis)] - boxes[at(a, axis) + 1]);
      key = norm.add(key, gap);
    }
    return key;
  }

  /** Exactly max(value, 0) for a finite value, and quicker than Math.max. */
  private static double positivePart(double value) {
    return 0.5 * (value + Math.abs(value));
  }
}
