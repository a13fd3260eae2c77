package org.debacl.core.scale;

import java.util.ArrayList;
import java.util.List;
import org.debacl.api.Execution;
import org.debacl.api.internal.Weights;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.Loops;

/**
 * A partition of sites into compact cells, refined by splitting a cell at its mean along its widest
 * axis. Sums are in fixed point, so the cells do not depend on the order of the sites.
 */
final class Cells {
  private static final double FIXED_POINT = 0x1p31;

  private final int axisCount;
  private final Weights loads;
  private final Execution execution;
  // The sites' coordinates, weights and numbers, rearranged so that each cell is a range.
  private final double[][] columns;
  private final int[] weights;
  private final int[] order;
  private List<Cell> cells = new ArrayList<>();

  /**
   * Sites that lie close together in one piece of the graph.
   *
   * @param variance the mean square between the sites and the centroid
   * @param splitValue the greatest coordinate on the split axis that goes to the first half
   */
  record Cell(
      int piece,
      int from,
      int to,
      int weight,
      double load,
      double[] centroid,
      double variance,
      int splitAxis,
      double splitValue) {}

  /** Starts with a cell for each piece. Sites whose piece is negative are left out. */
  Cells(
      EuclideanSpace space, Weights siteWeights, Weights loads, int[] pieces, Execution execution) {
    this.loads = loads;
    this.axisCount = space.dimension();
    this.execution = execution;
    order = sortedByPiece(pieces);
    columns = new double[axisCount][order.length];
    weights = new int[order.length];
    double[] coordinates = space.coordinates();
    for (int i = 0; i < order.length; i++) {
      weights[i] = (int) siteWeights.get(order[i]);
      for (int axis = 0; axis < axisCount; axis++) {
        columns[axis][i] = coordinates[order[i] * axisCount + axis];
      }
    }
    for (int from = 0, to = 1; to <= order.length; to++) {
      int piece = pieces[order[from]];
      if (to == order.length || pieces[order[to]] != piece) {
        cells.add(summarize(piece, from, to));
        from = to;
      }
    }
  }

  /** Returns the sites that have a piece, by a counting sort. */
  private static int[] sortedByPiece(int[] pieces) {
    int[] starts = new int[pieces.length + 1];
    for (int piece : pieces) {
      starts[piece + 1] += piece >= 0 ? 1 : 0;
    }
    for (int piece = 0; piece < pieces.length; piece++) {
      starts[piece + 1] += starts[piece];
    }
    int[] sorted = new int[starts[pieces.length]];
    for (int site = 0; site < pieces.length; site++) {
      if (pieces[site] >= 0) {
        sorted[starts[pieces[site]]++] = site;
      }
    }
    return sorted;
  }

  /** Splits cells until each is one site or within the weight, and returns them all. */
  List<Cell> refine(int mostWeight) {
    List<Cell> done = new ArrayList<>();
    while (!cells.isEmpty()) {
      List<Cell> heavy = new ArrayList<>();
      for (Cell cell : cells) {
        (cell.weight > mostWeight && cell.splitAxis >= 0 ? heavy : done).add(cell);
      }
      Cell[] halves = new Cell[2 * heavy.size()];
      Loops.overRanges(
          execution,
          heavy.size(),
          1 + heavy.size() / 16,
          (from, to) -> {
            for (int i = from; i < to; i++) {
              Cell cell = heavy.get(i);
              int middle = split(cell);
              halves[2 * i] = summarize(cell.piece, cell.from, middle);
              halves[2 * i + 1] = summarize(cell.piece, middle, cell.to);
            }
          });
      cells = List.of(halves);
    }
    cells = done;
    return done;
  }

  /** Returns the site at a place in the range of a cell. Refining keeps it within that range. */
  int siteAt(int place) {
    return order[place];
  }

  /** Moves the sites of the first half to the front, and returns where the second half starts. */
  private int split(Cell cell) {
    double[] keys = columns[cell.splitAxis];
    int middle = cell.from;
    // Swapping every site costs less than a branch that goes either way.
    for (int place = cell.from; place < cell.to; place++) {
      int isInFirstHalf = 1 - Bits.isLess(cell.splitValue, keys[place]);
      swap(middle, place);
      middle += isInFirstHalf;
    }
    return middle;
  }

  private void swap(int a, int b) {
    for (double[] column : columns) {
      double value = column[a];
      column[a] = column[b];
      column[b] = value;
    }
    int weight = weights[a];
    weights[a] = weights[b];
    weights[b] = weight;
    int site = order[a];
    order[a] = order[b];
    order[b] = site;
  }

  private Cell summarize(int piece, int from, int to) {
    int weight = 0;
    double load = 0;
    for (int i = from; i < to; i++) {
      weight += weights[i];
      load += loads.get(order[i]);
    }
    double[] centroid = new double[axisCount];
    double totalVariance = 0;
    Extent widest = null;
    int splitAxis = -1;
    for (int axis = 0; axis < axisCount; axis++) {
      Extent extent = extent(columns[axis], from, to, weight);
      centroid[axis] = extent.mean;
      totalVariance += extent.variance;
      if (extent.low < extent.high && (widest == null || extent.variance > widest.variance)) {
        widest = extent;
        splitAxis = axis;
      }
    }
    double splitValue = widest == null ? 0 : Math.min(widest.mean, Math.nextDown(widest.high));
    return new Cell(piece, from, to, weight, load, centroid, totalVariance, splitAxis, splitValue);
  }

  private record Extent(double low, double high, double mean, double variance) {}

  private Extent extent(double[] column, int from, int to, int weight) {
    double low = column[from];
    double high = low;
    for (int i = from; i < to; i++) {
      low = column[i] < low ? column[i] : low;
      high = column[i] > high ? column[i] : high;
    }
    double unit = (high - low) / FIXED_POINT;
    if (unit < Double.MIN_NORMAL) {
      return new Extent(low, high, low, 0);
    }
    double perUnit = 1 / unit;
    long sum = 0;
    long squares = 0;
    for (int i = from; i < to; i++) {
      long offset = (long) ((column[i] - low) * perUnit);
      sum += offset * weights[i];
      squares += ((offset * offset) >> 31) * weights[i];
    }
    double mean = (double) sum / weight;
    double variance = Math.max(0, (double) squares / weight * FIXED_POINT - mean * mean);
    return new Extent(low, high, low + mean * unit, variance * unit * unit);
  }
}
