package org.debacl.core.scale;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.data.Dataset;
import org.debacl.api.internal.Weights;
import org.debacl.api.spi.Neighborhood;
import org.debacl.api.spi.Ordering;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.spi.UnitBall;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.neighbors.IndexedNeighborhood;
import org.debacl.core.neighbors.KnnLevels;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.primitive.UnionFind;
import org.debacl.core.search.Sites;
import org.debacl.core.tree.Basins;
import org.debacl.core.tree.TreeBuilder;
import org.jspecify.annotations.Nullable;

/** The density at one scale, and its tree. A height is minus the radius that holds the scale. */
public final class ScaledDensity implements Ordering {
  private final SiteMeasure measure;
  private final IsolatedGroups groups;
  private final @Nullable CellMeasure cells;
  private final int scale;
  private final double[] siteRadii;
  private final Precision precision;
  private final Lazy<double[]> rowHeights = new Lazy<>(this::heightOfEachRow);
  private final Lazy<Skeleton> skeleton = new Lazy<>(this::connect);
  private final Lazy<LevelSetTree> tree = new Lazy<>(this::buildTree);

  /** The cells are those that gave the radii, if the scale is too coarse for the sites' lists. */
  ScaledDensity(
      SiteMeasure measure,
      IsolatedGroups groups,
      @Nullable CellMeasure cells,
      int scale,
      double[] siteRadii,
      Precision precision) {
    this.measure = measure;
    this.groups = groups;
    this.cells = cells;
    this.scale = scale;
    this.siteRadii = siteRadii;
    this.precision = precision;
  }

  /** Returns the weight of rows that each height is measured on. */
  public int scale() {
    return scale;
  }

  /** Returns the number of rows, copies included, that have the scale's weight on average. */
  double rowsInScale() {
    return scale * (measure.sites.weights().total() / measure.totalWeight);
  }

  double rowsPerSite() {
    return measure.sites.weights().total() / measure.sites.count();
  }

  /** Returns the dimension that the rows fill between neighbors. */
  public double dimension() {
    return measure.dimension;
  }

  /** Returns how exact the density is. */
  public Precision precision() {
    return precision;
  }

  /**
   * Returns the graph of the distinct neighbors, with no edge higher than its length implies. Where
   * heights are interpolated between cells, it is the graph of those cells.
   */
  public Skeleton skeleton() {
    return skeleton.get();
  }

  @Override
  public LevelMap levelMap() {
    UnitBall ball = measure.neighbors.unitBall().orElse(UnitBall.euclidean(1));
    return KnnLevels.of(scale, measure.totalWeight, ball);
  }

  @Override
  public double height(Neighborhood neighborhood) {
    IndexedNeighborhood row = (IndexedNeighborhood) neighborhood;
    Sites sites = measure.neighbors.sites();
    return -(row.space() == sites.tree().space() ? siteRadii[row.position()] : newRadius(row));
  }

  private double newRadius(IndexedNeighborhood row) {
    Ball ball = new Ball();
    return IntStream.of(measure.aroundNewRow(row.space(), row.position(), ball))
        .mapToDouble(
            site -> ball.distance(0) == 0 ? siteRadii[site] : radiusNextTo(site, ball, row))
        .min()
        .orElseThrow();
  }

  private double radiusNextTo(int site, Ball ball, IndexedNeighborhood row) {
    if (cells == null || groups.contains(site)) {
      return measure.radius(scale, ball, groups.massFor(scale, ball, site));
    }
    return cells.radiusOfNewRow(row, site, measure.radius(measure.lists.k(), ball));
  }

  private Skeleton connect() {
    if (cells != null && CellMeasure.interpolates(measure)) {
      return cells.skeletonOfRows(groups);
    }
    return Basins.contract(
        measure.neighbors.knnGraph(), rowHeights.get(), edgeLimit(), measure.neighbors.execution());
  }

  private Basins.EdgeLimit edgeLimit() {
    double radiusPerGap = measure.radiusPerGap(scale);
    if (measure.isLoaded) {
      Ball ball = new Ball();
      double[] factors = new double[siteRadii.length];
      Arrays.setAll(factors, site -> measure.loadFactor(measure.around(site, ball), ball.weight()));
      return (site, neighbor) -> -radiusPerGap * factors[site] * measure.gap(site, neighbor);
    }
    // Most sites have no edge long enough to be lowered, which spares measuring theirs.
    return (site, neighbor) ->
        radiusPerGap * measure.lists.radius(site) <= siteRadii[site]
            ? Double.POSITIVE_INFINITY
            : -radiusPerGap * measure.gap(site, neighbor);
  }

  private double[] heightOfEachRow() {
    double[] heights = new double[measure.sites.rowCount()];
    Arrays.setAll(heights, row -> 0.0 - siteRadii[measure.sites.siteOf(row)]);
    return heights;
  }

  /** Returns the exact tree of the {@link #skeleton}. */
  public LevelSetTree tree() {
    return tree.get();
  }

  double[] siteRadii() {
    return siteRadii;
  }

  /** Returns each site's connected piece of the graph, or -1 for one in an isolated group. */
  int[] pieces() {
    Skeleton edges = skeleton();
    UnionFind joined = new UnionFind(siteRadii.length);
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      joined.union(edges.from(edge), edges.to(edge));
    }
    int[] pieces = new int[siteRadii.length];
    Arrays.setAll(
        pieces,
        site ->
            groups.contains(site) ? -1 : joined.find(edges.groupOf(measure.sites.firstRow(site))));
    return pieces;
  }

  private LevelSetTree buildTree() {
    Execution execution = measure.neighbors.execution();
    LevelSetTree plain = TreeBuilder.build(skeleton(), rowHeights.get(), levelMap(), execution);
    Dataset data = measure.neighbors.data();
    return data.isWeighted() ? plain.withWeights(Weights.givenIn(data)) : plain;
  }
}
