package org.debacl.core.scale;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.debacl.api.internal.Parts;
import org.debacl.core.parts.SitePart;

/**
 * A partition of sites into compact cells, refined by splitting a cell at its mean along its widest
 * axis. Sums are in fixed point, so the cells depend neither on the order of the sites nor on their
 * parts. The pieces of the graph are the first cells, and each split numbers two more.
 */
final class Cells {
  private final Parts<CellSites> sites;
  private final int pieceCount;
  private final List<CellSites.Split> splits = new ArrayList<>();
  private List<Cell> cells;

  /**
   * Sites that lie close together in one piece of the graph.
   *
   * @param variance the mean square between the sites and the centroid
   */
  record Cell(
      int id,
      int piece,
      int weight,
      double load,
      double[] centroid,
      double variance,
      CellSites.Split split)
      implements Serializable {}

  /** Starts with a cell for each piece. Own sites whose piece is negative are left out. */
  Cells(Measure measure, Parts<SitePart> parts, Parts<int[]> pieces, int pieceCount) {
    this.pieceCount = pieceCount;
    sites = parts.zip(pieces, (part, own) -> new CellSites(measure, part, own, pieceCount)).kept();
    cells = summarize(0, id -> id);
  }

  /** Splits cells until each is one site or within the weight, and returns them all. */
  List<Cell> refine(int mostWeight) {
    List<Cell> done = new ArrayList<>();
    while (true) {
      List<Cell> heavy = new ArrayList<>();
      for (Cell cell : cells) {
        (cell.weight > mostWeight && cell.split.axis() >= 0 ? heavy : done).add(cell);
      }
      if (heavy.isEmpty()) {
        cells = done;
        return done;
      }
      int first = pieceCount + 2 * splits.size();
      heavy.forEach(cell -> splits.add(cell.split));
      cells = summarize(first, id -> heavy.get((id - first) / 2).piece);
    }
  }

  /** Returns each own site's place in a list that {@link #refine} gave, or -1 if it is left out. */
  Parts<int[]> placesIn(List<Cell> partition) {
    Parts.Shared<int[]> ids = sites.share(partition.stream().mapToInt(Cell::id).toArray());
    return soFar().map(own -> own.placesIn(ids.get()));
  }

  private Parts<CellSites> soFar() {
    Parts.Shared<CellSites.Split[]> made = sites.share(splits.toArray(CellSites.Split[]::new));
    return sites.map(own -> own.after(made.get()));
  }

  /** Measures the cells from this number on. A piece without sites gives none. */
  private List<Cell> summarize(int first, IntUnaryOperator pieceOf) {
    int count = pieceCount + 2 * splits.size() - first;
    Parts<CellSites> split = soFar();
    CellSites.Extent[] extents = new CellSites.Extent[count];
    for (CellSites.Extent[] ofPart : split.map(own -> own.extents(first, count)).collect()) {
      for (CellSites.Extent extent : ofPart) {
        extents[extent.id() - first] =
            extents[extent.id() - first] == null
                ? extent
                : extent.plus(extents[extent.id() - first]);
      }
    }
    Parts.Shared<CellSites.Extent[]> boxes = sites.share(extents);
    CellSites.Sums[] sums = new CellSites.Sums[count];
    for (CellSites.Sums[] ofPart : split.map(own -> own.sums(first, boxes.get())).collect()) {
      for (CellSites.Sums sum : ofPart) {
        sums[sum.id() - first] =
            sums[sum.id() - first] == null ? sum : sum.plus(sums[sum.id() - first]);
      }
    }
    return IntStream.range(0, count)
        .filter(i -> extents[i] != null)
        .mapToObj(i -> cellOf(pieceOf.applyAsInt(first + i), extents[i], sums[i]))
        .toList();
  }

  private static Cell cellOf(int piece, CellSites.Extent extent, CellSites.Sums sums) {
    double[] centroid = new double[extent.lows().length];
    double totalVariance = 0;
    double widest = -1;
    int splitAxis = -1;
    for (int axis = 0; axis < centroid.length; axis++) {
      double unit = extent.unit(axis);
      double mean = (double) sums.offsets()[axis] / extent.weight();
      double variance =
          Math.max(
                  0,
                  (double) sums.squares()[axis] / extent.weight() * CellSites.FIXED_POINT
                      - mean * mean)
              * unit
              * unit;
      centroid[axis] = extent.lows()[axis] + mean * unit;
      totalVariance += variance;
      if (extent.lows()[axis] < extent.highs()[axis] && variance > widest) {
        widest = variance;
        splitAxis = axis;
      }
    }
    double value =
        splitAxis < 0 ? 0 : Math.min(centroid[splitAxis], Math.nextDown(extent.highs()[splitAxis]));
    return new Cell(
        extent.id(),
        piece,
        extent.weight(),
        extent.load(),
        centroid,
        totalVariance,
        new CellSites.Split(extent.id(), splitAxis, value));
  }
}
