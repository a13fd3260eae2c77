package org.debacl.core.scale;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.debacl.api.data.Points;
import org.debacl.core.neighbors.IntrinsicDimension;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.primitive.IntList;
import org.debacl.core.primitive.Sorting;
import org.debacl.core.search.Sites;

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
  static Optional<Lattice> find(SiteNeighbors distinct, Sites sites) {
    if (!(distinct.data() instanceof Points points)
        || !sites.weights().areWhole()
        || sites.weights().total() > MOST_ROWS
        || sites.count() > (1 - LEAST_SHARE_OF_COPIES) * sites.weights().total()) {
      return Optional.empty();
    }
    double[] columnSteps = RoundingStep.ofColumns(points);
    int[] weights = new int[sites.count()];
    Arrays.setAll(weights, site -> (int) sites.weights().get(site));
    DoubleStream.Builder chiSquares = DoubleStream.builder();
    double step = 0;
    long rowsOnMinusOff = 0;
    for (int site : IntrinsicDimension.sample(distinct.lists())) {
      IntList adjacent = new IntList();
      distinct
          .lists()
          .forEachNeighbor(
              site,
              other -> {
                if (areAdjacent(points, sites.firstRow(site), sites.firstRow(other), columnSteps)) {
                  adjacent.add(other);
                }
              });
      rowsOnMinusOff += adjacent.size() > 0 ? weights[site] : -weights[site];
      long rowsAround = 0;
      for (int other : adjacent.toArray()) {
        step = Math.max(step, sites.distance(site, other));
        rowsAround += weights[other];
      }
      if (adjacent.size() > 0) {
        chiSquares.add(chiSquare(weights[site], rowsAround, adjacent.size()));
      }
    }
    if (rowsOnMinusOff <= 0) {
      return Optional.empty();
    }
    double measured = Sorting.median(chiSquares.build().toArray()) / MEDIAN_OF_CHI_SQUARED;
    int commonFactor = Arrays.stream(weights).reduce(0, Lattice::greatestCommonDivisor);
    return Optional.of(new Lattice(step, Math.max(commonFactor, measured)));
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
  private static double chiSquare(int rows, long rowsAround, int sitesAround) {
    double excess = rows - (double) rowsAround / sitesAround;
    return excess * excess * sitesAround / (double) (rows + rowsAround);
  }

  private static int greatestCommonDivisor(int a, int b) {
    return b == 0 ? a : greatestCommonDivisor(b, a % b);
  }
}
