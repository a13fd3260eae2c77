package org.debacl.core.index;

import org.debacl.core.kernel.Kernels;

/** A search tree over points, whose leaves are scanned by the kernels. */
public abstract sealed class CoordinateTree extends SearchTree permits KdTree, BallTree {
  private final EuclideanSpace space;
  private final Kernels kernels;
  private final int leafSize;

  CoordinateTree(
      Partition partition, int[] order, EuclideanSpace space, Kernels kernels, int leafSize) {
    super(partition, order);
    this.space = space;
    this.kernels = kernels;
    this.leafSize = leafSize;
  }

  @Override
  public final EuclideanSpace space() {
    return space;
  }

  /** Returns the kernels that this tree searches with. */
  public final Kernels kernels() {
    return kernels;
  }

  /** Returns the coordinates column by column, padded for the kernels. */
  public abstract double[][] columns();

  /** Returns a distance that no point of the node is nearer than. */
  abstract double lowerBound(int node, double[] query);

  @Override
  public final Probe probe(Space queries) {
    double[] queryCoordinates = ((EuclideanSpace) queries).coordinates();
    double[] query = new double[space.dimension()];
    double[] squares = new double[leafSize + Kernels.OVERRUN];
    return new Probe() {
      @Override
      void moveTo(int position) {
        System.arraycopy(queryCoordinates, position * query.length, query, 0, query.length);
      }

      @Override
      double lowerBound(int node) {
        return CoordinateTree.this.lowerBound(node, query);
      }

      @Override
      void scan(int from, int to, SearchGoal goal) {
        kernels.squaredDistances(columns(), from, to - from, query, squares);
        // Limits only fall, so a square at least as great as one that failed needs no root.
        double failed = Double.NaN;
        for (int position = from; position < to; position++) {
          double square = squares[position - from];
          if (!(square >= failed) && goal.wants(position)) {
            double distance = space.toDistance(square);
            if (distance <= goal.limit()) {
              goal.offer(position, distance);
            } else {
              failed = square;
            }
          }
        }
      }
    };
  }
}
