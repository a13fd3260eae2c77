package org.debacl.core.automatic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Metadata;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.core.component.transform.Jitter;
import org.debacl.core.component.transform.Standardize;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.primitive.Moments;
import org.debacl.core.primitive.Sorting;
import org.debacl.core.scale.RoundingStep;

/** The transforms that an analyst would apply before comparing rows; see docs/defaults.md. */
public final class AutomaticTransforms {
  private static final Set<String> METRICS_THAT_ADD_COLUMNS =
      Set.of("euclidean", "manhattan", "chebyshev");
  private static final int SAMPLE_SIZE = 4000;

  /** More columns than this are mostly pixels, spectra or components, which share one unit. */
  private static final int MOST_COLUMNS_OF_A_TABLE = 20;

  private static final double UNLIKE_SPREADS_IN_A_TABLE = 8;
  private static final double UNLIKE_SPREADS_IN_MANY_COLUMNS = 1000;

  /** The neighbors of a row still reach across steps this many times those of another column. */
  private static final double UNLIKE_STEPS = 8;

  private static final double ROWS_PER_STEP_THAT_MAKE_STRIPES = 2;

  /**
   * A transform, and what calls for it.
   *
   * @param reason a sentence without its full stop
   */
  record Advice(ComponentSpec transform, String reason) {
    String asWarning() {
      return reason + ". Try --transform " + transform + ".";
    }
  }

  private AutomaticTransforms() {}

  /** Returns the transforms for these rows under this metric, in the order to apply them. */
  static List<Advice> of(Dataset data, ComponentSpec metric) {
    String ofSource = data.metadata().get(Metadata.TRANSFORM);
    if (ofSource != null) {
      return List.of(
          new Advice(
              ComponentSpec.parse(ofSource),
              "Values of this kind are usually transformed before they are compared"));
    }
    if (data instanceof Curves curves) {
      return AutomaticCurves.transforms(curves, metric);
    }
    if (!(data instanceof Points points) || !addsColumns(points, metric)) {
      return List.of();
    }
    List<Advice> advice = new ArrayList<>();
    Optional<Advice> scaling = scaling(points, metric);
    if (points.columnCount() <= MOST_COLUMNS_OF_A_TABLE) {
      double[] steps = stripingSteps(points, scaling.isPresent());
      IntStream.range(0, steps.length)
          .filter(column -> steps[column] > 0)
          .findFirst()
          .ifPresent(
              column ->
                  advice.add(
                      new Advice(
                          ComponentSpec.of(Jitter.NAME)
                              .with("step", DoubleStream.of(steps).boxed().toList()),
                          nameOf(points, column)
                              + " is rounded so coarsely that each of its values may become a cluster")));
    }
    scaling.ifPresent(advice::add);
    return advice;
  }

  /** Returns the advice to scale the columns, if any. The rows' {@link #sample} gives the same. */
  static Optional<Advice> scaling(Points points, ComponentSpec metric) {
    int swamping = addsColumns(points, metric) ? swampingColumn(points) : -1;
    return swamping < 0
        ? Optional.empty()
        : Optional.of(
            new Advice(
                ComponentSpec.of(Standardize.NAME),
                nameOf(points, swamping)
                    + " spreads so much wider than others that distances all but ignore them"));
  }

  private static boolean addsColumns(Points points, ComponentSpec metric) {
    return points.columnCount() > 1 && METRICS_THAT_ADD_COLUMNS.contains(metric.name());
  }

  private static String nameOf(Points points, int column) {
    List<String> names = points.columnNames();
    return "Column "
        + (names.isEmpty() ? Metadata.positionOf(points, column) : "'" + names.get(column) + "'");
  }

  /** Returns the widest column if it spreads far wider than a quarter of them do, and else -1. */
  private static int swampingColumn(Points points) {
    int[] rows = sample(points);
    double[] spreads = new double[points.columnCount()];
    int widest = 0;
    for (int column = 0; column < spreads.length; column++) {
      spreads[column] = centralRange(points, rows, column);
      widest = spreads[column] > spreads[widest] ? column : widest;
    }
    double[] varying = DoubleStream.of(spreads).filter(spread -> spread > 0).sorted().toArray();
    double ratio =
        spreads.length <= MOST_COLUMNS_OF_A_TABLE
            ? UNLIKE_SPREADS_IN_A_TABLE
            : UNLIKE_SPREADS_IN_MANY_COLUMNS;
    return varying.length > 0 && spreads[widest] > ratio * varying[(varying.length - 1) / 4]
        ? widest
        : -1;
  }

  /** Returns the range of the middle nine tenths, which a few strays do not change. */
  private static double centralRange(Points points, int[] rows, int column) {
    double[] values = new double[rows.length];
    Arrays.setAll(values, i -> points.get(rows[i], column));
    int margin = values.length / 20;
    return Sorting.select(values, values.length, values.length - 1 - margin)
        - Sorting.select(values, values.length, margin);
  }

  /**
   * Returns the distinct rows of least hash, which neither row order nor splitting the rows
   * changes.
   */
  public static int[] sample(Points points) {
    TreeMap<Long, Integer> least = new TreeMap<>();
    long bound = Long.MAX_VALUE;
    for (int row = 0; row < points.rowCount(); row++) {
      long hash = hash(points, row);
      if (hash <= bound && least.putIfAbsent(hash, row) == null && least.size() > SAMPLE_SIZE) {
        least.pollLastEntry();
        bound = least.lastKey();
      }
    }
    return least.values().stream().mapToInt(Integer::intValue).toArray();
  }

  private static long hash(Points points, int row) {
    return Bits.hash(points.row(row), 0, points.columnCount());
  }

  /**
   * Returns the step of each column whose values would form stripes, and 0 for the others. They do
   * if another column is far finer, and a cube one step wide holds several distinct rows.
   */
  private static double[] stripingSteps(Points points, boolean isStandardized) {
    double[] steps = RoundingStep.ofColumns(points);
    if (DoubleStream.of(steps).allMatch(step -> step == 0)) {
      return steps;
    }
    double[] deviations = new double[steps.length];
    Arrays.setAll(deviations, column -> Moments.of(points.column(column)).deviation());
    double[] units = new double[steps.length];
    Arrays.setAll(
        units, column -> isStandardized && deviations[column] > 0 ? deviations[column] : 1);
    double finest =
        IntStream.range(0, steps.length)
            .filter(column -> deviations[column] > 0)
            .mapToDouble(column -> steps[column] / units[column])
            .min()
            .orElseThrow();
    Lazy<Long> distinctRows = new Lazy<>(() -> countDistinct(points, row -> hash(points, row)));
    double[] striping = new double[steps.length];
    for (int column = 0; column < steps.length; column++) {
      double side = steps[column] / units[column];
      if (side > UNLIKE_STEPS * finest
          && distinctRows.get()
              > ROWS_PER_STEP_THAT_MAKE_STRIPES
                  * countDistinct(points, row -> cubeOf(points.row(row), units, side))) {
        striping[column] = steps[column];
      }
    }
    return striping;
  }

  private static long cubeOf(double[] row, double[] units, double side) {
    // The quarter keeps rounded values off the faces of the cubes.
    Arrays.setAll(row, column -> Math.floor(row[column] / units[column] / side + 0.25));
    return Bits.hash(row, 0, row.length);
  }

  private static long countDistinct(Points points, IntToLongFunction hashOfRow) {
    long[] hashes = IntStream.range(0, points.rowCount()).mapToLong(hashOfRow).sorted().toArray();
    return 1 + IntStream.range(1, hashes.length).filter(i -> hashes[i] != hashes[i - 1]).count();
  }
}
