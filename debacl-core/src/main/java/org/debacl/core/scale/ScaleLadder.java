package org.debacl.core.scale;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.debacl.api.Execution;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.internal.Weights;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.primitive.Sorting;
import org.debacl.core.scale.Persistence.Finding;
import org.debacl.core.tree.Observations;
import org.jspecify.annotations.Nullable;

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

  private final SiteMeasure measure;
  private final IsolatedGroups groups;
  private final Execution execution;

  /** Prepares the ladder, in the given dimension or else an estimated one. */
  public ScaleLadder(SiteNeighbors neighbors, Optional<Double> dimension, boolean isWeighted) {
    this.measure = new SiteMeasure(neighbors, dimension, isWeighted);
    this.groups = new IsolatedGroups(measure);
    this.execution = neighbors.execution();
  }

  /** Returns the rows with the k that the ladder is made for. */
  static SiteNeighbors neighborsOf(SiteNeighbors rows) {
    return rows.withK((int) Math.min(NEIGHBORS, Observations.in(Weights.of(rows.data()))));
  }

  /** Returns the density at the scale that shows the most. */
  public ScaledDensity best() {
    List<ScaledDensity> fine = atFineScales(fineScales());
    Candidate best = new Candidate(fine.get(0));
    for (ScaledDensity density : fine.subList(1, fine.size())) {
      best = best.orBetter(new Candidate(density));
    }
    for (CellMeasure cells : screen(cellsAt(coarseScales(), fine.get(0)), best.finding)) {
      best = best.orBetter(new Candidate(on(cells, fine.get(0))));
    }
    return best.density;
  }

  private record Candidate(ScaledDensity density, Finding finding) {
    Candidate(ScaledDensity density) {
      this(density, new Persistence(density.tree(), density.precision()).test());
    }

    Candidate orBetter(Candidate rival) {
      return rival.finding.showsMoreThan(finding) ? rival : this;
    }
  }

  /**
   * Returns the coarse scales that are worth measuring on all sites, going by their cells' trees.
   */
  private List<CellMeasure> screen(List<CellMeasure> coarse, Finding toBeat) {
    if (!CellMeasure.interpolates(measure)) {
      return coarse;
    }
    List<CellMeasure> promising = List.of();
    Finding most = toBeat;
    int groupCount = groups.count();
    for (CellMeasure cells : coarse) {
      Finding found = cells.persistence().test();
      found = new Finding(found.threshold(), found.clusterCount() + groupCount, found.margin());
      if (found.showsMoreThan(most)) {
        promising = List.of(cells);
        most = found;
      }
    }
    return promising;
  }

  /** Returns the density at a given scale. */
  public ScaledDensity at(int scale) {
    if (scale <= measure.lists.k() || (scale >= measure.sites.count() && !measure.isOnLattice())) {
      return atFineScales(List.of(scale)).get(0);
    }
    if (!(measure.sites.tree().space() instanceof EuclideanSpace)) {
      throw new InvalidSettingException(
          "Under this metric the scale of 'multiscale' can be at most k, but it is "
              + scale
              + ". Give --k "
              + scale
              + " as well, or a smaller scale.");
    }
    ScaledDensity fine = atFineScales(List.of(measure.lists.k())).get(0);
    List<CellMeasure> cells = cellsAt(List.of(scale), fine);
    return cells.isEmpty() ? atFineScales(List.of(scale)).get(0) : on(cells.get(0), fine);
  }

  /** Returns 20, 14, 10, 7 and 5, as far as the neighbors and the number of rows allow. */
  private List<Integer> fineScales() {
    int finest = Math.min(measure.lists.k(), Persistence.leastClusterSize(measure.totalWeight));
    int coarsest = Math.min(measure.lists.k(), measure.totalWeight / 4);
    List<Integer> scales = new ArrayList<>();
    for (double scale = coarsest; Math.round(scale) > finest; scale /= Math.sqrt(2)) {
      scales.add((int) Math.round(scale));
    }
    scales.add(finest);
    return isLarge() ? scales.subList(0, 1) : scales;
  }

  private boolean isLarge() {
    return measure.sites.count() > MOST_SITES_FOR_ALL_SCALES;
  }

  /** Returns the doublings of k, falling, until the error of cells outweighs that of sampling. */
  private List<Integer> coarseScales() {
    double coarsest =
        Math.min(
            measure.totalWeight / 4.0,
            MOST_ADDED_VARIANCE / CellMeasure.addedVariance(measure.dimension));
    List<Integer> scales = new ArrayList<>();
    int factor = isLarge() ? 4 : 2;
    for (long scale = (long) factor * Math.max(NEIGHBORS, measure.lists.k());
        scale <= coarsest;
        scale *= factor) {
      if (scale * MOST_BALLS >= measure.sites.count()) {
        scales.add(0, (int) scale);
      }
    }
    return scales;
  }

  /** Measures all sites at these scales, and finds the isolated groups in the same pass. */
  private List<ScaledDensity> atFineScales(List<Integer> scaleList) {
    int[] scales = scaleList.stream().mapToInt(Integer::intValue).toArray();
    double[][] radii = new double[scales.length][measure.sites.count()];
    execution.forEachRange(
        "Measuring densities",
        measure.sites.count(),
        1024,
        () -> {
          Ball ball = new Ball();
          return (from, to) -> {
            for (int site = from; site < to; site++) {
              groups.inspect(site, measure.around(site, ball));
              for (int i = 0; i < scales.length; i++) {
                radii[i][site] = measure.radius(scales[i], ball);
              }
            }
          };
        });
    groups.complete();
    double outer = apparentDimension(measure.lists.k());
    List<ScaledDensity> densities = new ArrayList<>();
    for (int i = 0; i < scales.length; i++) {
      // A peak is as wide as the scale, but a gap as the neighbors, where a thin shape is a line.
      double inner = scales[i] == measure.lists.k() ? outer : apparentDimension(scales[i]);
      double dimension = Math.sqrt(inner * Math.min(inner, outer));
      Precision precision =
          Precision.of(scales[i] / measure.dispersion(), dimension, measure.copies());
      densities.add(density(null, scales[i], radii[i], precision));
    }
    return densities;
  }

  private double apparentDimension(int scale) {
    Ball ball = new Ball();
    double[] dimensions =
        measure.sampled(
            site ->
                measure.around(site, ball).apparentDimension(groups.massFor(scale, ball, site)));
    return Math.min(measure.dimension, Sorting.median(dimensions));
  }

  /**
   * Returns the measures at rising scales; none where there are no coordinates to average.
   *
   * @param fine any density, whose graph tells the pieces that cells must not join
   */
  private List<CellMeasure> cellsAt(List<Integer> fallingScales, ScaledDensity fine) {
    List<CellMeasure> measures = new ArrayList<>();
    if (!fallingScales.isEmpty()
        && !groups.containsAll()
        && measure.sites.tree().space() instanceof EuclideanSpace space) {
      Cells cells = new Cells(space, measure.weights, measure.loads, fine.pieces(), execution);
      fallingScales.forEach(
          scale -> measures.add(0, new CellMeasure(measure, space, cells, scale)));
    }
    return measures;
  }

  /** Returns the density of all sites at a coarse scale, given that at the scale k. */
  private ScaledDensity on(CellMeasure cells, ScaledDensity fine) {
    return density(cells, cells.scale, cells.radiiOfSites(fine.siteRadii()), cells.precision());
  }

  /** Completes a density by measuring the isolated groups on their own. */
  private ScaledDensity density(
      @Nullable CellMeasure cells, int scale, double[] radii, Precision precision) {
    Ball ball = new Ball();
    for (int site : groups.sites()) {
      radii[site] =
          groups.isSpot(site)
              ? 0
              : measure.radius(
                  scale, measure.around(site, ball), groups.massFor(scale, ball, site));
    }
    return new ScaledDensity(measure, groups, cells, scale, radii, precision);
  }
}
