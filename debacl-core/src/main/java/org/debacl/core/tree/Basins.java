package org.debacl.core.tree;

import java.util.Arrays;
import java.util.Collection;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import org.debacl.api.Execution;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Skeleton;
import org.debacl.core.primitive.Loops;

/**
 * Contracts a graph to its skeleton. Each vertex climbs to its highest neighbor until it reaches a
 * peak. The vertices that reach one peak, its basin, stay connected at every cut, so of all edges
 * only the highest between each two basins matter.
 */
public final class Basins {
  private final Graph graph;
  private final EdgeLimit limit;
  private final Execution execution;
  private final double[] heights;
  private final int grain;

  /** The greatest height that an edge may have, whatever its ends are. */
  @FunctionalInterface
  public interface EdgeLimit {
    /** Returns the limit of the edge from a vertex to one that the graph lists for it. */
    double of(int vertex, int neighbor);
  }

  private Basins(Graph graph, double[] rowHeights, EdgeLimit limit, Execution execution) {
    this.graph = graph;
    this.limit = limit;
    this.execution = execution;
    this.heights = new double[graph.vertexCount()];
    this.grain = Math.min(Loops.LIGHT_GRAIN, 1 + heights.length / 64);
    Arrays.fill(heights, Double.NEGATIVE_INFINITY);
    for (int row = 0; row < rowHeights.length; row++) {
      int vertex = graph.vertexOf(row);
      heights[vertex] = Math.max(heights[vertex], rowHeights[row]);
    }
  }

  /** Returns the skeleton of the graph in which an edge is as high as its lower end. */
  public static Skeleton contract(Graph graph, double[] rowHeights, Execution execution) {
    return contract(graph, rowHeights, (a, b) -> Double.POSITIVE_INFINITY, execution);
  }

  /**
   * Returns the skeleton of the graph in which an edge is as high as its lower end or its limit.
   */
  public static Skeleton contract(
      Graph graph, double[] rowHeights, EdgeLimit limit, Execution execution) {
    Basins basins = new Basins(graph, rowHeights, limit, execution);
    int[] basinOf = basins.stepsUp();
    int basinCount = numberByPeak(basinOf);
    int[] rowGroups = new int[rowHeights.length];
    Loops.overRanges(
        execution,
        rowGroups.length,
        Loops.LIGHT_GRAIN,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            rowGroups[row] = basinOf[graph.vertexOf(row)];
          }
        });
    Skeleton skeleton = new Skeleton(rowGroups);
    for (Saddles saddles : basins.saddles(basinOf, basinCount)) {
      saddles.addTo(skeleton);
    }
    return skeleton;
  }

  private int[] stepsUp() {
    int[] steps = new int[heights.length];
    execution.forEachRange("Finding peaks", heights.length, grain, () -> new Climber(steps));
    return steps;
  }

  /**
   * Replaces each step by the number of the basin that it leads to, and returns how many there are.
   */
  private static int numberByPeak(int[] steps) {
    int count = 0;
    for (int vertex = 0; vertex < steps.length; vertex++) {
      count += settle(steps, vertex, count);
    }
    for (int vertex = 0; vertex < steps.length; vertex++) {
      steps[vertex] = ~steps[vertex];
    }
    return count;
  }

  /**
   * Marks the path up from a vertex with the complement of its basin; returns 1 for a new basin.
   */
  private static int settle(int[] steps, int vertex, int nextBasin) {
    int top = vertex;
    while (steps[top] >= 0 && steps[top] != top) {
      top = steps[top];
    }
    boolean isNew = steps[top] == top;
    int mark = isNew ? ~nextBasin : steps[top];
    int at = vertex;
    while (steps[at] >= 0) {
      int next = steps[at];
      steps[at] = mark;
      at = next;
    }
    return isNew ? 1 : 0;
  }

  private Collection<Saddles> saddles(int[] basinOf, int basinCount) {
    Collection<Saddles> byThread = new ConcurrentLinkedQueue<>();
    execution.forEachRange(
        "Joining peaks",
        heights.length,
        grain,
        () -> {
          Saddles saddles = new Saddles(basinCount);
          byThread.add(saddles);
          return new SaddleFinder(basinOf, saddles);
        });
    return byThread;
  }

  private final class Climber implements Execution.RangeTask, IntConsumer {
    private final int[] steps;
    private int vertex;
    private int highest;
    private double highestHeight;

    Climber(int[] steps) {
      this.steps = steps;
    }

    @Override
    public void run(int from, int to) {
      for (vertex = from; vertex < to; vertex++) {
        highest = vertex;
        highestHeight = heights[vertex];
        graph.forEachNeighbor(vertex, this);
        steps[vertex] = highest;
      }
    }

    @Override
    public void accept(int neighbor) {
      // Ties go to the lower number, so that a plateau has no cycle.
      double height = heights[neighbor];
      if ((height > highestHeight || (height == highestHeight && neighbor < highest))
          && limit.of(vertex, neighbor) >= heights[vertex]) {
        highest = neighbor;
        highestHeight = height;
      }
    }
  }

  private final class SaddleFinder implements Execution.RangeTask, IntConsumer {
    private final int[] basinOf;
    private final Saddles saddles;
    private int vertex;
    private int basin;
    private double height;

    SaddleFinder(int[] basinOf, Saddles saddles) {
      this.basinOf = basinOf;
      this.saddles = saddles;
    }

    @Override
    public void run(int from, int to) {
      for (vertex = from; vertex < to; vertex++) {
        basin = basinOf[vertex];
        height = heights[vertex];
        graph.forEachNeighbor(vertex, this);
      }
    }

    @Override
    public void accept(int neighbor) {
      if (basinOf[neighbor] != basin) {
        double lowerEnd = Math.min(height, heights[neighbor]);
        if (saddles.mayNeed(basin, basinOf[neighbor], lowerEnd)) {
          saddles.add(basin, basinOf[neighbor], Math.min(lowerEnd, limit.of(vertex, neighbor)));
        }
      }
    }
  }
}
