package org.debacl.core.scale;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.debacl.api.internal.Parts;
import org.debacl.api.internal.WeightedRanks;
import org.debacl.api.internal.Weights;
import org.debacl.core.parts.SitePart;
import org.debacl.core.parts.SiteParts;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.Loops;
import org.jspecify.annotations.Nullable;

/** Finds each cluster's {@link NoiseLimit}, from the sites in any number of parts. */
public final class NoiseLimits {
  /** Radii are counted in bins, by their first bits. That is finer than any density is known. */
  private static final int DROPPED_BITS = 42;

  private NoiseLimits() {}

  /**
   * A part's own sites, as they were labeled.
   *
   * @param spikes the sites of infinite density, which are never noise
   */
  public record Labels(int[] clusters, BitSet foreground, BitSet spikes) implements Serializable {}

  /** The measure, each cluster's limit, and each own site's radius at its cluster's scale. */
  public record Found(Measure measure, List<NoiseLimit> limits, Parts<double[]> radii) {}

  /** Two weights are summed in a bin: that of all its sites, and that of the foreground. */
  private record Bin(int cluster, double radius) implements Serializable {
    @Override
    public int hashCode() {
      return (int) Bits.mix(Double.doubleToRawLongBits(radius) + cluster);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Bin bin && cluster == bin.cluster && radius == bin.radius;
    }
  }

  /**
   * Measures at a fine scale, because a coarse one would spread a cluster over its surroundings.
   */
  public static Found of(
      SiteParts sites, boolean isWeighted, Parts<Labels> labels, int clusterCount) {
    return of(sites, measureOf(sites, isWeighted), labels, clusterCount);
  }

  static Measure measureOf(SiteParts sites, boolean isWeighted) {
    return new MeasuredSites(sites, Optional.empty(), isWeighted).measure;
  }

  static Found of(SiteParts sites, Measure measure, Parts<Labels> labels, int clusterCount) {
    Parts<Parts.Pair<SitePart, Labels>> labeled = sites.parts().with(labels);
    long[] foregrounds =
        labeled
            .map(both -> foregroundWeights(measure, both.first(), both.second(), clusterCount))
            .reduce((a, b) -> IntStream.range(0, a.length).mapToLong(i -> a[i] + b[i]).toArray());
    int[] scales = LongStream.of(foregrounds).mapToInt(NoiseLimit::scaleFor).toArray();
    Parts<double[]> radii =
        labeled.map(both -> radii(measure, both.first(), both.second(), scales)).kept();
    Map<Integer, List<Map.Entry<Bin, long[]>>> bins =
        labeled
            .zip(radii, (both, own) -> histogram(measure, both.first(), both.second(), own))
            .reduce(NoiseLimits::sum)
            .entrySet()
            .stream()
            .collect(Collectors.groupingBy(bin -> bin.getKey().cluster));
    List<NoiseLimit> limits = new ArrayList<>();
    for (int cluster = 0; cluster < clusterCount; cluster++) {
      List<Map.Entry<Bin, long[]>> own = bins.getOrDefault(cluster, List.of());
      limits.add(
          foregrounds[cluster] == 0
              ? new NoiseLimit(scales[cluster], Double.MAX_VALUE)
              : NoiseLimit.of(
                  scales[cluster], ranked(own, 0), ranked(own, 1), measure.dimension()));
    }
    return new Found(measure, List.copyOf(limits), radii);
  }

  /** Returns the radius that a limit applies to, of a row with this ball of distinct neighbors. */
  public static double radius(Measure measure, int scale, Ball ball) {
    return Double.longBitsToDouble(
        Double.doubleToRawLongBits(measure.radius(scale, ball)) >> DROPPED_BITS << DROPPED_BITS);
  }

  /** Off a lattice the copies of a row are one observation. */
  private static long[] foregroundWeights(
      Measure measure, SitePart part, Labels labels, int clusterCount) {
    Weights weights = measure.weightsOf(part.weights());
    long[] sums = new long[clusterCount];
    labels.foreground.stream()
        .forEach(site -> sums[labels.clusters[site]] += (long) weights.get(site));
    return sums;
  }

  private static double[] radii(Measure measure, SitePart part, Labels labels, int[] scales) {
    double[] radii = new double[part.ownCount()];
    part.execution()
        .forEachRange(
            "Finding noise",
            radii.length,
            Loops.LIGHT_GRAIN,
            () -> {
              Ball ball = new Ball();
              return (from, to) -> {
                for (int site = from; site < to; site++) {
                  if (labels.clusters[site] >= 0 && !labels.spikes.get(site)) {
                    radii[site] =
                        radius(
                            measure,
                            scales[labels.clusters[site]],
                            measure.around(part, site, ball));
                  }
                }
              };
            });
    return radii;
  }

  private static Map<Bin, long[]> histogram(
      Measure measure, SitePart part, Labels labels, double[] radii) {
    Weights weights = measure.weightsOf(part.weights());
    Map<Bin, long[]> bins = new HashMap<>();
    for (int site = 0; site < radii.length; site++) {
      if (labels.clusters[site] >= 0) {
        long[] sums =
            bins.computeIfAbsent(new Bin(labels.clusters[site], radii[site]), bin -> new long[2]);
        sums[0] += (long) weights.get(site);
        sums[1] += labels.foreground.get(site) ? (long) weights.get(site) : 0;
      }
    }
    return bins;
  }

  private static Map<Bin, long[]> sum(Map<Bin, long[]> a, Map<Bin, long[]> b) {
    Map<Bin, long[]> both = new HashMap<>(a);
    b.forEach(
        (bin, sums) -> both.merge(bin, sums, (x, y) -> new long[] {x[0] + y[0], x[1] + y[1]}));
    return both;
  }

  private static WeightedRanks ranked(List<Map.Entry<Bin, long[]>> bins, int sum) {
    return new WeightedRanks(
        bins.stream().mapToDouble(bin -> bin.getKey().radius).toArray(),
        Weights.ofRounded(
            bins.stream().mapToDouble(bin -> (double) bin.getValue()[sum]).toArray()));
  }
}
