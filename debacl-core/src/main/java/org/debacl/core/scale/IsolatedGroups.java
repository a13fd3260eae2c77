package org.debacl.core.scale;

import java.util.Arrays;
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
  private final double logChances;
  // By site: how many sites the widest isolated ball around it holds, and how many its group does.
  private final int[] ballSizes;
  private final int[] groupSizes;

  IsolatedGroups(SiteMeasure measure) {
    this.measure = measure;
    int count = measure.sites.count();
    this.leastSize = Persistence.leastClusterSize(count);
    this.logChances = StrictMath.log(count / FALSE_GROUPS_PER_DATA_SET);
    this.ballSizes = new int[count];
    this.groupSizes = new int[count];
  }

  /** Looks for a gap in the ball around a site. Different sites may be given at the same time. */
  void inspect(int site, Ball ball) {
    if (ball.weightWithin(ball.radius() / LEAST_GAP_RATIO) < leastSize) {
      return;
    }
    for (int members = leastSize; members < ball.size(); members++) {
      double ratio = ball.distance(members) / ball.distance(members - 1);
      // Evenly spread rows leave a gap of ratio g around m others with probability g^(-d m).
      if (ratio > LEAST_GAP_RATIO
          && Math.min(measure.dimension, 2) * (members - 1) * StrictMath.log(ratio) > logChances) {
        ballSizes[site] = members;
      }
    }
  }

  /** Forms the groups, once every site has been inspected. */
  void complete() {
    Ball ball = new Ball();
    for (int site = 0; site < ballSizes.length; site++) {
      if (ballSizes[site] > groupSizes[site]) {
        markGroup(site, ballSizes[site], measure.around(site, ball));
      }
    }
    if (measure.sites.count() < measure.sites.rowCount()) {
      markSpots();
    }
  }

  private void markGroup(int center, int size, Ball ball) {
    double radius = ball.distance(size - 1);
    measure.lists.forEachNeighbor(
        center,
        member -> {
          if (measure.sites.distance(center, member) <= radius) {
            groupSizes[member] = Math.max(groupSizes[member], size);
          }
        });
  }

  /** A position is a spot if a few like it hold most rows, or if it is much repeated and remote. */
  private void markSpots() {
    int[] copies = measure.sites.weights();
    int rowCount = measure.sites.rowCount();
    int leastRows = Persistence.leastClusterSize(rowCount);
    double many = Math.max(leastRows, Math.sqrt(rowCount));
    boolean fewHoldMost =
        !measure.isOnLattice()
            && Arrays.stream(copies).filter(rows -> rows >= many).sum() > rowCount / 2;
    double typical = Sorting.median(measure.sampled(site -> copies[site]));
    for (int site = 0; site < copies.length; site++) {
      if ((fewHoldMost && copies[site] >= many)
          || (copies[site] >= leastRows * typical && isRemote(site))) {
        groupSizes[site] = SPOT;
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
    return Arrays.stream(groupSizes).allMatch(size -> size != 0);
  }

  boolean isSpot(int site) {
    return groupSizes[site] == SPOT;
  }

  /** Returns the number of groups. */
  int count() {
    long[] sitesBySize = new long[measure.lists.k() + 1];
    int count = 0;
    for (int size : groupSizes) {
      count += size == SPOT || (size > 0 && sitesBySize[size]++ % size == 0) ? 1 : 0;
    }
    return count;
  }

  /** Returns the mass at which to measure a ball around this site, or around a row next to it. */
  int massFor(int scale, Ball ball, int site) {
    int mass = measure.massFor(scale, ball);
    return groupSizes[site] > 0
        ? Math.min(mass, ball.weightWithin(ball.distance(groupSizes[site] - 1)))
        : mass;
  }
}
