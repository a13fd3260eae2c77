package org.debacl.core.tree;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.debacl.api.Execution;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.primitive.Loops;
import org.debacl.core.primitive.Sorting;

/** Builds the level set tree of a skeleton, for all levels in one sweep. */
public final class TreeBuilder {
  private TreeBuilder() {}

  /** Returns the exact tree. */
  public static LevelSetTree build(
      Skeleton skeleton, double[] heights, LevelMap levelMap, Execution execution) {
    return build(skeleton, heights, levelMap, new double[0], execution);
  }

  /**
   * Returns the tree that sees only the given cuts, or the exact tree if there are none.
   *
   * @throws IllegalArgumentException if the skeleton does not fit the rows
   */
  public static LevelSetTree build(
      Skeleton skeleton, double[] heights, LevelMap levelMap, double[] cuts, Execution execution) {
    double[] peaks = peaks(skeleton, heights);
    double[] edgeHeights = edgeHeights(skeleton, peaks);
    if (cuts.length > 0) {
      double[] grid = withTop(cuts, Arrays.stream(peaks).max().orElseThrow());
      raiseToGrid(peaks, grid);
      raiseToGrid(edgeHeights, grid);
    }
    Merges merges = new Merges(peaks);
    int[] rising = Sorting.risingOrder(edgeHeights);
    for (int i = rising.length - 1; i >= 0; i--) {
      merges.join(skeleton.from(rising[i]), skeleton.to(rising[i]), edgeHeights[rising[i]]);
    }
    Merges.Forest forest = merges.finish();
    Ancestors ancestors = new Ancestors(forest.parents(), forest.endHeights());
    int[] rowNodes = new int[heights.length];
    Loops.overRanges(
        execution,
        heights.length,
        Loops.LIGHT_GRAIN,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            rowNodes[row] =
                ancestors.holding(forest.peakNodes()[skeleton.groupOf(row)], heights[row]);
          }
        });
    return LevelSetTree.of(forest.parents(), forest.endHeights(), rowNodes, heights, levelMap);
  }

  private static double[] peaks(Skeleton skeleton, double[] heights) {
    require(skeleton.rowCount() == heights.length, "the skeleton must have a group for each row");
    int lastGroup = 0;
    for (int row = 0; row < heights.length; row++) {
      int group = skeleton.groupOf(row);
      require(group >= 0 && group < heights.length, "groups must be numbered from 0 without gaps");
      lastGroup = Math.max(lastGroup, group);
    }
    double[] peaks = new double[lastGroup + 1];
    Arrays.fill(peaks, Double.NEGATIVE_INFINITY);
    for (int row = 0; row < heights.length; row++) {
      int group = skeleton.groupOf(row);
      peaks[group] = Math.max(peaks[group], heights[row]);
    }
    for (double peak : peaks) {
      require(peak > Double.NEGATIVE_INFINITY, "groups must be numbered from 0 without gaps");
    }
    return peaks;
  }

  private static double[] edgeHeights(Skeleton skeleton, double[] peaks) {
    double[] edgeHeights = new double[skeleton.edgeCount()];
    for (int edge = 0; edge < edgeHeights.length; edge++) {
      int from = skeleton.from(edge);
      int to = skeleton.to(edge);
      require(
          Math.min(from, to) >= 0 && Math.max(from, to) < peaks.length,
          "edges must join groups that exist");
      edgeHeights[edge] = Math.min(skeleton.height(edge), Math.min(peaks[from], peaks[to]));
      require(Double.isFinite(edgeHeights[edge]), "edges must have finite heights");
    }
    return edgeHeights;
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(rule);
    }
  }

  private static double[] withTop(double[] cuts, double top) {
    return DoubleStream.concat(Arrays.stream(cuts), DoubleStream.of(top))
        .map(cut -> cut + 0.0)
        .sorted()
        .toArray();
  }

  /** On a grid, whatever has a height leaves at the first cut that reaches it. */
  private static void raiseToGrid(double[] heights, double[] grid) {
    for (int i = 0; i < heights.length; i++) {
      int found = Arrays.binarySearch(grid, heights[i] + 0.0);
      heights[i] = grid[found >= 0 ? found : -found - 1];
    }
  }
}
