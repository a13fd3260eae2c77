package org.debacl.core.scale;

import java.util.Optional;
import java.util.function.IntFunction;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.parts.WholePart;
import org.debacl.core.scale.Persistence.Finding;

/**
 * The k for a density that has no ladder of its own.
 *
 * @param k the number of neighbors, counting copies
 * @param precision how exact the density then is
 */
public record SingleScale(int k, Precision precision) {
  /** Time and memory grow with sites times k, which stays below this. */
  private static final int MOST_NEIGHBORS_IN_ALL = 30_000_000;

  /** Smaller values of k are tried as well where sites times k is below this. */
  private static final int MOST_NEIGHBORS_FOR_SEVERAL_TREES = 5_000_000;

  /**
   * Joining rows across wider gaps also makes chance valleys shallower, as this many times the rows
   * would.
   */
  private static final double PRECISION_GAIN = 1.5;

  /**
   * Starts from the scale that the ladder picks, and halves it twice. These densities join rows
   * across wider gaps than the ladder's, so they may need the smaller k.
   *
   * @param trees builds the unpruned tree at a k
   */
  public static SingleScale choose(SiteNeighbors rows, IntFunction<LevelSetTree> trees) {
    ScaledDensity guide =
        new ScaleLadder(
                new WholePart(ScaleLadder.neighborsOf(rows)),
                Optional.empty(),
                rows.data().isWeighted())
            .best();
    int siteCount = rows.sites().count();
    double rowsPerSite = rows.sites().weights().total() / siteCount;
    double affordable = Math.max(ScaleLadder.NEIGHBORS, MOST_NEIGHBORS_IN_ALL / siteCount);
    double first = Math.min(1, affordable * rowsPerSite / rowsInScale(guide));
    SingleScale best = at(first, guide, rows);
    if ((double) siteCount * best.k / rowsPerSite > MOST_NEIGHBORS_FOR_SEVERAL_TREES) {
      return best;
    }
    Finding most = best.test(trees);
    for (double share = first / 2;
        share >= first / 4 && share * guide.rule().scale() >= ScaleLadder.FINEST_SCALE;
        share /= 2) {
      SingleScale finer = at(share, guide, rows);
      Finding finding = finer.test(trees);
      if (finding.showsMoreThan(most)) {
        best = finer;
        most = finding;
      }
    }
    return best;
  }

  private static SingleScale at(double share, ScaledDensity guide, SiteNeighbors rows) {
    long most = (long) Math.min(Integer.MAX_VALUE, Math.max(1, rows.sites().weights().total()));
    long k = Math.min(most, Math.max(2, Math.round(share * rowsInScale(guide))));
    Precision full = guide.precision();
    return new SingleScale(
        (int) k, Precision.of(PRECISION_GAIN * share * full.k(), full.dimension(), full.copies()));
  }

  private Finding test(IntFunction<LevelSetTree> trees) {
    return new Persistence(trees.apply(k), precision).test();
  }

  /** Returns the weight of rows, copies included, that the scale holds on average. */
  private static double rowsInScale(ScaledDensity guide) {
    Measure measure = guide.rule().measure();
    return guide.rule().scale() * (measure.weightOfRows() / (double) measure.totalWeight());
  }
}
