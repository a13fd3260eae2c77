package org.debacl.core.scale;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.Execution;
import org.debacl.api.internal.Weights;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.index.SearchTree;
import org.debacl.core.index.Space;
import org.debacl.core.neighbors.IndexedNeighborhood;
import org.debacl.core.primitive.IntList;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.primitive.Loops;
import org.debacl.core.primitive.Sorting;
import org.debacl.core.search.NearestQuery;
import org.debacl.core.search.SearchMethod;
import org.debacl.core.tree.Basins;
import org.debacl.core.tree.TreeBuilder;

/**
 * The measure at one coarse scale, with the sites merged into {@link Cells}. A ball of thousands of
 * rows then costs a search for a few dozen centroids.
 */
final class CellMeasure {
  private static final int LEAST_CELLS_IN_BALL = 8;

  /** How many cells such a ball then holds, as they are seldom full. */
  private static final double TYPICAL_CELLS_IN_BALL = 11;

  private static final int MOST_SITES_TO_SEARCH_FROM = 25_000;
  private static final double RADIUS_MARGIN = 1.25;
  private static final int CENTROIDS_TO_INTERPOLATE = 8;

  /**
   * A coarse scale lifts the density in a tail by at most this, or chance gaps there would count.
   */
  private static final double MOST_SMOOTHING = 8;

  final int scale;
  private final SiteMeasure measure;
  private final Execution execution;
  private final Cells refinable;
  private final EuclideanSpace sites;
  private final SearchTree index;
  // By position in the index.
  private final Cells.Cell[] cells;
  private final Weights searchWeights;
  private final double[] heights;
  private final int[][] adjacent;
  private final double dimension;
  private final double leastPerFineRadius;
  private final Lazy<Skeleton> skeleton = new Lazy<>(this::connect);
  private final Lazy<int[]> cellOfSite = new Lazy<>(() -> valuesBySite(cell -> cell));

  CellMeasure(SiteMeasure measure, EuclideanSpace space, Cells refinable, int scale) {
    List<Cells.Cell> partition = refinable.refine(mostWeight(scale));
    this.refinable = refinable;
    this.sites = space;
    this.scale = scale;
    this.measure = measure;
    this.execution = Loops.quiet(measure.neighbors.execution());
    double[] centroids =
        partition.stream().flatMapToDouble(cell -> Arrays.stream(cell.centroid())).toArray();
    index =
        SearchMethod.AUTOMATIC.index(space.withCoordinates(centroids), Optional.empty(), execution);
    double fineBalls = (double) scale / measure.lists.k();
    leastPerFineRadius =
        StrictMath.pow(Math.max(1, fineBalls / MOST_SMOOTHING), 1 / measure.dimension);
    int count = partition.size();
    cells = new Cells.Cell[count];
    Arrays.setAll(cells, position -> partition.get(index.originalPosition(position)));
    // One site of a lattice may outweigh the scale, and a search must still find those around it.
    int mostWeight = Math.min(mostWeight(scale), Math.max(1, scale / measure.leastSitesInBall));
    searchWeights =
        Weights.ofRounded(
            Stream.of(cells).mapToDouble(cell -> Math.min(mostWeight, cell.weight())).toArray());
    heights = new double[count];
    adjacent = new int[count][];
    dimension = Math.min(measure.dimension, Sorting.median(measureCentroids()));
  }

  /**
   * Returns the most that a cell may weigh. The exacter a scale is, the finer its cells must be.
   */
  private static int mostWeight(int scale) {
    return Math.max(1, scale / Math.max(LEAST_CELLS_IN_BALL, (int) Math.sqrt(scale) / 2));
  }

  /** Returns the variance that the coarsest cells add to a log density, as found by simulation. */
  static double addedVariance(double dimension) {
    return 1e-4 * Math.max(4, dimension * dimension * dimension);
  }

  /** Finds the height and the neighbors of each centroid, and returns the apparent dimensions. */
  private double[] measureCentroids() {
    double[] dimensions = new double[cells.length];
    execution.forEachRange(
        "",
        cells.length,
        256,
        () -> {
          Query query = new Query(index.space());
          return (from, to) -> {
            for (int cell = from; cell < to; cell++) {
              heights[cell] = -query.radius(cell);
              adjacent[cell] = query.found.toArray();
              dimensions[cell] = query.ball.apparentDimension(measure.massFor(scale, query.ball));
            }
          };
        });
    return dimensions;
  }

  Precision precision() {
    // A row's cell is heavier than the average cell, and on a lattice may exceed the most weight.
    long squares = Stream.of(cells).mapToLong(cell -> (long) cell.weight() * cell.weight()).sum();
    double cellsInBall =
        (double) scale * Stream.of(cells).mapToLong(Cells.Cell::weight).sum() / squares;
    double coarseness = TYPICAL_CELLS_IN_BALL / Math.max(measure.leastSitesInBall, cellsInBall);
    double variance =
        measure.dispersion() / scale + coarseness * coarseness * addedVariance(dimension);
    return Precision.of(1 / variance, dimension, measure.copies());
  }

  /**
   * Tests the tree of the centroids, which foretells that of the rows at a small part of its cost.
   */
  Persistence persistence() {
    LevelSetTree tree = TreeBuilder.build(skeleton.get(), heights, LevelMap.radius(), execution);
    long[] sizes = new long[tree.nodeCount()];
    for (int cell = 0; cell < cells.length; cell++) {
      sizes[tree.nodeIdOf(cell)] += Math.round(cells[cell].weight() * measure.rowsPerWeight());
    }
    for (int id = sizes.length - 1; id >= tree.roots().size(); id--) {
      sizes[tree.node(id).parentId()] += sizes[id];
    }
    return new Persistence(tree, precision(), node -> sizes[node.id()]);
  }

  /**
   * Returns whether there are too many sites to search from each, so that radii are interpolated.
   */
  static boolean interpolates(SiteMeasure measure) {
    return measure.sites.count() > MOST_SITES_TO_SEARCH_FROM;
  }

  /**
   * Returns the radius around each site that lies in a cell.
   *
   * @param fineRadii the radii at the scale k
   */
  double[] radiiOfSites(double[] fineRadii) {
    double[] radii = new double[fineRadii.length];
    measure
        .neighbors
        .execution()
        .forEachRange(
            "Measuring densities",
            cells.length,
            64,
            () -> {
              Query query = new Query(sites);
              return (from, to) -> {
                for (int cell = from; cell < to; cell++) {
                  for (int place = cells[cell].from(); place < cells[cell].to(); place++) {
                    int site = refinable.siteAt(place);
                    radii[site] =
                        Math.max(
                            leastPerFineRadius * fineRadii[site],
                            interpolates(measure)
                                ? query.interpolatedRadius(site, cell)
                                : query.radius(site));
                  }
                }
              };
            });
    return radii;
  }

  private Skeleton connect() {
    return Basins.contract(new CellGraph(), heights, execution);
  }

  /**
   * Returns the skeleton of the cells' graph, with each row in the basin of its cell. An isolated
   * group lies in no cell, and is a piece of its own.
   */
  Skeleton skeletonOfRows(IsolatedGroups groups) {
    Skeleton ofCells = skeleton.get();
    int basinCount = 1 + IntStream.range(0, cells.length).map(ofCells::groupOf).max().orElseThrow();
    int[] basinOfSite = valuesBySite(ofCells::groupOf);
    Map<Integer, Integer> basinOfCenter = new HashMap<>();
    for (int site : groups.sites()) {
      basinOfSite[site] =
          basinOfCenter.computeIfAbsent(
              groups.centerOf(site), center -> basinCount + basinOfCenter.size());
    }
    int[] basinOfRow = new int[measure.sites.rowCount()];
    Arrays.setAll(basinOfRow, row -> basinOfSite[measure.sites.siteOf(row)]);
    Skeleton ofRows = new Skeleton(basinOfRow);
    for (int edge = 0; edge < ofCells.edgeCount(); edge++) {
      ofRows.join(ofCells.from(edge), ofCells.to(edge), ofCells.height(edge));
    }
    return ofRows;
  }

  /** Returns the radius around a new row, given its nearest site and its radius at the scale k. */
  double radiusOfNewRow(IndexedNeighborhood row, int site, double fineRadius) {
    Query query = new Query(row.space());
    return Math.max(
        leastPerFineRadius * fineRadius,
        interpolates(measure)
            ? query.interpolatedRadius(row.position(), cellOfSite.get()[site])
            : query.radius(row.position()));
  }

  /**
   * Returns the nearest centroids in a cell's piece, in an order that row order does not change.
   */
  private int[] nearestCentroids(int cell) {
    int[] nearest = new int[CENTROIDS_TO_INTERPOLATE + 1];
    int count = 0;
    for (int other : adjacent[cell]) {
      if (cells[other].piece() == cells[cell].piece()) {
        int place = count;
        for (; place > 0 && isNearer(cell, other, nearest[place - 1]); place--) {
          nearest[place] = nearest[place - 1];
        }
        nearest[place] = other;
        count = Math.min(count + 1, CENTROIDS_TO_INTERPOLATE);
      }
    }
    return Arrays.copyOf(nearest, count);
  }

  private boolean isNearer(int cell, int a, int b) {
    EuclideanSpace centroids = (EuclideanSpace) index.space();
    int order = Double.compare(centroids.square(cell, a), centroids.square(cell, b));
    return (order != 0 ? order : Arrays.compare(cells[a].centroid(), cells[b].centroid())) < 0;
  }

  private int[] valuesBySite(IntUnaryOperator valueOfCell) {
    int[] values = new int[sites.size()];
    for (int cell = 0; cell < cells.length; cell++) {
      int value = valueOfCell.applyAsInt(cell);
      for (int place = cells[cell].from(); place < cells[cell].to(); place++) {
        values[refinable.siteAt(place)] = value;
      }
    }
    return values;
  }

  /** One thread's means of measuring around sites, centroids or new rows. */
  private final class Query {
    private final EuclideanSpace queries;
    private final NearestQuery nearest;
    private final Ball ball = new Ball();
    private final IntList found = new IntList();
    private double lastRadius = Double.POSITIVE_INFINITY;
    private int interpolatedCell = -1;
    private int[] around = {};

    Query(Space queries) {
      this.queries = (EuclideanSpace) queries;
      this.nearest = new NearestQuery(index, queries, searchWeights, scale);
    }

    double radius(int query) {
      // Successive queries lie close together, so the last radius mostly bounds the search.
      double guess = RADIUS_MARGIN * lastRadius;
      lastRadius = nearest.search(query, guess);
      if (lastRadius == guess) {
        lastRadius = nearest.search(query);
      }
      ball.clear();
      found.clear();
      EuclideanSpace centroids = (EuclideanSpace) index.space();
      nearest.forEachFound(
          (cell, distance) -> {
            double meanSquare = centroids.square(cell, queries, query) + cells[cell].variance();
            ball.add(centroids.toDistance(meanSquare), cells[cell].weight(), cells[cell].load());
            found.add(cell);
          });
      return measure.radius(scale, ball);
    }

    /**
     * Averages the radii of the centroids around a cell, weighted by inverse distance (Shepard).
     */
    double interpolatedRadius(int query, int cell) {
      if (cell != interpolatedCell) {
        interpolatedCell = cell;
        around = nearestCentroids(cell);
      }
      EuclideanSpace centroids = (EuclideanSpace) index.space();
      double ownSquare = centroids.square(cell, queries, query) + cells[cell].variance();
      double sum = 0;
      double total = 0;
      for (int other : around) {
        double closeness =
            ownSquare / (centroids.square(other, queries, query) + cells[cell].variance());
        double weight = closeness * closeness * closeness;
        sum -= weight * heights[other];
        total += weight;
      }
      return total > 0 && Double.isFinite(sum) ? sum / total : -heights[cell];
    }
  }

  private final class CellGraph implements Graph {
    @Override
    public int vertexCount() {
      return cells.length;
    }

    @Override
    public void forEachNeighbor(int cell, IntConsumer action) {
      for (int other : adjacent[cell]) {
        if (cells[other].piece() == cells[cell].piece()) {
          action.accept(other);
        }
      }
    }
  }
}
