package org.debacl.core.scale;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.debacl.api.internal.Weights;
import org.debacl.core.primitive.Sorting;

/**
 * The groups that are too small to fill a ball and yet cannot be chance. Each is measured by its
 * own rows alone, so it stays a cluster at every scale. A <em>spot</em> is such a group at one
 * position.
 */
final class IsolatedGroups {
  /** Beyond this ratio, every member is nearer to all other members than to any other row. */
  private static final double LEAST_GAP_RATIO = 3;

  private static final double FALSE_GROUPS_PER_DATA_SET = 1e-3;
  private static final int SPOT = -1;

  private final SiteMeasure measure;
  private final int leastSize;
  // By number of members: the ratio of the distances beyond and before a gap that is no chance.
  private final double[] leastRatios;
  // By site: how many sites the widest isolated ball around it holds, and how many its group does.
  private final int[] ballSizes;
  private final int[] groupSizes;
  // By site of a group: the site whose ball is that group.
  private final Map<Integer, Integer> centers = new HashMap<>();

  IsolatedGroups(SiteMeasure measure) {
    this.measure = measure;
    int count = measure.sites.count();
    this.leastSize = Persistence.leastClusterSize(count);
    // Evenly spread rows leave a gap of ratio g around m others with probability g^(-d m).
    double chances = count / FALSE_GROUPS_PER_DATA_SET;
    double dimension = Math.min(measure.dimension, 2);
    this.leastRatios = new double[measure.lists.k() + 1];
    Arrays.setAll(
        leastRatios,
        members ->
            Math.max(LEAST_GAP_RATIO, StrictMath.pow(chances, 1 / (dimension * (members - 1)))));
    this.ballSizes = new int[count];
    this.groupSizes = new int[count];
  }

  /** Looks for a gap in the ball around a site. Different sites may be given at the same time. */
  void inspect(int site, Ball ball) {
    // Two counts rule out nearly every ball, and spare sorting it.
    int mostMembers = Math.min(ball.size() - 1, ball.weightWithin(ball.radius() / LEAST_GAP_RATIO));
    if (mostMembers < leastSize
        || ball.weightWithin(ball.radius() / leastRatio(mostMembers)) < leastSize) {
      return;
    }
    for (int members = leastSize; members < ball.size(); members++) {
      if (ball.distance(members) > leastRatio(members) * ball.distance(members - 1)) {
        ballSizes[site] = members;
      }
    }
  }

  private double leastRatio(int members) {
    return leastRatios[Math.min(members, leastRatios.length - 1)];
  }

  /** Forms the groups, once every site has been inspected. */
  void complete() {
    centers.clear();
    Arrays.fill(groupSizes, 0);
    Ball ball = new Ball();
    for (int site = 0; site < ballSizes.length; site++) {
      if (ballSizes[site] > groupSizes[site]) {
        markGroup(site, ballSizes[site], measure.around(site, ball));
      }
    }
    if (measure.sites.weights().areWhole() && !measure.sites.weights().areOnes()) {
      markSpots();
    }
  }

  private void markGroup(int center, int size, Ball ball) {
    double radius = ball.distance(size - 1);
    measure.lists.forEachNeighbor(
        center,
        member -> {
          if (measure.sites.distance(center, member) <= radius && size > groupSizes[member]) {
            groupSizes[member] = size;
            centers.put(member, center);
          }
        });
  }

  /** A position is a spot if a few like it hold most rows, or if it is much repeated and remote. */
  private void markSpots() {
    Weights copies = measure.sites.weights();
    long rowCount = (long) copies.total();
    int leastRows = Persistence.leastClusterSize(rowCount);
    // Every survey weight may exceed the root of the total.
    double leastShare = measure.isLoaded ? copies.total() / ScaleLadder.NEIGHBORS : 0;
    double many = Math.max(leastShare, Math.max(leastRows, Math.sqrt(copies.total())));
    boolean fewHoldMost =
        !measure.isOnLattice()
            && 2
                    * IntStream.range(0, copies.count())
                        .mapToDouble(copies::get)
                        .filter(rows -> rows >= many)
                        .sum()
                > copies.total();
    double typical = Sorting.median(measure.sampled(copies::get));
    for (int site = 0; site < copies.count(); site++) {
      if ((fewHoldMost && copies.get(site) >= many)
          || (copies.get(site) >= leastRows * typical && isRemote(site))) {
        groupSizes[site] = SPOT;
        centers.put(site, site);
      }
    }
  }

  /** Returns whether every neighbor of a site is far nearer to its own neighbors than to it. */
  private boolean isRemote(int site) {
    boolean[] isRemote = {true};
    measure.lists.forEachNeighbor(
        site,
        other ->
            isRemote[0] &=
                other == site
                    || measure.gap(site, other) > LEAST_GAP_RATIO * measure.lists.radius(other));
    return isRemote[0];
  }

  boolean contains(int site) {
    return groupSizes[site] != 0;
  }

  boolean containsAll() {
    return centers.size() == groupSizes.length;
  }

  boolean isSpot(int site) {
    return groupSizes[site] == SPOT;
  }

  /** Returns the number of groups. */
  int count() {
    return new HashSet<>(centers.values()).size();
  }

  /** Returns the one site that stands for the group of this site. */
  int centerOf(int site) {
    return Objects.requireNonNull(centers.get(site));
  }

  /** Returns the sites that are in a group. */
  Set<Integer> sites() {
    return centers.keySet();
  }

  /** Returns the mass at which to measure a ball around this site, or around a row next to it. */
  int massFor(int scale, Ball ball, int site) {
    int mass = measure.massFor(scale, ball);
    return groupSizes[site] > 0
        ? Math.min(mass, ball.weightWithin(ball.distance(groupSizes[site] - 1)))
        : mass;
  }
}
