package org.debacl.core.scale;

import java.io.Serializable;
import org.debacl.api.internal.Weights;
import org.debacl.core.parts.SitePart;

/**
 * The rows as the measure whose density is estimated. A site weighs 1 however often its row was
 * repeated, unless the copies come from rounding to a {@link Lattice}. Where the rows' own weights
 * are to count, each site also has a <em>load</em>, the sum of those, and the density is that of
 * the sites times their mean load.
 *
 * @param k the number of distinct neighbors that each site has
 * @param dimension the dimension that the rows fill between neighbors
 * @param step the lattice's, or 0 if there is none
 * @param isLoaded whether the loads differ from 1
 * @param totalWeight the weight of all sites in this measure
 * @param weightOfRows the sum of the rows' own weights
 */
public record Measure(
    int k,
    double dimension,
    double step,
    boolean isLoaded,
    long siteCount,
    long totalWeight,
    double weightOfRows)
    implements Serializable {
  private static final double STEP_WITH_ROUNDING_ERROR = 1.01;

  /** A radius at a mass above this would bridge gaps that the rows plainly show. */
  private static final int GREATEST_MASS_FOR_GAPS = 40;

  private static final Weights ONES = Weights.ones(0);

  boolean isOnLattice() {
    return step > 0;
  }

  /** Returns the fewest sites that a ball may hold: on a lattice, one and all that touch it. */
  int leastSitesInBall() {
    return isOnLattice() ? (int) Math.min(k, StrictMath.pow(3, Math.rint(dimension))) : 1;
  }

  /** Returns the sites' weights in this measure, given those of their rows. */
  Weights weightsOf(Weights ofRows) {
    return isOnLattice() ? ofRows : ONES;
  }

  Weights loadsOf(Weights ofRows) {
    return isLoaded ? ofRows : ONES;
  }

  /** Fills the ball with the neighbors of an own site, itself included, and returns it. */
  Ball around(SitePart part, int site, Ball ball) {
    ball.fill(part, site, weightsOf(part.weights()), loadsOf(part.weights()));
    return ball;
  }

  /** Adds a site to a ball, given the weight of its rows. */
  public void add(Ball ball, double distance, double rowWeight) {
    ball.add(distance, isOnLattice() ? (int) rowWeight : 1, isLoaded ? rowWeight : 1);
  }

  /** Returns the mass nearest to the scale at which this ball can be measured. */
  int massFor(int scale, Ball ball) {
    int least = isOnLattice() ? ball.weightWithin(ball.distance(leastSitesInBall() - 1)) : 1;
    return Math.max(least, Math.min(scale, ball.weight()));
  }

  /**
   * As the other {@code massFor}, at or next to a site whose isolated group has this size, or 0.
   */
  int massFor(int scale, Ball ball, int groupSize) {
    int mass = massFor(scale, ball);
    return groupSize > 0 ? Math.min(mass, ball.weightWithin(ball.distance(groupSize - 1))) : mass;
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
    if (isOnLattice()) {
      rootMeanSquare = StrictMath.hypot(rootMeanSquare, step * Math.sqrt(dimension / 12));
    }
    double radius =
        rootMeanSquare * Math.sqrt((dimension + 2) / dimension) * loadFactor(ball, mass);
    return mass == scale ? radius : radius * StrictMath.pow((double) scale / mass, 1 / dimension);
  }

  /** Returns the factor by which a ball's loads change the radius of its density. */
  double loadFactor(Ball ball, int mass) {
    return isLoaded
        ? StrictMath.pow(ball.meanLoad(mass) * (double) totalWeight / weightOfRows, -1 / dimension)
        : 1;
  }

  /** Returns the factor from the {@link #gap} of an edge to the radius that it implies. */
  double radiusPerGap(int scale) {
    return StrictMath.pow(Math.max(1, (double) scale / GREATEST_MASS_FOR_GAPS), 1 / dimension);
  }

  /** Returns the part of the distance between two sites that rounding does not explain. */
  double gap(SitePart part, int siteA, int siteB) {
    return part.distance(siteA, siteB) - STEP_WITH_ROUNDING_ERROR * step;
  }
}
