package org.debacl.core.scale;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.debacl.api.internal.Parts;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.UnitBall;
import org.debacl.api.tree.LevelMap;
import org.debacl.core.neighbors.KnnLevels;
import org.debacl.core.parts.SitePart;
import org.debacl.core.parts.SiteParts;
import org.debacl.core.parts.SiteSkeleton;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.tree.Basins;

/** The density at one scale, and its tree. A height is minus the radius that holds the scale. */
public final class ScaledDensity {
  private final MeasuredSites measured;
  private final IsolatedGroups groups;
  private final DensityRule rule;
  private final Parts<double[]> heights;
  private final Parts<int[]> cellOfSite;
  private final Precision precision;
  private final Lazy<SiteSkeleton> skeleton = new Lazy<>(this::connect);
  private final Lazy<SiteParts.SiteTree> tree = new Lazy<>(this::buildTree);

  /** Takes heights for the own sites, and measures those in isolated groups afresh. */
  ScaledDensity(
      MeasuredSites measured,
      IsolatedGroups groups,
      DensityRule rule,
      Parts<double[]> heights,
      Parts<int[]> cellOfSite,
      Precision precision) {
    this.measured = measured;
    this.groups = groups;
    this.rule = rule;
    this.cellOfSite = cellOfSite;
    this.precision = precision;
    DensityRule inGroups = new DensityRule(rule.measure(), rule.scale(), null);
    this.heights =
        (groups.memberCount() == 0
                ? heights
                : measured
                    .sites
                    .parts()
                    .with(groups.sizes())
                    .zip(
                        heights,
                        (both, own) -> withGroups(inGroups, both.first(), both.second(), own)))
            .kept();
  }

  private static double[] withGroups(
      DensityRule rule, SitePart part, int[] groupSizes, double[] heights) {
    Ball ball = new Ball();
    double[] all = new double[heights.length];
    Arrays.setAll(
        all,
        site ->
            groupSizes[site] == 0
                ? heights[site]
                : rule.heightInGroup(part, site, groupSizes[site], ball));
    return all;
  }

  public DensityRule rule() {
    return rule;
  }

  /** Returns the height of each own site. */
  public Parts<double[]> heights() {
    return heights;
  }

  /** Returns the size of each own site's isolated group, as {@link DensityRule} takes it. */
  public Parts<int[]> groupSizes() {
    return groups.sizes();
  }

  /** Returns each own site's cell, or nothing where the rule has no cells. */
  public Parts<int[]> cells() {
    return cellOfSite;
  }

  /** Returns how exact the density is. */
  public Precision precision() {
    return precision;
  }

  public LevelMap levelMap() {
    return KnnLevels.of(
        rule.scale(),
        (double) rule.measure().totalWeight(),
        measured.sites.unitBall().orElse(UnitBall.euclidean(1)));
  }

  /**
   * Returns the graph of the distinct neighbors, with no edge higher than its length implies. Where
   * heights are interpolated between cells, it is the graph of those cells.
   */
  public SiteSkeleton skeleton() {
    return skeleton.get();
  }

  /** Returns the exact tree of the {@link #skeleton}. */
  public SiteParts.SiteTree tree() {
    return tree.get();
  }

  private SiteParts.SiteTree buildTree() {
    return measured.sites.treeOf(skeleton(), heights, levelMap());
  }

  private SiteSkeleton connect() {
    CellMeasure cells = rule.cells();
    if (cells != null && CellMeasure.interpolates(rule.measure())) {
      return alongCells(SiteSkeleton.Contraction.of(cells.skeleton(measured.sites.execution())));
    }
    Measure measure = rule.measure();
    double radiusPerGap = measure.radiusPerGap(rule.scale());
    return new SiteSkeleton(
        measured
            .sites
            .parts()
            .zip(
                measured.sites.withHalo(heights),
                (part, all) -> contract(measure, radiusPerGap, part, all))
            .kept(),
        Optional.empty());
  }

  private static SiteSkeleton.Contraction contract(
      Measure measure, double radiusPerGap, SitePart part, double[] heights) {
    Graph graph =
        new Graph() {
          @Override
          public int vertexCount() {
            return heights.length;
          }

          @Override
          public void forEachNeighbor(int site, IntConsumer action) {
            if (site < part.ownCount()) {
              part.forEachNeighbor(site, action);
            }
          }
        };
    return SiteSkeleton.Contraction.of(
        Basins.contract(
            graph, heights, edgeLimit(measure, radiusPerGap, part, heights), part.execution()));
  }

  private static Basins.EdgeLimit edgeLimit(
      Measure measure, double radiusPerGap, SitePart part, double[] heights) {
    if (measure.isLoaded()) {
      Ball ball = new Ball();
      double[] factors = new double[part.ownCount()];
      Arrays.setAll(
          factors, site -> measure.loadFactor(measure.around(part, site, ball), ball.weight()));
      return (site, neighbor) -> -radiusPerGap * factors[site] * measure.gap(part, site, neighbor);
    }
    // Most sites have no edge long enough to be lowered, which spares measuring theirs.
    return (site, neighbor) ->
        radiusPerGap * part.radius(site) <= -heights[site]
            ? Double.POSITIVE_INFINITY
            : -radiusPerGap * measure.gap(part, site, neighbor);
  }

  /**
   * Puts each site in the basin of its cell. An isolated group lies in no cell, and is a piece of
   * its own.
   */
  private SiteSkeleton alongCells(SiteSkeleton.Contraction ofCells) {
    int[] basinOfCell = ofCells.basinOfSite();
    int basinCount = 1 + IntStream.of(basinOfCell).max().orElseThrow();
    long[] names = groups.names();
    Parts<SiteSkeleton.Contraction> parts =
        measured
            .sites
            .parts()
            .with(groups.sizes())
            .zip(
                cellOfSite,
                (both, cells) -> {
                  int[] basins = new int[cells.length];
                  Arrays.setAll(
                      basins,
                      site ->
                          cells[site] >= 0
                              ? basinOfCell[cells[site]]
                              : basinCount
                                  + Arrays.binarySearch(
                                      names,
                                      IsolatedGroups.nameOf(
                                          both.first(), site, both.second()[site])));
                  return SiteSkeleton.Contraction.withoutEdges(basins);
                });
    return new SiteSkeleton(parts.kept(), Optional.of(ofCells));
  }
}
