package org.debacl.core.index;

import org.debacl.api.Execution;
import org.debacl.api.internal.Sketcher;
import org.debacl.core.kernel.Kernels;
import org.debacl.core.primitive.Loops;

/**
 * The index for a metric with a {@link Sketcher}: a kd-tree of float32 sketches. They bound
 * distances from below, and the metric decides on the rows that pass.
 *
 * @param <R> the form in which the metric compares rows
 */
public final class SketchTree<R> extends SearchTree {
  private static final int LEAF_SIZE = 512;
  private static final int TILE = Kernels.STRIPES;
  private static final int WIDTH = Sketcher.WIDTH;

  // Float32 raises a bound by less than this share of it and of the query's greatest coordinate.
  private static final double ROUNDING = 0x1p-18;
  private static final double UNDERFLOW = 1e-20;

  private final PairwiseSpace<R> space;
  private final Sketcher<R> sketcher;
  private final SketchFrame frame;
  private final Kernels kernels;
  // For each leaf, its sketches in the tiles that the kernels take.
  private final float[][] blocks;
  // For each node and column, the least and then the greatest value.
  private final float[] boxes;

  private SketchTree(
      Partition partition,
      AxisSplitter sketches,
      PairwiseSpace<R> rows,
      SketchFrame frame,
      Kernels kernels,
      Execution execution) {
    super(partition, sketches.order());
    this.space = rows.select(sketches.order());
    this.sketcher = rows.sketcher().orElseThrow();
    this.frame = frame;
    this.kernels = kernels;
    this.blocks = new float[partition.nodeCount()][];
    this.boxes = new float[2 * WIDTH * partition.nodeCount()];
    partition.forEachLeaf(execution, 16, leaf -> fillLeaf(leaf, sketches.columns()));
    for (int node = partition.nodeCount() - 1; node >= 0; node--) {
      if (!partition.isLeaf(node)) {
        boundChildren(node);
      }
    }
  }

  /** Indexes rows that {@link PairwiseSpace#hasSketches have sketches}. */
  public static <R> SketchTree<R> build(
      PairwiseSpace<R> rows, Kernels kernels, Execution execution) {
    Sketcher<R> sketcher = rows.sketcher().orElseThrow();
    SketchFrame frame = SketchFrame.of(rows, sketcher);
    double[][] columns = new double[WIDTH][rows.size()];
    Loops.overRanges(
        execution,
        rows.size(),
        1024,
        (from, to) -> {
          double[] sketch = new double[WIDTH];
          float[] converted = new float[WIDTH];
          for (int row = from; row < to; row++) {
            sketcher.sketch(rows.get(row), sketch);
            frame.convert(sketch, sketcher.flips() && runsBackward(sketch), converted);
            for (int column = 0; column < WIDTH; column++) {
              columns[column][row] = converted[column];
            }
          }
        });
    AxisSplitter splitter = new AxisSplitter(columns, Partition.identity(rows.size()), LEAF_SIZE);
    return new SketchTree<>(
        Partition.build(rows.size(), execution, splitter),
        splitter,
        rows,
        frame,
        kernels,
        execution);
  }

  /** Either direction is correct. This rule stores most curves of a bundle in the same one. */
  private static boolean runsBackward(double[] sketch) {
    double longest = 0;
    for (int axis = 0; axis < Sketcher.AXES; axis++) {
      double span = sketch[WIDTH - Sketcher.AXES + axis] - sketch[axis];
      longest = Math.abs(span) > Math.abs(longest) ? span : longest;
    }
    return longest < 0;
  }

  private void fillLeaf(int leaf, double[][] columns) {
    int from = partition().start(leaf);
    int count = partition().end(leaf) - from;
    blocks[leaf] = new float[(count + TILE - 1) / TILE * TILE * WIDTH];
    for (int column = 0; column < WIDTH; column++) {
      float low = Float.POSITIVE_INFINITY;
      float high = Float.NEGATIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        float value = (float) columns[column][from + i];
        blocks[leaf][(i / TILE * WIDTH + column) * TILE + i % TILE] = value;
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
      boxes[at(leaf, column)] = low;
      boxes[at(leaf, column) + 1] = high;
    }
  }

  private void boundChildren(int node) {
    for (int column = 0; column < WIDTH; column++) {
      int left = at(partition().left(node), column);
      int right = at(partition().left(node) + 1, column);
      boxes[at(node, column)] = Math.min(boxes[left], boxes[right]);
      boxes[at(node, column) + 1] = Math.max(boxes[left + 1], boxes[right + 1]);
    }
  }

  private static int at(int node, int column) {
    return 2 * (node * WIDTH + column);
  }

  /**
   * Returns the sum of lengths from a sketch to a node's box, or any part of it above the limit.
   */
  private float sumToBox(int node, float[] sketch, float limit) {
    float sum = 0;
    for (int column = 0; column < WIDTH && sum <= limit; column += Sketcher.AXES) {
      int at = at(node, column);
      float x = gap(at, sketch[column]);
      float y = gap(at + 2, sketch[column + 1]);
      float z = gap(at + 4, sketch[column + 2]);
      sum += (float) Math.sqrt(x * x + y * y + z * z);
    }
    return sum;
  }

  private float gap(int at, float value) {
    float below = boxes[at] - value;
    float above = value - boxes[at + 1];
    return 0.5f * ((below + Math.abs(below)) + (above + Math.abs(above)));
  }

  @Override
  public PairwiseSpace<R> space() {
    return space;
  }

  @Override
  @SuppressWarnings("unchecked") // queries are prepared by this tree's metric
  public Probe probe(Space queries) {
    return new SketchProbe((PairwiseSpace<R>) queries, true);
  }

  /** Returns a probe from the tree's own rows that offers lower bounds in place of distances. */
  public Probe probeOfBounds() {
    return new SketchProbe(space, false);
  }

  private final class SketchProbe extends Probe {
    private final PairwiseSpace<R> queries;
    private final boolean measures;
    private final double[] sketch = new double[WIDTH];
    private final float[] direct = new float[WIDTH];
    private final float[] reversed = new float[WIDTH];
    private final float[] sums = new float[LEAF_SIZE];
    private final float[] otherSums = new float[LEAF_SIZE];
    private final int[] hitTiles = new int[LEAF_SIZE / TILE];
    private final boolean flips = sketcher.flips();
    private final double factor = 1 / (frame.scale() * (1 + ROUNDING));
    private R query;
    private double slack;

    SketchProbe(PairwiseSpace<R> queries, boolean measures) {
      this.queries = queries;
      this.measures = measures;
      this.query = queries.get(0);
    }

    @Override
    void moveTo(int position) {
      query = queries.get(position);
      double ownRounding = sketcher.sketch(query, sketch);
      frame.convert(sketch, true, reversed);
      slack =
          ROUNDING * frame.convert(sketch, false, direct) + UNDERFLOW + ownRounding * frame.scale();
    }

    private double toBound(float sum) {
      return sum > slack ? Math.min(Double.MAX_VALUE, (sum - slack) * factor) : 0;
    }

    private float toSum(double distance) {
      return Math.nextUp((float) (distance / factor + slack));
    }

    @Override
    double lowerBound(int node) {
      float sum = sumToBox(node, direct, Float.POSITIVE_INFINITY);
      return toBound(flips ? Math.min(sum, sumToBox(node, reversed, sum)) : sum);
    }

    @Override
    void scan(int leaf, SearchGoal goal) {
      float limit = toSum(goal.limit());
      boolean triesReversed = flips && sumToBox(leaf, reversed, limit) <= limit;
      int hits =
          kernels.sumLengths(
              blocks[leaf], triesReversed ? reversed : direct, limit, sums, hitTiles);
      if (triesReversed && sumToBox(leaf, direct, limit) <= limit) {
        hits = lowerByDirect(leaf);
      }
      int from = partition().start(leaf);
      int count = partition().end(leaf) - from;
      for (int hit = 0; hit < hits; hit++) {
        int end = Math.min(count, hitTiles[hit] + TILE);
        for (int i = hitTiles[hit]; i < end; i++) {
          if (sums[i] <= limit && goal.wants(from + i)) {
            offer(from + i, sums[i], goal);
          }
        }
      }
    }

    /** Takes the lesser sum of the two directions, and counts every tile as hit. */
    private int lowerByDirect(int leaf) {
      int tiles =
          kernels.sumLengths(blocks[leaf], direct, Float.POSITIVE_INFINITY, otherSums, hitTiles);
      for (int i = 0; i < tiles * TILE; i++) {
        sums[i] = Math.min(sums[i], otherSums[i]);
      }
      return tiles;
    }

    private void offer(int position, float sum, SearchGoal goal) {
      double limit = goal.limit();
      double distance = toBound(sum);
      if (measures && distance <= limit) {
        distance = space.metric.distance(query, space.get(position), limit);
      }
      if (distance <= limit) {
        goal.offer(position, distance);
      }
    }
  }
}
