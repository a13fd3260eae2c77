package org.debacl.core.scale;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.debacl.api.internal.FixedPointSum;
import org.debacl.api.internal.Weights;
import org.debacl.api.spi.UnitBall;
import org.debacl.core.index.Space;
import org.debacl.core.neighbors.IntrinsicDimension;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.primitive.IntList;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.primitive.Sorting;
import org.debacl.core.search.NearestQuery;
import org.debacl.core.search.NeighborLists;
import org.debacl.core.search.Sites;
import org.debacl.core.tree.Observations;

/**
 * The rows as the measure whose density is estimated. A site weighs 1 however often its row was
 * repeated, unless the copies come from rounding to a {@link Lattice}. Where the rows' own weights
 * are to count, each site also has a <em>load</em>, the sum of those, and the density is that of
 * the sites times their mean load.
 */
final class SiteMeasure {
  private static final int NEIGHBORS_FOR_DIMENSION = 12;

  /** Clusters of fewer rows than those neighbors give an estimate below this, which is too low. */
  private static final double DOUBTFUL_DIMENSION = 1.5;

  private static final double STEP_WITH_ROUNDING_ERROR = 1.01;

  /** A radius at a mass above this would bridge gaps that the rows plainly show. */
  private static final int GREATEST_MASS_FOR_GAPS = 40;

  /** The spread of the log ratio of densities at masses 5 and 20, among independent rows. */
  private static final double POISSON_ROUGHNESS = 0.44;

  private static final double QUARTILE_RANGE_IN_DEVIATIONS = 1.349;

  /** Weights that vary this many times as much as counts would are not taken as counts. */
  private static final double MOST_DISPERSION_OF_COUNTS = 4;

  /** The distinct rows, in which every site weighs 1. */
  final SiteNeighbors neighbors;

  /** The sites with their true numbers of rows. */
  final Sites sites;

  final NeighborLists lists;
  final Weights weights;
  final Weights loads;

  /** Whether the loads differ from 1. */
  final boolean isLoaded;

  final int totalWeight;
  final long observationCount;
  final double dimension;

  /** The fewest sites that a ball may hold: on a lattice, one and all that touch it. */
  final int leastSitesInBall;

  private final Optional<Lattice> lattice;
  private final double step;
  private final int[] sample;
  private final Lazy<Double> dispersion =
      new Lazy<>(() -> dispersionOfSites() + dispersionOfLoads());

  SiteMeasure(SiteNeighbors rows, Optional<Double> givenDimension, boolean isWeighted) {
    this.neighbors = rows.distinct();
    this.sites = rows.sites();
    this.lists = neighbors.lists();
    this.sample = IntrinsicDimension.sample(lists);
    this.lattice =
        Lattice.find(neighbors, sites)
            .filter(found -> !isWeighted || found.dispersion() <= MOST_DISPERSION_OF_COUNTS);
    this.isLoaded =
        lattice.isEmpty()
            && (isWeighted || !sites.weights().areWhole())
            && !sites.weights().areOnes();
    this.loads = isLoaded ? sites.weights() : neighbors.sites().weights();
    this.observationCount = Observations.in(Weights.of(rows.data()));
    this.step = lattice.map(Lattice::step).orElse(0.0);
    this.weights = lattice.isPresent() ? sites.weights() : neighbors.sites().weights();
    this.totalWeight = (int) weights.total();
    this.dimension = givenDimension.orElseGet(this::estimateDimension);
    this.leastSitesInBall =
        lattice.isPresent() ? (int) Math.min(lists.k(), Math.pow(3, Math.rint(dimension))) : 1;
  }

  boolean isOnLattice() {
    return lattice.isPresent();
  }

  /** Fills the ball with the neighbors of a site, itself included, and returns it. */
  Ball around(int site, Ball ball) {
    ball.fill(sites.tree().space(), site, lists.neighborsOf(site), weights, loads);
    return ball;
  }

  /** Fills the ball with the neighbors of a new row, and returns the nearest of them. */
  int[] aroundNewRow(Space queries, int row, Ball ball) {
    NearestQuery query =
        new NearestQuery(sites.tree(), queries, neighbors.sites().weights(), lists.k());
    query.search(row);
    ball.clear();
    query.forEachFound(
        (site, distance) -> ball.add(distance, (int) weights.get(site), loads.get(site)));
    IntList nearest = new IntList();
    query.forEachFound(
        (site, distance) -> {
          if (distance == ball.distance(0)) {
            nearest.add(site);
          }
        });
    return nearest.toArray();
  }

  private double estimateDimension() {
    double estimate = dimensionAmong(NEIGHBORS_FOR_DIMENSION);
    if (estimate < DOUBTFUL_DIMENSION) {
      estimate = dimensionAmong(Persistence.leastClusterSize(sites.count()));
    }
    int most = neighbors.unitBall().map(UnitBall::dimension).orElse(Integer.MAX_VALUE);
    return Precision.rounded(Math.min(most, estimate));
  }

  private double dimensionAmong(int nearestCount) {
    IntrinsicDimension sums = new IntrinsicDimension();
    Ball ball = new Ball();
    for (int site : sample) {
      sums.addSite(
          around(site, ball).distance(nearestCount - 1),
          visitor -> {
            for (int rank = 0; rank < ball.size(); rank++) {
              visitor.visit(rank, ball.distance(rank), 1);
            }
          });
    }
    return sums.value();
  }

  /** Returns the mass nearest to the scale at which this ball can be measured. */
  int massFor(int scale, Ball ball) {
    int least = isOnLattice() ? ball.weightWithin(ball.distance(leastSitesInBall - 1)) : 1;
    return Math.max(least, Math.min(scale, ball.weight()));
  }

  /** Returns the radius at the {@link #massFor} the scale. */
  double radius(int scale, Ball ball) {
    return radius(scale, ball, massFor(scale, ball));
  }

  /**
   * Returns the radius that would hold the scale's weight, if all were as dense as the ball's
   * nearest mass. It comes from the distance to measure, which is smoother than the radius itself.
   */
  double radius(int scale, Ball ball, int mass) {
    double rootMeanSquare = ball.distanceToMeasure(mass);
    if (step > 0) {
      rootMeanSquare = StrictMath.hypot(rootMeanSquare, step * Math.sqrt(dimension / 12));
    }
    double radius =
        rootMeanSquare * Math.sqrt((dimension + 2) / dimension) * loadFactor(ball, mass);
    return mass == scale ? radius : radius * StrictMath.pow((double) scale / mass, 1 / dimension);
  }

  /** Returns the factor by which a ball's loads change the radius of its density. */
  double loadFactor(Ball ball, int mass) {
    return isLoaded
        ? StrictMath.pow(ball.meanLoad(mass) * totalWeight / loads.total(), -1 / dimension)
        : 1;
  }

  /** Returns the factor from the {@link #gap} of an edge to the radius that it implies. */
  double radiusPerGap(int scale) {
    return StrictMath.pow(Math.max(1, (double) scale / GREATEST_MASS_FOR_GAPS), 1 / dimension);
  }

  /** Returns the part of the distance between two sites that rounding does not explain. */
  double gap(int siteA, int siteB) {
    return sites.distance(siteA, siteB) - STEP_WITH_ROUNDING_ERROR * step;
  }

  /** Returns a statistic of each site in a sample that does not depend on row order. */
  double[] sampled(IntToDoubleFunction statistic) {
    return Arrays.stream(sample).mapToDouble(statistic).toArray();
  }

  /**
   * Returns the variance of a count of rows over what it is for independent ones. It is below 1
   * where they lie more evenly than chance would put them, as in drawn or designed data.
   */
  double dispersion() {
    return dispersion.get();
  }

  /** Returns the number of rows, copies included, for each unit of weight. */
  double rowsPerWeight() {
    return (double) observationCount / totalWeight;
  }

  /** Returns the number of rows that make one independent observation. */
  double copies() {
    return rowsPerWeight() * Math.max(1, dispersion());
  }

  /** Uneven weights make a sum less exact (Kish 1965). A ball counts by its load. */
  private double dispersionOfLoads() {
    if (!isLoaded) {
      return 0;
    }
    Ball ball = new Ball();
    FixedPointSum sum = new FixedPointSum();
    FixedPointSum total = new FixedPointSum();
    for (int site : sample) {
      double share = around(site, ball).load() / loads.total();
      double variance = Math.min(lists.k(), ball.relativeVarianceOfLoads());
      sum.add(share * variance / lists.k(), 1);
      total.add(share, 1);
    }
    return total.value() > 0 ? lists.k() * sum.value() / total.value() : 0;
  }

  private double dispersionOfSites() {
    if (lattice.isPresent()) {
      return lattice.get().dispersion();
    }
    if (lists.k() < ScaleLadder.NEIGHBORS) {
      return 1;
    }
    Ball ball = new Ball();
    double[] ratios =
        sampled(
            site ->
                around(site, ball).distanceToMeasure(ScaleLadder.FINEST_SCALE)
                    / ball.distanceToMeasure(ScaleLadder.NEIGHBORS));
    int count = ratios.length;
    double quartileRatio =
        Sorting.select(ratios, count, 3 * count / 4) / Sorting.select(ratios, count, count / 4);
    double roughness = dimension * StrictMath.log(quartileRatio) / QUARTILE_RANGE_IN_DEVIATIONS;
    double upperBound = roughness / POISSON_ROUGHNESS + 2.5 / Math.sqrt(count);
    return upperBound < 1 ? Math.max(0.25, upperBound * upperBound) : 1;
  }
}
