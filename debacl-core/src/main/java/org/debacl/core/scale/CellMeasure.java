package org.debacl.core.scale;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.internal.Weights;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.index.SearchTree;
import org.debacl.core.index.Space;
import org.debacl.core.primitive.IntList;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.primitive.Loops;
import org.debacl.core.primitive.Sorting;
import org.debacl.core.search.NearestQuery;
import org.debacl.core.search.SearchMethod;
import org.debacl.core.tree.Basins;
import org.debacl.core.tree.TreeBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The measure at one coarse scale, with the sites merged into {@link Cells}. A ball of thousands of
 * rows then costs a search for a few dozen centroids. It knows no site, and so can travel.
 */
public final class CellMeasure implements Serializable {
  private static final long serialVersionUID = 1L;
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
  private final Measure measure;
  private final Table cells;

  // By cell.
  private final double[] heights;
  private final int[][] nearestInPiece;

  // Only the process that made the cells builds their tree.
  private final transient int[][] adjacent;

  private final double dimension;
  private final double leastPerFineRadius;
  private transient volatile @Nullable Index index;

  /** The cells, column by column. All else about them follows from these. */
  public record Table(
      int[] pieces, int[] weights, double[] loads, double[] variances, double[] centroids)
      implements Serializable {
    static Table of(List<Cells.Cell> cells) {
      return new Table(
          cells.stream().mapToInt(Cells.Cell::piece).toArray(),
          cells.stream().mapToInt(Cells.Cell::weight).toArray(),
          cells.stream().mapToDouble(Cells.Cell::load).toArray(),
          cells.stream().mapToDouble(Cells.Cell::variance).toArray(),
          cells.stream().flatMapToDouble(cell -> Arrays.stream(cell.centroid())).toArray());
    }
  }

  /** The centroids by cell, and their search tree with a weight for each of its positions. */
  private record Index(EuclideanSpace centroids, SearchTree tree, Weights weights) {}

  /** The space is that of the sites, with any points. */
  public CellMeasure(
      Measure measure, int scale, Table cells, EuclideanSpace space, Execution execution) {
    this.measure = measure;
    this.scale = scale;
    this.cells = cells;
    double fineBalls = (double) scale / measure.k();
    leastPerFineRadius =
        StrictMath.pow(Math.max(1, fineBalls / MOST_SMOOTHING), 1 / measure.dimension());
    heights = new double[cells.weights.length];
    adjacent = new int[heights.length][];
    nearestInPiece = new int[heights.length][];
    dimension =
        Math.min(measure.dimension(), Sorting.median(measureCentroids(indexIn(space), execution)));
  }

  public Table table() {
    return cells;
  }

  private Index indexIn(EuclideanSpace space) {
    Index known = index;
    if (known == null) {
      EuclideanSpace centroids = space.withCoordinates(cells.centroids);
      SearchTree tree =
          SearchMethod.AUTOMATIC.index(
              centroids, Optional.empty(), Execution.defaults().withThreads(1));
      // One site of a lattice may outweigh the scale, and a search must still find those around it.
      int mostWeight = Math.min(mostWeight(scale), Math.max(1, scale / measure.leastSitesInBall()));
      double[] weights = new double[centroids.size()];
      Arrays.setAll(
          weights,
          position -> Math.min(mostWeight, cells.weights[tree.originalPosition(position)]));
      known = new Index(centroids, tree, Weights.ofRounded(weights));
      index = known;
    }
    return known;
  }

  /**
   * Returns the most that a cell may weigh. The exacter a scale is, the finer its cells must be.
   */
  static int mostWeight(int scale) {
    return Math.max(1, scale / Math.max(LEAST_CELLS_IN_BALL, (int) Math.sqrt(scale) / 2));
  }

  /** Returns the variance that the coarsest cells add to a log density, as found by simulation. */
  static double addedVariance(double dimension) {
    return 1e-4 * Math.max(4, dimension * dimension * dimension);
  }

  /** Finds the height and the neighbors of each centroid, and returns the apparent dimensions. */
  private double[] measureCentroids(Index known, Execution execution) {
    double[] dimensions = new double[heights.length];
    Loops.quiet(execution)
        .forEachRange(
            "",
            heights.length,
            256,
            () -> {
              Query query = new Query(known.centroids);
              return (from, to) -> {
                for (int position = from; position < to; position++) {
                  int cell = known.tree.originalPosition(position);
                  heights[cell] = -query.searchedRadius(cell);
                  adjacent[cell] = query.foundInPiece(cells.pieces[cell]);
                  nearestInPiece[cell] =
                      interpolates(measure) ? nearestCentroids(cell, known.centroids) : new int[0];
                  dimensions[cell] =
                      query.ball.apparentDimension(measure.massFor(scale, query.ball));
                }
              };
            });
    return dimensions;
  }

  Precision precision(MeasuredSites sites) {
    // A row's cell is heavier than the average cell, and on a lattice may exceed the most weight.
    long squares = IntStream.of(cells.weights).mapToLong(weight -> (long) weight * weight).sum();
    double cellsInBall =
        (double) scale
            * (double) IntStream.of(cells.weights).asLongStream().sum()
            / (double) squares;
    double coarseness = TYPICAL_CELLS_IN_BALL / Math.max(measure.leastSitesInBall(), cellsInBall);
    double variance =
        sites.dispersion() / scale + coarseness * coarseness * addedVariance(dimension);
    return Precision.of(1 / variance, dimension, sites.copies());
  }

  /**
   * Tests the tree of the centroids, which foretells that of the rows at a small part of its cost.
   */
  Persistence persistence(MeasuredSites sites) {
    Execution execution = Loops.quiet(sites.sites.execution());
    LevelSetTree tree =
        TreeBuilder.build(skeleton(execution), heights, LevelMap.radius(), execution);
    double rowsPerWeight = sites.rowsPerWeight();
    long[] sizes = new long[tree.nodeCount()];
    for (int cell = 0; cell < heights.length; cell++) {
      sizes[tree.nodeIdOf(cell)] += Math.round(cells.weights[cell] * rowsPerWeight);
    }
    for (int id = sizes.length - 1; id >= tree.roots().size(); id--) {
      sizes[tree.node(id).parentId()] += sizes[id];
    }
    return new Persistence(tree, precision(sites), node -> sizes[node.id()]);
  }

  /**
   * Returns whether there are too many sites to search from each, so that radii are interpolated.
   */
  static boolean interpolates(Measure measure) {
    return measure.siteCount() > MOST_SITES_TO_SEARCH_FROM;
  }

  /** Returns the skeleton of the graph that joins each cell to those of its piece in its ball. */
  Skeleton skeleton(Execution execution) {
    return Basins.contract(Graph.ofAdjacency(adjacent), heights, Loops.quiet(execution));
  }

  /**
   * Returns the nearest centroids in a cell's piece, in an order that row order does not change.
   */
  private int[] nearestCentroids(int cell, EuclideanSpace centroids) {
    int[] nearest = new int[CENTROIDS_TO_INTERPOLATE + 1];
    int count = 0;
    for (int other : adjacent[cell]) {
      int place = count;
      for (; place > 0 && isNearer(centroids, cell, other, nearest[place - 1]); place--) {
        nearest[place] = nearest[place - 1];
      }
      nearest[place] = other;
      count = Math.min(count + 1, CENTROIDS_TO_INTERPOLATE);
    }
    return Arrays.copyOf(nearest, count);
  }

  private static boolean isNearer(EuclideanSpace centroids, int cell, int a, int b) {
    int order = Double.compare(centroids.square(cell, a), centroids.square(cell, b));
    double[] all = centroids.coordinates();
    int width = centroids.dimension();
    return (order != 0
            ? order
            : Arrays.compare(all, a * width, (a + 1) * width, all, b * width, (b + 1) * width))
        < 0;
  }

  /** One thread's means of measuring around sites, centroids or new rows. */
  final class Query {
    private final EuclideanSpace queries;
    private final Index known;
    private final Lazy<NearestQuery> nearest;
    private final Ball ball = new Ball();
    private final IntList found = new IntList();
    private double lastRadius = Double.POSITIVE_INFINITY;

    Query(Space queries) {
      this.queries = (EuclideanSpace) queries;
      this.known = indexIn(this.queries);
      this.nearest = new Lazy<>(() -> new NearestQuery(known.tree, queries, known.weights, scale));
    }

    /** Returns the radius around a point in or next to a cell, given its radius at the scale k. */
    double radius(int query, int cell, double fineRadius) {
      return Math.max(
          leastPerFineRadius * fineRadius,
          interpolates(measure) ? interpolatedRadius(query, cell) : searchedRadius(query));
    }

    private double searchedRadius(int query) {
      // Successive queries lie close together, so the last radius mostly bounds the search.
      double guess = RADIUS_MARGIN * lastRadius;
      lastRadius = nearest.get().search(query, guess);
      if (lastRadius == guess) {
        lastRadius = nearest.get().search(query);
      }
      ball.clear();
      found.clear();
      nearest
          .get()
          .forEachFound(
              (position, distance) -> {
                int cell = known.tree.originalPosition(position);
                double meanSquare =
                    known.centroids.square(cell, queries, query) + cells.variances[cell];
                ball.add(
                    known.centroids.toDistance(meanSquare), cells.weights[cell], cells.loads[cell]);
                found.add(cell);
              });
      return measure.radius(scale, ball);
    }

    private int[] foundInPiece(int piece) {
      return IntStream.of(found.toArray()).filter(cell -> cells.pieces[cell] == piece).toArray();
    }

    /**
     * Averages the radii of the centroids around a cell, weighted by inverse distance (Shepard).
     */
    private double interpolatedRadius(int query, int cell) {
      double variance = cells.variances[cell];
      double ownSquare = known.centroids.square(cell, queries, query) + variance;
      double sum = 0;
      double total = 0;
      for (int other : nearestInPiece[cell]) {
        double closeness = ownSquare / (known.centroids.square(other, queries, query) + variance);
        double weight = closeness * closeness * closeness;
        sum -= weight * heights[other];
        total += weight;
      }
      return total > 0 && Double.isFinite(sum) ? sum / total : -heights[cell];
    }
  }
}
