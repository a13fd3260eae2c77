package org.debacl.core.scale;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.debacl.api.data.Points;
import org.debacl.core.parts.SiteParts;
import org.debacl.core.parts.SiteSample;
import org.debacl.core.primitive.Sorting;

/**
 * The lattice onto which rounding has moved the rows. There, copies are separate observations.
 *
 * @param step the greatest distance between two rows that differ by one step in one column
 * @param dispersion the variance of a site's number of rows over that of a Poisson count, at least
 *     1. It is more where rows were also repeated, or some values were preferred
 */
record Lattice(double step, double dispersion) {
  private static final double LEAST_SHARE_OF_COPIES = 0.05;
  private static final int MOST_ROWS = 1 << 30;
  private static final double MEDIAN_OF_CHI_SQUARED = 0.455;

  /** Returns the lattice, if there are copies and most rows have a neighbor one step away. */
  static Optional<Lattice> find(SiteParts sites, MeasuredSites.Totals totals, SiteSample sample) {
    if (sites.rows().isEmpty()
        || !totals.areWhole()
        || totals.weight() > MOST_ROWS
        || (double) totals.siteCount() > (1 - LEAST_SHARE_OF_COPIES) * totals.weight()) {
      return Optional.empty();
    }
    double[] columnSteps = RoundingStep.ofColumns(sites.rows().get());
    if (DoubleStream.of(columnSteps).allMatch(step -> step == 0)) {
      return Optional.empty();
    }
    long[] numbers =
        sample.members().stream()
            .flatMapToLong(member -> LongStream.of(member.rows()))
            .sorted()
            .distinct()
            .toArray();
    Points points = sites.rowsAt(numbers);
    DoubleStream.Builder chiSquares = DoubleStream.builder();
    double step = 0;
    double rowsOnMinusOff = 0;
    for (SiteSample.Member member : sample.members()) {
      int center = Arrays.binarySearch(numbers, member.row());
      int adjacent = 0;
      double rowsAround = 0;
      for (int i = 0; i < member.rows().length; i++) {
        if (areAdjacent(
            points, center, Arrays.binarySearch(numbers, member.rows()[i]), columnSteps)) {
          adjacent++;
          rowsAround += member.weights()[i];
          step = Math.max(step, member.distances()[i]);
        }
      }
      rowsOnMinusOff += adjacent > 0 ? member.weight() : -member.weight();
      if (adjacent > 0) {
        chiSquares.add(chiSquare(member.weight(), rowsAround, adjacent));
      }
    }
    if (rowsOnMinusOff <= 0 || step == 0) {
      return Optional.empty();
    }
    double measured = Sorting.median(chiSquares.build().toArray()) / MEDIAN_OF_CHI_SQUARED;
    return Optional.of(new Lattice(step, Math.max((double) totals.commonFactor(), measured)));
  }

  private static boolean areAdjacent(Points points, int rowA, int rowB, double[] columnSteps) {
    double steps = 0;
    for (int column = 0; column < columnSteps.length; column++) {
      double gap = Math.abs(points.get(rowA, column) - points.get(rowB, column));
      steps += gap == 0 ? 0 : gap / columnSteps[column];
    }
    return Math.rint(steps) == 1;
  }

  /** Compares a site's rows with the mean of the sites around it. */
  private static double chiSquare(double rows, double rowsAround, int sitesAround) {
    double excess = rows - rowsAround / sitesAround;
    return excess * excess * sitesAround / (rows + rowsAround);
  }
}
