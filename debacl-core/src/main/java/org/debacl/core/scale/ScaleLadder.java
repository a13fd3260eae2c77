package org.debacl.core.scale;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.internal.Parts;
import org.debacl.api.internal.Weights;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.parts.SitePart;
import org.debacl.core.parts.SiteParts;
import org.debacl.core.primitive.Sorting;
import org.debacl.core.scale.Persistence.Finding;
import org.debacl.core.tree.Observations;

/**
 * Estimates the density at a ladder of scales, and picks the one whose tree shows the most clusters
 * beyond chance. Fine scales are measured on the neighbor lists, and coarse ones on {@link Cells}.
 */
public final class ScaleLadder {
  /** The number of distinct neighbors that the ladder is made for. */
  public static final int NEIGHBORS = 20;

  static final int FINEST_SCALE = 5;

  /** Above this many sites, one fine scale is tried, and every other coarse one. */
  private static final int MOST_SITES_FOR_ALL_SCALES = 250_000;

  /** A coarse scale is tried if the rows fill at most this many balls of it. */
  private static final int MOST_BALLS = 3000;

  /** The coarsest cells may add this many times the variance of sampling. */
  private static final double MOST_ADDED_VARIANCE = 4.1;

  private final MeasuredSites measured;
  private final Measure measure;
  private final Parts<SitePart> parts;

  /**
   * Prepares the ladder, in the given dimension or else an estimated one.
   *
   * @param isWeighted whether whole weights add to the density, as mere repeats do not
   */
  public ScaleLadder(SiteParts sites, Optional<Double> dimension, boolean isWeighted) {
    this.measured = new MeasuredSites(sites, dimension, isWeighted);
    this.measure = measured.measure;
    this.parts = sites.parts();
  }

  /** Returns the rows with the k that the ladder is made for. */
  static SiteNeighbors neighborsOf(SiteNeighbors rows) {
    return rows.withK((int) Math.min(NEIGHBORS, Observations.in(Weights.of(rows.data()))));
  }

  /** Returns the density at the scale that shows the most. */
  public ScaledDensity best() {
    Fine fine = atFineScales(fineScales());
    Candidate best = new Candidate(fine.densities.get(0));
    for (ScaledDensity density : fine.densities.subList(1, fine.densities.size())) {
      best = best.orBetter(new Candidate(density));
    }
    for (Coarse cells : screen(cellsAt(coarseScales(), fine), fine.groups, best.finding)) {
      best = best.orBetter(new Candidate(on(cells, fine)));
    }
    return best.density;
  }

  /** The densities at falling fine scales, and the groups that were found on the way. */
  private record Fine(List<ScaledDensity> densities, IsolatedGroups groups) {}

  /** A coarse scale's cells, and the means to tell which one each own site is in. */
  private record Coarse(CellMeasure cells, Supplier<Parts<int[]>> cellOfSite) {}

  private record Candidate(ScaledDensity density, Finding finding) {
    Candidate(ScaledDensity density) {
      this(density, new Persistence(density.tree().tree(), density.precision()).test());
    }

    Candidate orBetter(Candidate rival) {
      return rival.finding.showsMoreThan(finding) ? rival : this;
    }
  }

  /**
   * Returns the coarse scales that are worth measuring on all sites, going by their cells' trees.
   */
  private List<Coarse> screen(List<Coarse> coarse, IsolatedGroups groups, Finding toBeat) {
    if (!CellMeasure.interpolates(measure)) {
      return coarse;
    }
    List<Coarse> promising = List.of();
    Finding most = toBeat;
    for (Coarse scale : coarse) {
      Finding found = scale.cells.persistence(measured).test();
      found =
          new Finding(
              found.threshold(), found.clusterCount() + groups.names().length, found.margin());
      if (found.showsMoreThan(most)) {
        promising = List.of(scale);
        most = found;
      }
    }
    return promising;
  }

  /** Returns the density at a given scale. */
  public ScaledDensity at(int scale) {
    if (scale <= measure.k() || (scale >= measure.siteCount() && !measure.isOnLattice())) {
      return atFineScales(List.of(scale)).densities.get(0);
    }
    if (measured.sites.coordinates().isEmpty()) {
      throw new InvalidSettingException(
          "Under this metric the scale of 'multiscale' can be at most k, but it is "
              + scale
              + ". Give --k "
              + scale
              + " as well, or a smaller scale.");
    }
    Fine fine = atFineScales(List.of(measure.k()));
    List<Coarse> cells = cellsAt(List.of(scale), fine);
    return cells.isEmpty() ? atFineScales(List.of(scale)).densities.get(0) : on(cells.get(0), fine);
  }

  /** Returns 20, 14, 10, 7 and 5, as far as the neighbors and the number of rows allow. */
  private List<Integer> fineScales() {
    int finest = Math.min(measure.k(), Persistence.leastClusterSize(measure.totalWeight()));
    int coarsest = (int) Math.min(measure.k(), measure.totalWeight() / 4);
    List<Integer> scales = new ArrayList<>();
    for (double scale = coarsest; Math.round(scale) > finest; scale /= Math.sqrt(2)) {
      scales.add((int) Math.round(scale));
    }
    scales.add(finest);
    return isLarge() ? scales.subList(0, 1) : scales;
  }

  private boolean isLarge() {
    return measure.siteCount() > MOST_SITES_FOR_ALL_SCALES;
  }

  /** Returns the doublings of k, falling, until the error of cells outweighs that of sampling. */
  private List<Integer> coarseScales() {
    double coarsest =
        Math.min(
            (double) measure.totalWeight() / 4,
            MOST_ADDED_VARIANCE / CellMeasure.addedVariance(measure.dimension()));
    List<Integer> scales = new ArrayList<>();
    int factor = isLarge() ? 4 : 2;
    for (long scale = (long) factor * Math.max(NEIGHBORS, measure.k());
        scale <= coarsest;
        scale *= factor) {
      if (scale * MOST_BALLS >= measure.siteCount()) {
        scales.add(0, (int) scale);
      }
    }
    return scales;
  }

  /** Measures all sites at these scales, and finds the isolated groups in the same pass. */
  private Fine atFineScales(List<Integer> scaleList) {
    int[] scales = scaleList.stream().mapToInt(Integer::intValue).toArray();
    Measure all = measure;
    Parts<double[][]> measures = parts.map(part -> measureSites(all, scales, part)).kept();
    IsolatedGroups groups = IsolatedGroups.of(measured, measures.map(own -> own[scales.length]));
    int[] groupSizes =
        groups.memberCount() == 0
            ? new int[measured.balls.size()]
            : measured.sample.pick(groups.sizes());
    double outer = apparentDimension(measure.k(), groupSizes);
    List<ScaledDensity> densities = new ArrayList<>();
    for (int i = 0; i < scales.length; i++) {
      // A peak is as wide as the scale, but a gap as the neighbors, where a thin shape is a line.
      double inner = scales[i] == measure.k() ? outer : apparentDimension(scales[i], groupSizes);
      double dimension = Math.sqrt(inner * Math.min(inner, outer));
      Precision precision =
          Precision.of(scales[i] / measured.dispersion(), dimension, measured.copies());
      int place = i;
      densities.add(
          new ScaledDensity(
              measured,
              groups,
              new DensityRule(measure, scales[i], null),
              measures.map(own -> own[place]),
              measures.map(own -> new int[0]),
              precision));
    }
    return new Fine(densities, groups);
  }

  /** Returns the own sites' heights at each scale, and last their isolated radii. */
  private static double[][] measureSites(Measure measure, int[] scales, SitePart part) {
    IsolatedGroups.GapTest gaps = new IsolatedGroups.GapTest(measure);
    double[][] values = new double[scales.length + 1][part.ownCount()];
    part.execution()
        .forEachRange(
            "Measuring densities",
            part.ownCount(),
            1024,
            () -> {
              Ball ball = new Ball();
              return (from, to) -> {
                for (int site = from; site < to; site++) {
                  values[scales.length][site] =
                      gaps.isolatedRadius(measure.around(part, site, ball));
                  for (int i = 0; i < scales.length; i++) {
                    values[i][site] = 0 - measure.radius(scales[i], ball);
                  }
                }
              };
            });
    return values;
  }

  private double apparentDimension(int scale, int[] groupSizes) {
    double[] dimensions = new double[groupSizes.length];
    for (int i = 0; i < dimensions.length; i++) {
      Ball ball = measured.balls.get(i);
      dimensions[i] = ball.apparentDimension(measure.massFor(scale, ball, groupSizes[i]));
    }
    return Math.min(measure.dimension(), Sorting.median(dimensions));
  }

  /** Returns the cells at rising scales; none where there are no coordinates to average. */
  private List<Coarse> cellsAt(List<Integer> fallingScales, Fine fine) {
    Optional<EuclideanSpace> space = measured.sites.coordinates();
    if (fallingScales.isEmpty()
        || fine.groups.memberCount() == measure.siteCount()
        || space.isEmpty()) {
      return List.of();
    }
    // Cells must not join the pieces of the graph, which are the roots of any fine tree.
    SiteParts.SiteTree tree = fine.densities.get(0).tree();
    Parts<int[]> pieces =
        tree.roots()
            .zip(
                fine.groups.sizes(),
                (roots, sizes) ->
                    IntStream.range(0, roots.length)
                        .map(site -> sizes[site] == 0 ? roots[site] : -1)
                        .toArray());
    Cells cells = new Cells(measure, parts, pieces, tree.tree().roots().size());
    List<Coarse> rising = new ArrayList<>();
    for (int scale : fallingScales) {
      List<Cells.Cell> partition = cells.refine(CellMeasure.mostWeight(scale));
      rising.add(
          0,
          new Coarse(
              new CellMeasure(
                  measure,
                  scale,
                  CellMeasure.Table.of(partition),
                  space.get(),
                  measured.sites.execution()),
              () -> cells.placesIn(partition).kept()));
    }
    return rising;
  }

  /** Returns the density of all sites at a coarse scale, given that at the scale k. */
  private ScaledDensity on(Coarse coarse, Fine fine) {
    CellMeasure cells = coarse.cells;
    Parts<int[]> cellOfSite = coarse.cellOfSite.get();
    Parts.Shared<CellMeasure> sent = parts.share(cells);
    Parts<double[]> heights =
        parts
            .with(cellOfSite)
            .zip(
                fine.densities.get(0).heights(),
                (both, own) -> heightsOn(sent.get(), both.first(), both.second(), own));
    return new ScaledDensity(
        measured,
        fine.groups,
        new DensityRule(measure, cells.scale, cells),
        heights,
        cellOfSite,
        cells.precision(measured));
  }

  private static double[] heightsOn(
      CellMeasure cells, SitePart part, int[] cellOfSite, double[] fineHeights) {
    double[] heights = new double[cellOfSite.length];
    part.execution()
        .forEachRange(
            "Measuring densities",
            heights.length,
            1024,
            () -> {
              CellMeasure.Query query = cells.new Query(part.space());
              return (from, to) -> {
                for (int site = from; site < to; site++) {
                  heights[site] =
                      cellOfSite[site] < 0
                          ? 0
                          : 0 - query.radius(site, cellOfSite[site], 0 - fineHeights[site]);
                }
              };
            });
    return heights;
  }
}
