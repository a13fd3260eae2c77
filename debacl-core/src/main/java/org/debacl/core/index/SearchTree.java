package org.debacl.core.index;

/**
 * An exact index: rows reordered so that each node of a partition is a compact region. Splits are
 * balanced, so searching it recurses only to a logarithmic depth.
 */
public abstract sealed class SearchTree permits CoordinateTree, PivotTree, SketchTree {
  private final Partition partition;
  private final int[] order;

  SearchTree(Partition partition, int[] order) {
    this.partition = partition;
    this.order = order;
  }

  /** Returns the rows in the tree's order. Positions refer to this order. */
  public abstract Space space();

  /** Returns one thread's means of searching from rows of the tree's space or prepared by it. */
  public abstract Probe probe(Space queries);

  /** Returns the nodes. */
  public final Partition partition() {
    return partition;
  }

  /** Returns where the row at a position was in the space that the tree was built from. */
  public final int originalPosition(int position) {
    return order[position];
  }

  /** Searches the tree for one query at a time. */
  public abstract class Probe {
    /** Offers the goal every wanted position within its limit, the nearer nodes first. */
    public final void search(int query, SearchGoal goal) {
      moveTo(query);
      descend(0, 0, goal);
    }

    private void descend(int node, double bound, SearchGoal goal) {
      if (bound > goal.limit() || !goal.wantsNode(node)) {
        return;
      }
      if (partition.isLeaf(node)) {
        scan(node, goal);
        return;
      }
      int left = partition.left(node);
      double leftBound = goal.wantsNode(left) ? lowerBound(left) : Double.POSITIVE_INFINITY;
      double rightBound =
          goal.wantsNode(left + 1) ? lowerBound(left + 1) : Double.POSITIVE_INFINITY;
      boolean leftFirst = leftBound <= rightBound;
      descend(leftFirst ? left : left + 1, leftFirst ? leftBound : rightBound, goal);
      descend(leftFirst ? left + 1 : left, leftFirst ? rightBound : leftBound, goal);
    }

    abstract void moveTo(int query);

    /** No row of the node is nearer. A negative bound says how deep inside the query lies. */
    abstract double lowerBound(int node);

    abstract void scan(int leaf, SearchGoal goal);
  }
}
