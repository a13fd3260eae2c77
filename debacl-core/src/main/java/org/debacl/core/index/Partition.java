package org.debacl.core.index;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.debacl.api.Execution;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.IntList;
import org.debacl.core.primitive.Loops;

/**
 * A binary tree of ranges of positions. Node 0 is the whole; the children of a node have adjacent
 * numbers above its own.
 */
public final class Partition {
  private static final int RANGES_PER_THREAD = 4;

  private final int[] starts;
  private final int[] ends;
  private final int[] leftChildren;

  private Partition(int[] starts, int[] ends, int[] leftChildren) {
    this.starts = starts;
    this.ends = ends;
    this.leftChildren = leftChildren;
  }

  /** Rearranges a range into two parts. Called for disjoint ranges from several threads. */
  interface Splitter {
    /** Returns where the second part starts, or {@code from} to leave the range a leaf. */
    int split(int from, int to);
  }

  /** A range while it is being split. It has two parts or none. */
  private record Range(int from, int to, List<Range> parts) {
    Range(int from, int to) {
      this(from, to, new ArrayList<>(2));
    }

    void splitOnce(Splitter splitter) {
      int middle = splitter.split(from, to);
      if (middle != from) {
        parts.add(new Range(from, middle));
        parts.add(new Range(middle, to));
      }
    }

    void splitFully(Splitter splitter) {
      splitOnce(splitter);
      for (Range part : parts) {
        part.splitFully(splitter);
      }
    }
  }

  /**
   * Splits large ranges level by level. One thread then takes each smaller range down to its
   * leaves, while its points are in the cache.
   */
  static Partition build(int size, Execution execution, Splitter splitter) {
    Range whole = new Range(0, size);
    long small = size / ((long) RANGES_PER_THREAD * execution.threads());
    List<Range> level = List.of(whole);
    List<Range> smallRanges = new ArrayList<>();
    while (!level.isEmpty()) {
      forEach(level, execution, range -> range.splitOnce(splitter));
      List<Range> next = new ArrayList<>();
      for (Range range : level) {
        for (Range part : range.parts) {
          (part.to - part.from <= small ? smallRanges : next).add(part);
        }
      }
      level = next;
    }
    forEach(smallRanges, execution, range -> range.splitFully(splitter));
    return numbered(whole);
  }

  private static void forEach(List<Range> ranges, Execution execution, Consumer<Range> action) {
    Loops.overRanges(
        execution, ranges.size(), 1, (index, next) -> action.accept(ranges.get(index)));
  }

  private static Partition numbered(Range whole) {
    List<Range> nodes = new ArrayList<>(List.of(whole));
    IntList starts = new IntList();
    IntList ends = new IntList();
    IntList leftChildren = new IntList();
    for (int node = 0; node < nodes.size(); node++) {
      Range range = nodes.get(node);
      starts.add(range.from);
      ends.add(range.to);
      leftChildren.add(range.parts.isEmpty() ? 0 : nodes.size());
      nodes.addAll(range.parts);
    }
    return new Partition(starts.toArray(), ends.toArray(), leftChildren.toArray());
  }

  /**
   * Returns a split point that leaves each part at least a share 1 / {@code parts} of the range.
   */
  static int balanced(int from, int middle, int to, int parts) {
    int least = Math.max(1, (to - from) / parts);
    return Math.max(from + least, Math.min(middle, to - least));
  }

  /** Moves the positions whose key is below the pivot to the front, and returns where they end. */
  static int moveBelowToFront(
      int[] order, int from, double[] keys, int keysFrom, int count, double pivot) {
    int front = from;
    for (int i = 0; i < count; i++) {
      int moved = order[from + i];
      order[from + i] = order[front];
      order[front] = moved;
      front += Bits.isLess(keys[keysFrom + i], pivot);
    }
    return front;
  }

  static int[] identity(int size) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = i;
    }
    return order;
  }

  /** Returns the i-th of {@code count} positions spread evenly over a range. */
  public static int sample(int from, int to, int i, int count) {
    return from + (int) ((2L * i + 1) * (to - from) / (2L * count));
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return starts.length;
  }

  /** Returns a node's first position. */
  public int start(int node) {
    return starts[node];
  }

  /** Returns the position after a node's last. */
  public int end(int node) {
    return ends[node];
  }

  /** Returns whether a node has no children. */
  public boolean isLeaf(int node) {
    return leftChildren[node] == 0;
  }

  /** Returns the first child; the second is the next number. */
  public int left(int node) {
    return leftChildren[node];
  }

  /** Returns the leaves in the order of their positions. */
  public int[] leaves() {
    IntList leaves = new IntList();
    addLeaves(0, leaves);
    return leaves.toArray();
  }

  /** Visits the leaves in parallel, so many at a time. */
  void forEachLeaf(Execution execution, int grain, IntConsumer action) {
    int[] leaves = leaves();
    Loops.overRanges(
        execution,
        leaves.length,
        grain,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            action.accept(leaves[i]);
          }
        });
  }

  private void addLeaves(int node, IntList leaves) {
    if (isLeaf(node)) {
      leaves.add(node);
    } else {
      addLeaves(left(node), leaves);
      addLeaves(left(node) + 1, leaves);
    }
  }

  /** Returns for each node the greatest of the values at its positions. */
  public double[] maxima(double[] values) {
    double[] maxima = new double[nodeCount()];
    for (int node = nodeCount() - 1; node >= 0; node--) {
      if (isLeaf(node)) {
        maxima[node] = Double.NEGATIVE_INFINITY;
        for (int position = start(node); position < end(node); position++) {
          maxima[node] = Math.max(maxima[node], values[position]);
        }
      } else {
        maxima[node] = Math.max(maxima[left(node)], maxima[left(node) + 1]);
      }
    }
    return maxima;
  }
}
