package org.debacl.core.scale;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.debacl.api.internal.Parts;
import org.debacl.api.model.Clustering;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.index.Space;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.parts.WholePart;
import org.debacl.core.primitive.Loops;
import org.debacl.core.search.Sites;

/** Tells the rows on one machine that are too sparse for the cluster that they were given. */
public final class NoiseRule {
  private final WholePart part;
  private final Measure measure;

  /** Prepares the rule on the training rows, whatever their k. */
  public NoiseRule(SiteNeighbors rows, boolean isWeighted) {
    this.part = new WholePart(ScaleLadder.neighborsOf(rows));
    this.measure = NoiseLimits.measureOf(part, isWeighted);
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
    Sites sites = part.sites();
    NoiseLimits.Labels labels =
        new NoiseLimits.Labels(new int[sites.count()], new BitSet(), new BitSet());
    for (int site = 0; site < sites.count(); site++) {
      int row = sites.firstRow(site);
      labels.clusters()[site] = clustering.cluster(row);
      labels.foreground().set(site, clustering.isForeground(row));
      labels.spikes().set(site, isSpike(clustering.tree(), row));
    }
    NoiseLimits.Found found =
        NoiseLimits.of(part, measure, Parts.of(labels), clustering.clusterCount());
    double[] radii = WholePart.valueOf(found.radii());
    BitSet rows = new BitSet();
    Ball ball = new Ball();
    for (int row = 0; row < sites.rowCount(); row++) {
      int cluster = clustering.cluster(row);
      int site = sites.siteOf(row);
      if (cluster >= 0 && !isSpike(clustering.tree(), row)) {
        NoiseLimit limit = found.limits().get(cluster);
        // Copies differ only if an attribute sets their heights.
        double radius =
            cluster == labels.clusters()[site]
                ? radii[site]
                : NoiseLimits.radius(measure, limit.scale(), measure.around(part, site, ball));
        rows.set(row, radius > limit.radius());
      }
    }
    return new Noise(found.limits(), rows);
  }

  private static boolean isSpike(LevelSetTree tree, int row) {
    return tree.levelMap().heightsAreRadii() && tree.height(row) == 0;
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
        part.execution(),
        isNoise.length,
        128,
        (from, to) -> {
          Ball ball = new Ball();
          for (int row = from; row < to; row++) {
            if (placed.cluster(row) >= 0) {
              NoiseLimit limit = training.limits().get(placed.cluster(row));
              int nearest = ScaledOrdering.aroundNewRow(measure, part, queries, row, ball)[0];
              isNoise[row] =
                  ball.distance(0) == 0
                      ? training.rows().get(part.sites().firstRow(nearest))
                      : NoiseLimits.radius(measure, limit.scale(), ball) > limit.radius();
            }
          }
        });
    BitSet rows = new BitSet();
    IntStream.range(0, isNoise.length).filter(row -> isNoise[row]).forEach(rows::set);
    return rows;
  }
}
