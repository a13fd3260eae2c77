package org.debacl.core.scale;

import org.debacl.api.spi.Neighborhood;
import org.debacl.api.spi.Ordering;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.tree.LevelMap;
import org.debacl.core.index.Space;
import org.debacl.core.neighbors.IndexedNeighborhood;
import org.debacl.core.parts.WholePart;
import org.debacl.core.primitive.IntList;
import org.debacl.core.search.NearestQuery;

/** A {@link ScaledDensity} on one machine, as the ordering of its rows and of new ones. */
public final class ScaledOrdering implements Ordering {
  private final WholePart sites;
  private final ScaledDensity density;
  private final double[] heights;
  private final int[] groupSizes;
  private final int[] cells;

  public ScaledOrdering(WholePart sites, ScaledDensity density) {
    this.sites = sites;
    this.density = density;
    heights = WholePart.valueOf(density.heights());
    groupSizes = WholePart.valueOf(density.groupSizes());
    cells = WholePart.valueOf(density.cells());
  }

  public ScaledDensity density() {
    return density;
  }

  /** Returns the density's skeleton, of the rows. */
  public Skeleton skeleton() {
    return sites.ofRows(density.skeleton());
  }

  @Override
  public LevelMap levelMap() {
    return density.levelMap();
  }

  @Override
  public double height(Neighborhood neighborhood) {
    IndexedNeighborhood row = (IndexedNeighborhood) neighborhood;
    if (row.space() == sites.space()) {
      return heights[row.position()];
    }
    Ball ball = new Ball();
    double highest = Double.NEGATIVE_INFINITY;
    for (int site :
        aroundNewRow(density.rule().measure(), sites, row.space(), row.position(), ball)) {
      highest =
          Math.max(
              highest,
              ball.distance(0) == 0
                  ? heights[site]
                  : density
                      .rule()
                      .heightNextTo(
                          ball,
                          groupSizes[site],
                          cells.length == 0 ? -1 : cells[site],
                          row.space(),
                          row.position()));
    }
    return highest;
  }

  /** Fills the ball with the distinct neighbors of a new row, and returns the nearest of them. */
  static int[] aroundNewRow(Measure measure, WholePart sites, Space queries, int row, Ball ball) {
    NearestQuery query = sites.searchFrom(queries);
    query.search(row);
    ball.clear();
    query.forEachFound((site, distance) -> measure.add(ball, distance, sites.weights().get(site)));
    IntList nearest = new IntList();
    query.forEachFound(
        (site, distance) -> {
          if (distance == ball.distance(0)) {
            nearest.add(site);
          }
        });
    return nearest.toArray();
  }
}
