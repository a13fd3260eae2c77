package org.debacl.core.scale;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.internal.WeightedRanks;
import org.debacl.api.model.Clustering;
import org.debacl.core.index.Space;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.primitive.IntList;
import org.debacl.core.primitive.Loops;
import org.debacl.core.search.Sites;

/**
 * Tells the rows that are too sparse for the cluster that they were given. It measures at a fine
 * scale whatever the tree's is, because a coarse one would spread a cluster over its surroundings.
 */
public final class NoiseRule {
  private final SiteMeasure measure;

  /** Prepares the rule on the training rows, whatever their k. */
  public NoiseRule(SiteNeighbors rows, boolean isWeighted) {
    this.measure = new SiteMeasure(ScaleLadder.neighborsOf(rows), Optional.empty(), isWeighted);
  }

  /**
   * The noise among the training rows.
   *
   * @param limits each cluster's limit
   * @param rows the rows beyond their cluster's limit
   */
  public record Noise(List<NoiseLimit> limits, BitSet rows) {}

  /** Finds each cluster's limit, and the training rows beyond it. */
  public Noise find(Clustering clustering) {
    Sites sites = measure.sites;
    int[] observed = IntStream.range(0, sites.count()).map(sites::firstRow).toArray();
    int count = clustering.clusterCount();
    long[] foregroundWeights = new long[count];
    IntStream.of(observed)
        .filter(clustering::isForeground)
        .forEach(
            row ->
                foregroundWeights[clustering.cluster(row)] +=
                    (long) measure.weights.get(sites.siteOf(row)));
    int[] scales =
        IntStream.range(0, count).map(c -> NoiseLimit.scaleFor(foregroundWeights[c])).toArray();
    double[] radii = radii(clustering, scales);
    List<NoiseLimit> limits = limits(clustering, observed, scales, radii);
    BitSet rows = new BitSet();
    for (int row = 0; row < radii.length; row++) {
      int cluster = clustering.cluster(row);
      rows.set(row, cluster >= 0 && radii[row] > limits.get(cluster).radius());
    }
    return new Noise(limits, rows);
  }

  /** Returns each row's radius at its cluster's scale. A row of infinite density has radius 0. */
  private double[] radii(Clustering clustering, int[] scales) {
    Sites sites = measure.sites;
    boolean heightsAreRadii = clustering.tree().levelMap().heightsAreRadii();
    double[] radii = new double[sites.rowCount()];
    measure
        .neighbors
        .execution()
        .forEachRange(
            "Finding noise",
            radii.length,
            Loops.LIGHT_GRAIN,
            () -> {
              Ball ball = new Ball();
              return (from, to) -> {
                for (int row = from; row < to; row++) {
                  int cluster = clustering.cluster(row);
                  if (cluster >= 0 && !(heightsAreRadii && clustering.tree().height(row) == 0)) {
                    radii[row] =
                        measure.radius(scales[cluster], measure.around(sites.siteOf(row), ball));
                  }
                }
              };
            });
    return radii;
  }

  private List<NoiseLimit> limits(
      Clustering clustering, int[] observed, int[] scales, double[] radii) {
    List<IntList> members = Stream.generate(IntList::new).limit(scales.length).toList();
    for (int row : observed) {
      if (clustering.cluster(row) >= 0) {
        members.get(clustering.cluster(row)).add(row);
      }
    }
    List<NoiseLimit> limits = new ArrayList<>();
    for (int cluster = 0; cluster < scales.length; cluster++) {
      int[] all = members.get(cluster).toArray();
      int[] core = IntStream.of(all).filter(clustering::isForeground).toArray();
      limits.add(
          core.length == 0
              ? new NoiseLimit(scales[cluster], Double.MAX_VALUE)
              : NoiseLimit.of(
                  scales[cluster], ranked(all, radii), ranked(core, radii), measure.dimension));
    }
    return List.copyOf(limits);
  }

  /** Off a lattice the copies of a row are one observation. */
  private WeightedRanks ranked(int[] rows, double[] radii) {
    return new WeightedRanks(
        IntStream.of(rows).mapToDouble(row -> radii[row]).toArray(),
        measure.weights.select(IntStream.of(rows).map(measure.sites::siteOf).toArray()));
  }

  /**
   * Returns the new rows that are noise. One that equals a training row is noise if that row is.
   *
   * @param queries the new rows, as the training rows' space prepared them
   * @param placed their clusters
   */
  public BitSet among(Space queries, Clustering placed, Noise training) {
    boolean[] isNoise = new boolean[placed.rowCount()];
    Loops.overRanges(
        measure.neighbors.execution(),
        isNoise.length,
        128,
        (from, to) -> {
          Ball ball = new Ball();
          for (int row = from; row < to; row++) {
            if (placed.cluster(row) >= 0) {
              NoiseLimit limit = training.limits().get(placed.cluster(row));
              int nearest = measure.aroundNewRow(queries, row, ball)[0];
              isNoise[row] =
                  ball.distance(0) == 0
                      ? training.rows().get(measure.sites.firstRow(nearest))
                      : measure.radius(limit.scale(), ball) > limit.radius();
            }
          }
        });
    BitSet rows = new BitSet();
    IntStream.range(0, isNoise.length).filter(row -> isNoise[row]).forEach(rows::set);
    return rows;
  }
}
