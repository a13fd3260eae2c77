package org.debacl.core.scale;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.debacl.api.internal.Parts;
import org.debacl.core.parts.SitePart;
import org.debacl.core.parts.SiteSample;
import org.debacl.core.primitive.Loops;
import org.debacl.core.primitive.Sorting;

/**
 * The groups that are too small to fill a ball and yet cannot be chance. Each is measured by its
 * own rows alone, so it stays a cluster at every scale. A <em>spot</em> is such a group at one
 * position.
 *
 * @param sizes for each own site, the number of sites in its group: 0 for none, or {@link #SPOT}
 * @param names a name for each group, rising: its first row
 * @param memberCount the number of sites in all groups
 */
record IsolatedGroups(Parts<int[]> sizes, long[] names, long memberCount) {
  static final int SPOT = -1;

  /** Beyond this ratio, every member is nearer to all other members than to any other row. */
  private static final double LEAST_GAP_RATIO = 3;

  private static final double FALSE_GROUPS_PER_DATA_SET = 1e-3;

  /** Tells whether the nearest sites in a ball are set apart from the rest. */
  static final class GapTest implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int leastSize;

    // By number of members: the ratio of the distances beyond and before a gap that is no chance.
    private final double[] leastRatios;

    GapTest(Measure measure) {
      leastSize = Persistence.leastClusterSize(measure.siteCount());
      // Evenly spread rows leave a gap of ratio g around m others with probability g^(-d m).
      double chances = (double) measure.siteCount() / FALSE_GROUPS_PER_DATA_SET;
      double dimension = Math.min(measure.dimension(), 2);
      leastRatios = new double[measure.k() + 1];
      Arrays.setAll(
          leastRatios,
          members ->
              Math.max(LEAST_GAP_RATIO, StrictMath.pow(chances, 1 / (dimension * (members - 1)))));
    }

    /** Returns the radius of the widest isolated ball within this one, or 0 if there is none. */
    double isolatedRadius(Ball ball) {
      // Two counts rule out nearly every ball, and spare sorting it.
      int mostMembers =
          Math.min(ball.size() - 1, ball.weightWithin(ball.radius() / LEAST_GAP_RATIO));
      if (mostMembers < leastSize
          || ball.weightWithin(ball.radius() / leastRatio(mostMembers)) < leastSize) {
        return 0;
      }
      for (int members = ball.size() - 1; members >= leastSize; members--) {
        if (ball.distance(members) > leastRatio(members) * ball.distance(members - 1)) {
          return ball.distance(members - 1);
        }
      }
      return 0;
    }

    private double leastRatio(int members) {
      return leastRatios[Math.min(members, leastRatios.length - 1)];
    }
  }

  /** Forms the groups, given each own site's {@link GapTest#isolatedRadius}. */
  static IsolatedGroups of(MeasuredSites measured, Parts<double[]> isolatedRadii) {
    Parts<SitePart> parts = measured.sites.parts();
    boolean hasGaps =
        isolatedRadii
            .map(radii -> DoubleStream.of(radii).anyMatch(radius -> radius > 0))
            .reduce(Boolean::logicalOr);
    Parts<int[]> byGaps =
        hasGaps
            ? parts.zip(measured.sites.withHalo(isolatedRadii), IsolatedGroups::sizesIn)
            : isolatedRadii.map(radii -> new int[radii.length]);
    boolean mayHaveSpots = measured.totals.areWhole() && !measured.totals.areOnes();
    Parts<int[]> sizes = (mayHaveSpots ? withSpots(measured, byGaps) : byGaps).kept();
    List<long[]> ofMembers =
        hasGaps || mayHaveSpots
            ? parts.zip(sizes, IsolatedGroups::namesOfMembers).collect()
            : List.of();
    return new IsolatedGroups(
        sizes,
        ofMembers.stream().flatMapToLong(LongStream::of).sorted().distinct().toArray(),
        ofMembers.stream().mapToLong(names -> names.length).sum());
  }

  /** A site is in the widest isolated ball that holds it. All members of that are its neighbors. */
  private static int[] sizesIn(SitePart part, double[] isolatedRadii) {
    int[] sizes = new int[part.ownCount()];
    Loops.overRanges(
        part.execution(),
        sizes.length,
        Loops.LIGHT_GRAIN,
        (from, to) -> {
          for (int site = from; site < to; site++) {
            int[] neighbors = part.neighborsOf(site);
            for (int center : neighbors) {
              if (isolatedRadii[center] > 0
                  && part.space().distance(center, site) <= isolatedRadii[center]) {
                sizes[site] =
                    Math.max(
                        sizes[site],
                        (int)
                            IntStream.of(neighbors)
                                .filter(
                                    other ->
                                        part.space().distance(center, other)
                                            <= isolatedRadii[center])
                                .count());
              }
            }
          }
        });
    return sizes;
  }

  private static long[] namesOfMembers(SitePart part, int[] sizes) {
    return IntStream.range(0, sizes.length)
        .filter(site -> sizes[site] != 0)
        .mapToLong(site -> nameOf(part, site, sizes[site]))
        .toArray();
  }

  /** Returns the name of a member's group, which consists of the sites nearest to it. */
  static long nameOf(SitePart part, int site, int size) {
    if (size == SPOT) {
      return part.firstRow(site);
    }
    return IntStream.of(part.neighborsOf(site))
        .boxed()
        .sorted(Comparator.comparingDouble(other -> part.space().distance(site, other)))
        .limit(size)
        .mapToLong(part::firstRow)
        .min()
        .orElseThrow();
  }

  /** A position is a spot if a few like it hold most rows, or if it is much repeated and remote. */
  private static Parts<int[]> withSpots(MeasuredSites measured, Parts<int[]> sizes) {
    Measure measure = measured.measure;
    Parts<SitePart> parts = measured.sites.parts();
    double rowCount = measure.weightOfRows();
    int leastRows = Persistence.leastClusterSize((long) rowCount);
    // Every survey weight may exceed the root of the total.
    double leastShare = measure.isLoaded() ? rowCount / ScaleLadder.NEIGHBORS : 0;
    double many = Math.max(leastShare, Math.max(leastRows, Math.sqrt(rowCount)));
    boolean fewHoldMost =
        !measured.areRounded
            && 2 * parts.map(part -> weightFrom(many, part)).reduce(Double::sum) > rowCount;
    double muchRepeated =
        leastRows
            * Sorting.median(
                measured.sample.members().stream()
                    .mapToDouble(SiteSample.Member::weight)
                    .toArray());
    Parts<double[]> radii =
        measured.sites.withHalo(
            parts.map(
                part -> IntStream.range(0, part.ownCount()).mapToDouble(part::radius).toArray()));
    return parts
        .with(radii)
        .zip(
            sizes,
            (both, own) -> {
              SitePart part = both.first();
              return IntStream.range(0, own.length)
                  .map(
                      site -> {
                        double rows = part.weights().get(site);
                        return (fewHoldMost && rows >= many)
                                || (rows >= muchRepeated
                                    && isRemote(measure, part, site, both.second()))
                            ? SPOT
                            : own[site];
                      })
                  .toArray();
            });
  }

  private static double weightFrom(double least, SitePart part) {
    return IntStream.range(0, part.ownCount())
        .mapToDouble(part.weights()::get)
        .filter(rows -> rows >= least)
        .sum();
  }

  /** Returns whether every neighbor of a site is far nearer to its own neighbors than to it. */
  private static boolean isRemote(Measure measure, SitePart part, int site, double[] radii) {
    return IntStream.of(part.neighborsOf(site))
        .allMatch(
            other ->
                other == site || measure.gap(part, site, other) > LEAST_GAP_RATIO * radii[other]);
  }
}
