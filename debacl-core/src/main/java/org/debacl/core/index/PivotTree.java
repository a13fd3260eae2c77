package org.debacl.core.index;

import org.debacl.api.Execution;
import org.debacl.core.primitive.Loops;
import org.debacl.core.primitive.Sorting;

/**
 * The index for any metric. With the triangle inequality each node is a ball around one of its
 * rows. Without it the tree is a single leaf, and only the metric's own shortcuts save work.
 *
 * @param <R> the form in which the metric compares rows
 */
public final class PivotTree<R> extends SearchTree {
  private static final int LEAF_SIZE = 12;
  private static final int SAMPLE_SIZE = 7;
  // Allows for rounding in the metric, by which computed distances can break the inequality.
  private static final double SLACK = 1e-7;
  // A long scan tries this many of the most promising rows first, then this many, then the rest.
  private static final int[] WAVES = {24, 192};

  private final PairwiseSpace<R> space;
  private final int[] pivots;
  private final double[] radii;

  private PivotTree(Partition partition, int[] order, PairwiseSpace<R> space, Execution execution) {
    super(partition, order);
    this.space = space;
    this.pivots = new int[partition.nodeCount()];
    this.radii = new double[partition.nodeCount()];
    Loops.overRanges(
        execution,
        partition.nodeCount(),
        4,
        (from, to) -> {
          for (int node = Math.max(1, from); node < to; node++) {
            bound(node, partition.start(node), partition.end(node));
          }
        });
  }

  /** Indexes the rows. */
  public static <R> PivotTree<R> build(PairwiseSpace<R> rows, Execution execution) {
    int[] order = Partition.identity(rows.size());
    boolean canSkip = rows.metric.obeysTriangleInequality();
    Partition partition =
        Partition.build(
            rows.size(),
            execution,
            (from, to) -> canSkip && to - from > LEAF_SIZE ? split(rows, order, from, to) : from);
    return new PivotTree<>(partition, order, rows.select(order), execution);
  }

  /** Halves a range by which of two far-apart rows each row leans to. */
  private static int split(Space rows, int[] order, int from, int to) {
    int first = farthestInSample(rows, order, from, to, order[from]);
    int second = farthestInSample(rows, order, from, to, first);
    double[] leanings = new double[to - from];
    for (int i = 0; i < leanings.length; i++) {
      leanings[i] = rows.distance(order[from + i], first) - rows.distance(order[from + i], second);
    }
    double median = Sorting.median(leanings.clone());
    return Partition.balanced(
        from, Partition.moveBelowToFront(order, from, leanings, 0, leanings.length, median), to, 8);
  }

  private static int farthestInSample(Space rows, int[] order, int from, int to, int origin) {
    int farthest = origin;
    double greatest = 0;
    for (int i = 0; i < SAMPLE_SIZE; i++) {
      int row = order[Partition.sample(from, to, i, SAMPLE_SIZE)];
      double distance = rows.distance(origin, row);
      if (distance > greatest) {
        greatest = distance;
        farthest = row;
      }
    }
    return farthest;
  }

  /** Takes the most central row of a sample as the node's pivot. */
  private void bound(int node, int from, int to) {
    int count = Math.min(SAMPLE_SIZE, to - from);
    double[] reaches = new double[count];
    int central = 0;
    for (int i = 0; i < count; i++) {
      for (int j = i + 1; j < count; j++) {
        double distance =
            space.distance(
                Partition.sample(from, to, i, count), Partition.sample(from, to, j, count));
        reaches[i] = Math.max(reaches[i], distance);
        reaches[j] = Math.max(reaches[j], distance);
      }
      central = reaches[i] < reaches[central] ? i : central;
    }
    pivots[node] = Partition.sample(from, to, central, count);
    for (int position = from; position < to; position++) {
      radii[node] = Math.max(radii[node], space.distance(pivots[node], position));
    }
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  @SuppressWarnings("unchecked") // queries are prepared by this tree's metric
  public Probe probe(Space queries) {
    return new PivotProbe((PairwiseSpace<R>) queries);
  }

  private final class PivotProbe extends Probe {
    private final PairwiseSpace<R> queries;
    private R query;
    private int self;

    PivotProbe(PairwiseSpace<R> queries) {
      this.queries = queries;
      this.query = queries.get(0);
    }

    @Override
    void moveTo(int position) {
      query = queries.get(position);
      self = queries.equals(space) ? position : -1;
    }

    @Override
    double lowerBound(int node) {
      return space.metric.distance(query, space.get(pivots[node])) * (1 - SLACK)
          - radii[node] * (1 + SLACK);
    }

    @Override
    void scan(int leaf, SearchGoal goal) {
      int from = partition().start(leaf);
      int to = partition().end(leaf);
      if (to - from > WAVES[0]) {
        Execution.checkCancelled();
        if (goal.limit() == Double.POSITIVE_INFINITY) {
          scanInWaves(from, to, goal);
          return;
        }
      }
      for (int position = from; position < to; position++) {
        measure(position, goal);
      }
    }

    private void scanInWaves(int from, int to, SearchGoal goal) {
      double[] estimates = new double[to - from];
      for (int i = 0; i < estimates.length; i++) {
        estimates[i] = space.metric.estimate(query, space.get(from + i));
      }
      double[] ranked = estimates.clone();
      double[] ceilings = new double[WAVES.length + 1];
      ceilings[WAVES.length] = Double.POSITIVE_INFINITY;
      int count = ranked.length;
      for (int wave = WAVES.length - 1; wave >= 0; wave--) {
        int rank = Math.min(WAVES[wave], count) - 1;
        ceilings[wave] = Sorting.select(ranked, count, rank);
        count = rank + 1;
      }
      double floor = Double.NaN;
      for (double ceiling : ceilings) {
        for (int i = 0; i < estimates.length; i++) {
          if (estimates[i] <= ceiling && !(estimates[i] <= floor)) {
            measure(from + i, goal);
          }
        }
        floor = ceiling;
      }
    }

    private void measure(int position, SearchGoal goal) {
      if (goal.wants(position)) {
        double limit = goal.limit();
        double distance =
            position == self ? 0 : space.metric.distance(query, space.get(position), limit);
        if (distance <= limit) {
          goal.offer(position, distance);
        }
      }
    }
  }
}
