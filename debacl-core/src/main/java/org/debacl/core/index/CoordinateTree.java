package org.debacl.core.index;

import org.debacl.core.kernel.Kernels;

/** A search tree over points, whose leaves are scanned by the kernels. */
public abstract sealed class CoordinateTree extends SearchTree permits KdTree, BallTree {
  private final CoordinateSpace space;
  private final Kernels kernels;
  private final int leafSize;

  CoordinateTree(
      Partition partition, int[] order, CoordinateSpace space, Kernels kernels, int leafSize) {
    super(partition, order);
    this.space = space;
    this.kernels = kernels;
    this.leafSize = leafSize;
  }

  @Override
  public CoordinateSpace space() {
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
    double[] queryCoordinates = ((CoordinateSpace) queries).coordinates();
    double[] query = new double[space.dimension()];
    double[] keys = new double[leafSize + Kernels.OVERRUN];
    int[] places = new int[leafSize];
    return new Probe() {
      // Limits only fall, so a key at least as great as one that failed needs no root.
      private double failed;

      @Override
      void moveTo(int position) {
        failed = Double.NaN;
        System.arraycopy(queryCoordinates, position * query.length, query, 0, query.length);
      }

      @Override
      double lowerBound(int node) {
        return CoordinateTree.this.lowerBound(node, query);
      }

      @Override
      void scan(int leaf, SearchGoal goal) {
        int from = partition().start(leaf);
        int to = partition().end(leaf);
        kernels.keys(space.norm(), columns(), from, to - from, query, keys);
        // A pass without branches first, as most points of a leaf are beyond the limit.
        int count = 0;
        for (int place = 0; place < to - from; place++) {
          places[count] = place;
          count += keys[place] >= failed ? 0 : 1;
        }
        for (int i = 0; i < count; i++) {
          int position = from + places[i];
          double key = keys[places[i]];
          if (!(key >= failed) && goal.wants(position)) {
            double distance = space.toDistance(key);
            if (distance <= goal.limit()) {
              goal.offer(position, distance);
            } else {
              failed = key;
            }
          }
        }
      }
    };
  }
}
