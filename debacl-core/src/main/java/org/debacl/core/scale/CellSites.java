package org.debacl.core.scale;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.internal.Weights;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.parts.SitePart;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.Loops;
import org.jspecify.annotations.Nullable;

/**
 * One part's sites, rearranged so that each of the {@link Cells} is a range of them. A split keeps
 * every earlier range, so a copy that is behind can catch up, and one that is ahead still serves.
 */
final class CellSites implements Serializable {
  static final double FIXED_POINT = 0x1p31;

  private static final long serialVersionUID = 1L;

  private final int siteCount;
  private final int pieceCount;
  private final Weights loads;
  private final transient @Nullable Execution threads;

  // The sites' coordinates, weights and numbers, by place.
  private final double[][] columns;
  private final int[] weights;
  private final int[] order;

  // By cell, its range of places.
  private int[] starts;
  private int[] ends;
  private int splitCount;

  /** Sends the sites of a cell whose coordinate is at most the value to its first half. */
  record Split(int cell, int axis, double value) implements Serializable {}

  /** The weight, load and bounding box of some sites of a cell. */
  record Extent(int id, int weight, double load, double[] lows, double[] highs)
      implements Serializable {
    Extent plus(Extent other) {
      double[] least = new double[lows.length];
      double[] greatest = new double[lows.length];
      Arrays.setAll(least, axis -> Math.min(lows[axis], other.lows[axis]));
      Arrays.setAll(greatest, axis -> Math.max(highs[axis], other.highs[axis]));
      return new Extent(
          id, Math.addExact(weight, other.weight), load + other.load, least, greatest);
    }

    /** Returns the step of fixed point along an axis, or 0 if the box is too thin for one. */
    double unit(int axis) {
      double unit = (highs[axis] - lows[axis]) / FIXED_POINT;
      return unit < Double.MIN_NORMAL ? 0 : unit;
    }
  }

  /** By axis, the sums of some sites' offsets in their cell's box, and of the squares of those. */
  record Sums(int id, long[] offsets, long[] squares) implements Serializable {
    Sums plus(Sums other) {
      Sums sum = new Sums(id, offsets.clone(), squares.clone());
      for (int axis = 0; axis < offsets.length; axis++) {
        sum.offsets[axis] += other.offsets[axis];
        sum.squares[axis] += other.squares[axis];
      }
      return sum;
    }
  }

  CellSites(Measure measure, SitePart part, int[] pieces, int pieceCount) {
    this.siteCount = pieces.length;
    this.pieceCount = pieceCount;
    this.loads = measure.loadsOf(part.weights());
    this.threads = part.execution();
    starts = new int[pieceCount];
    ends = new int[pieceCount];
    order = sortByPiece(pieces);
    EuclideanSpace space = (EuclideanSpace) part.space();
    Weights ofSites = measure.weightsOf(part.weights());
    columns = new double[space.dimension()][order.length];
    weights = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      weights[place] = (int) ofSites.get(order[place]);
      for (int axis = 0; axis < columns.length; axis++) {
        columns[axis][place] = space.coordinates()[order[place] * columns.length + axis] + 0.0;
      }
    }
  }

  /** Sets the pieces' ranges by a counting sort, and returns the sites that have a piece. */
  private int[] sortByPiece(int[] pieces) {
    for (int piece : pieces) {
      if (piece >= 0) {
        ends[piece]++;
      }
    }
    int count = 0;
    for (int piece = 0; piece < pieceCount; piece++) {
      starts[piece] = count;
      count += ends[piece];
      ends[piece] = starts[piece];
    }
    int[] sorted = new int[count];
    for (int site = 0; site < pieces.length; site++) {
      if (pieces[site] >= 0) {
        sorted[ends[pieces[site]]++] = site;
      }
    }
    return sorted;
  }

  private void forEach(int count, IntConsumer action) {
    Execution execution = threads == null ? Execution.defaults().withThreads(1) : threads;
    Loops.overRanges(
        execution, count, 1 + count / 16, (from, to) -> IntStream.range(from, to).forEach(action));
  }

  /** Makes those of the splits that are still to be made, and returns this. */
  synchronized CellSites after(Split[] splits) {
    if (splitCount < splits.length) {
      starts = Arrays.copyOf(starts, pieceCount + 2 * splits.length);
      ends = Arrays.copyOf(ends, starts.length);
    }
    while (splitCount < splits.length) {
      // Splits of cells that exist already are independent of each other.
      int first = splitCount;
      while (splitCount < splits.length && splits[splitCount].cell < pieceCount + 2 * first) {
        splitCount++;
      }
      int count = splitCount - first;
      splitCount = first;
      forEach(count, i -> split(splits[first + i], pieceCount + 2 * (first + i)));
      splitCount += count;
    }
    return this;
  }

  private void split(Split split, int firstHalf) {
    double[] keys = columns[split.axis];
    int middle = starts[split.cell];
    int end = ends[split.cell];
    // Swapping every site costs less than a branch that goes either way.
    for (int place = middle; place < end; place++) {
      int isInFirstHalf = 1 - Bits.isLess(split.value, keys[place]);
      swap(middle, place);
      middle += isInFirstHalf;
    }
    starts[firstHalf] = starts[split.cell];
    ends[firstHalf] = middle;
    starts[firstHalf + 1] = middle;
    ends[firstHalf + 1] = end;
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

  private int[] occupied(int first, int count) {
    return IntStream.range(first, first + count).filter(id -> starts[id] < ends[id]).toArray();
  }

  /** Measures those of some consecutive cells that have sites here. */
  synchronized Extent[] extents(int first, int count) {
    int[] ids = occupied(first, count);
    Extent[] extents = new Extent[ids.length];
    forEach(ids.length, i -> extents[i] = extentOf(ids[i], starts[ids[i]], ends[ids[i]]));
    return extents;
  }

  private Extent extentOf(int id, int from, int to) {
    int weight = 0;
    double load = 0;
    for (int place = from; place < to; place++) {
      weight += weights[place];
      load += loads.get(order[place]);
    }
    Extent extent =
        new Extent(id, weight, load, new double[columns.length], new double[columns.length]);
    for (int axis = 0; axis < columns.length; axis++) {
      double[] column = columns[axis];
      double low = column[from];
      double high = low;
      for (int place = from; place < to; place++) {
        low = column[place] < low ? column[place] : low;
        high = column[place] > high ? column[place] : high;
      }
      extent.lows[axis] = low;
      extent.highs[axis] = high;
    }
    return extent;
  }

  /** Sums the same cells, given their extents over all parts. */
  synchronized Sums[] sums(int first, Extent[] extents) {
    int[] ids = occupied(first, extents.length);
    Sums[] sums = new Sums[ids.length];
    forEach(
        ids.length, i -> sums[i] = sumsOf(extents[ids[i] - first], starts[ids[i]], ends[ids[i]]));
    return sums;
  }

  private Sums sumsOf(Extent extent, int from, int to) {
    Sums sums = new Sums(extent.id, new long[columns.length], new long[columns.length]);
    for (int axis = 0; axis < columns.length; axis++) {
      double[] column = columns[axis];
      double low = extent.lows[axis];
      double perUnit = extent.unit(axis) == 0 ? 0 : 1 / extent.unit(axis);
      long offsets = 0;
      long squares = 0;
      for (int place = from; place < to; place++) {
        long offset = (long) ((column[place] - low) * perUnit);
        offsets += offset * weights[place];
        squares += ((offset * offset) >> 31) * weights[place];
      }
      sums.offsets[axis] = offsets;
      sums.squares[axis] = squares;
    }
    return sums;
  }

  /** Returns for each site which of these cells holds it, or -1. */
  synchronized int[] placesIn(int[] ids) {
    int[] places = new int[siteCount];
    Arrays.fill(places, -1);
    for (int i = 0; i < ids.length; i++) {
      for (int place = starts[ids[i]]; place < ends[ids[i]]; place++) {
        places[order[place]] = i;
      }
    }
    return places;
  }
}
