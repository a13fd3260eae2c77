package org.debacl.core.index;

import org.debacl.api.Execution;
import org.debacl.core.kernel.Kernels;
import org.debacl.core.primitive.Lazy;

/** Nodes bounded by balls (Omohundro 1989), the index for many dimensions. */
public final class BallTree extends CoordinateTree {
  /** The most points in a leaf. */
  public static final int LEAF_SIZE = 256;

  // Rounding in a sum of up to 2³¹ squares is below this share, and underflow below this length.
  private static final double SLACK = 1e-6;
  private static final double UNDERFLOW = 0x1p-500;

  private final double[][] centers;
  private final double[] radii;
  private final Lazy<double[][]> columns;

  private BallTree(
      Partition partition,
      int[] order,
      EuclideanSpace space,
      Kernels kernels,
      double[][] centers,
      double[] radii) {
    super(partition, order, space, kernels, LEAF_SIZE);
    this.centers = centers;
    this.radii = radii;
    this.columns = new Lazy<>(space::columns);
  }

  /** Indexes the points. */
  public static BallTree build(EuclideanSpace points, Kernels kernels, Execution execution) {
    int[] order = Partition.identity(points.size());
    BallSplitter splitter = new BallSplitter(points, order);
    Partition partition = Partition.build(points.size(), execution, splitter);
    double[][] centers = new double[partition.nodeCount()][];
    double[] radii = new double[partition.nodeCount()];
    partition.forEachLeaf(
        execution,
        16,
        leaf -> {
          centers[leaf] = splitter.mean(order, partition.start(leaf), partition.end(leaf));
          double greatest = 0;
          for (int position = partition.start(leaf); position < partition.end(leaf); position++) {
            greatest = Math.max(greatest, splitter.squareTo(order[position], centers[leaf]));
          }
          radii[leaf] = Math.sqrt(greatest) * (1 + SLACK) + UNDERFLOW;
        });
    for (int node = partition.nodeCount() - 1; node >= 0; node--) {
      if (!partition.isLeaf(node)) {
        centers[node] = centerOfChildren(partition, node, centers);
        radii[node] =
            reach(partition, node, centers[node], centers, radii) * (1 + SLACK) + UNDERFLOW;
      }
    }
    return new BallTree(partition, order, points.select(order), kernels, centers, radii);
  }

  private static double[] centerOfChildren(Partition partition, int node, double[][] centers) {
    int left = partition.left(node);
    double share =
        (double) (partition.end(left) - partition.start(left))
            / (partition.end(node) - partition.start(node));
    double[] center = new double[centers[left].length];
    for (int axis = 0; axis < center.length; axis++) {
      center[axis] = share * centers[left][axis] + (1 - share) * centers[left + 1][axis];
    }
    return center;
  }

  /** Returns how far from a point the balls of a node's leaves extend. */
  private static double reach(
      Partition partition, int node, double[] point, double[][] centers, double[] radii) {
    if (partition.isLeaf(node)) {
      return length(point, centers[node]) + radii[node];
    }
    int left = partition.left(node);
    return Math.max(
        reach(partition, left, point, centers, radii),
        reach(partition, left + 1, point, centers, radii));
  }

  private static double length(double[] a, double[] b) {
    return Math.sqrt(EuclideanSpace.square(a, 0, b, 0, a.length));
  }

  /** Returns a node's center in stored coordinates, which must not be changed. */
  public double[] center(int node) {
    return centers[node];
  }

  /** Returns a length, in stored coordinates, that no point of the node exceeds from its center. */
  public double radius(int node) {
    return radii[node];
  }

  /** Returns a length that no point of the node is nearer than; negative from inside its ball. */
  public double gapToBall(int node, double[] point) {
    return length(point, centers[node]) * (1 - SLACK) - radii[node];
  }

  @Override
  public EuclideanSpace space() {
    return (EuclideanSpace) super.space();
  }

  @Override
  public double[][] columns() {
    return columns.get();
  }

  @Override
  double lowerBound(int node, double[] query) {
    double gap = gapToBall(node, query);
    return gap > 0 ? space().toDistance(gap * gap) : gap / radii[node];
  }
}
