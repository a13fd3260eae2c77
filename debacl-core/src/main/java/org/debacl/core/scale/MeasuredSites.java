package org.debacl.core.scale;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.debacl.api.internal.FixedPointSum;
import org.debacl.api.internal.Weights;
import org.debacl.api.spi.UnitBall;
import org.debacl.core.neighbors.IntrinsicDimension;
import org.debacl.core.parts.SitePart;
import org.debacl.core.parts.SiteParts;
import org.debacl.core.parts.SiteSample;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.primitive.Sorting;

/** The sites with their {@link Measure}, and with what a sample of them tells of its noise. */
final class MeasuredSites {
  private static final int NEIGHBORS_FOR_DIMENSION = 12;

  /** Clusters of fewer rows than those neighbors give an estimate below this, which is too low. */
  private static final double DOUBTFUL_DIMENSION = 1.5;

  /** The spread of the log ratio of densities at masses 5 and 20, among independent rows. */
  private static final double POISSON_ROUGHNESS = 0.44;

  private static final double QUARTILE_RANGE_IN_DEVIATIONS = 1.349;

  /** Weights that vary this many times as much as counts would are not taken as counts. */
  private static final double MOST_DISPERSION_OF_COUNTS = 4;

  final SiteParts sites;
  final Measure measure;
  final SiteSample sample;
  final Totals totals;

  /** Whether the sites lie on a lattice, even if their weights are no counts. */
  final boolean areRounded;

  /** The ball around each member of the sample. */
  final List<Ball> balls;

  private final Optional<Lattice> lattice;
  private final Lazy<Double> dispersion =
      new Lazy<>(() -> dispersionOfSites() + dispersionOfLoads());

  /**
   * Sums over the sites' weights.
   *
   * @param commonFactor their greatest common divisor, or 0 unless all are whole
   */
  record Totals(long siteCount, double weight, long commonFactor) implements Serializable {
    static Totals of(SitePart part) {
      Weights weights = part.weights();
      Totals sum = new Totals(part.ownCount(), part.ownCount(), 1);
      if (!weights.areOnes()) {
        sum = ofOne(weights.get(0));
        for (int site = 1; site < part.ownCount(); site++) {
          sum = sum.plus(ofOne(weights.get(site)));
        }
      }
      return sum;
    }

    private static Totals ofOne(double weight) {
      return new Totals(1, weight, weight == Math.rint(weight) ? (long) weight : 0);
    }

    Totals plus(Totals other) {
      return new Totals(
          siteCount + other.siteCount,
          weight + other.weight,
          areWhole() && other.areWhole() ? divisor(commonFactor, other.commonFactor) : 0);
    }

    private static long divisor(long a, long b) {
      return b == 0 ? a : divisor(b, a % b);
    }

    boolean areWhole() {
      return commonFactor > 0;
    }

    boolean areOnes() {
      return areWhole() && weight == (double) siteCount;
    }
  }

  /** With {@code isWeighted}, whole weights add to the density. Others always do. */
  MeasuredSites(SiteParts sites, Optional<Double> givenDimension, boolean isWeighted) {
    this.sites = sites;
    totals = sites.parts().map(Totals::of).reduce(Totals::plus);
    sample = SiteSample.of(sites.parts(), totals.siteCount);
    Optional<Lattice> found = Lattice.find(sites, totals, sample);
    areRounded = found.isPresent();
    lattice = found.filter(any -> !isWeighted || any.dispersion() <= MOST_DISPERSION_OF_COUNTS);
    Measure draft = measureIn(1, isWeighted);
    balls = sample.members().stream().map(member -> ballOf(member, draft)).toList();
    measure = measureIn(givenDimension.orElseGet(this::estimateDimension), isWeighted);
  }

  private static Ball ballOf(SiteSample.Member member, Measure measure) {
    Ball ball = new Ball();
    for (int i = 0; i < member.distances().length; i++) {
      measure.add(ball, member.distances()[i], member.weights()[i]);
    }
    return ball;
  }

  private Measure measureIn(double dimension, boolean isWeighted) {
    boolean isLoaded = lattice.isEmpty() && (isWeighted || !totals.areWhole()) && !totals.areOnes();
    return new Measure(
        sites.k(),
        dimension,
        lattice.map(Lattice::step).orElse(0.0),
        isLoaded,
        totals.siteCount,
        lattice.isPresent() ? (long) totals.weight : totals.siteCount,
        totals.weight);
  }

  private double estimateDimension() {
    double estimate = dimensionAmong(NEIGHBORS_FOR_DIMENSION);
    if (estimate < DOUBTFUL_DIMENSION) {
      estimate = dimensionAmong(Persistence.leastClusterSize(totals.siteCount));
    }
    int most = sites.unitBall().map(UnitBall::dimension).orElse(Integer.MAX_VALUE);
    return Precision.rounded(Math.min(most, estimate));
  }

  private double dimensionAmong(int nearestCount) {
    IntrinsicDimension sums = new IntrinsicDimension();
    for (Ball ball : balls) {
      sums.addSite(
          ball.distance(nearestCount - 1),
          visitor -> {
            for (int rank = 0; rank < ball.size(); rank++) {
              visitor.visit(rank, ball.distance(rank), 1);
            }
          });
    }
    return sums.value();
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
    return (double) sites.observationCount() / (double) measure.totalWeight();
  }

  /** Returns the number of rows that make one independent observation. */
  double copies() {
    return rowsPerWeight() * Math.max(1, dispersion());
  }

  /** Uneven weights make a sum less exact (Kish 1965). A ball counts by its load. */
  private double dispersionOfLoads() {
    if (!measure.isLoaded()) {
      return 0;
    }
    FixedPointSum sum = new FixedPointSum();
    FixedPointSum total = new FixedPointSum();
    for (Ball ball : balls) {
      double share = ball.load() / totals.weight;
      sum.add(share * Math.min(1, ball.relativeVarianceOfLoads() / measure.k()), 1);
      total.add(share, 1);
    }
    return total.value() > 0 ? measure.k() * sum.value() / total.value() : 0;
  }

  private double dispersionOfSites() {
    if (lattice.isPresent()) {
      return lattice.get().dispersion();
    }
    if (measure.k() < ScaleLadder.NEIGHBORS) {
      return 1;
    }
    double[] ratios =
        balls.stream()
            .mapToDouble(
                ball ->
                    ball.distanceToMeasure(ScaleLadder.FINEST_SCALE)
                        / ball.distanceToMeasure(ScaleLadder.NEIGHBORS))
            .toArray();
    int count = ratios.length;
    double quartileRatio =
        Sorting.select(ratios, count, 3 * count / 4) / Sorting.select(ratios, count, count / 4);
    double roughness =
        measure.dimension() * StrictMath.log(quartileRatio) / QUARTILE_RANGE_IN_DEVIATIONS;
    double upperBound = roughness / POISSON_ROUGHNESS + 2.5 / Math.sqrt(count);
    return upperBound < 1 ? Math.max(0.25, upperBound * upperBound) : 1;
  }
}
