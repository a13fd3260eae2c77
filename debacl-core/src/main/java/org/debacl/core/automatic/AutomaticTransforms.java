package org.debacl.core.automatic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Metadata;
import org.debacl.api.internal.Parts;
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
    return of(
        data,
        data instanceof Points points ? Optional.of(Parts.of(points)) : Optional.empty(),
        metric);
  }

  /** Takes points in parts, and some rows that have their columns and metadata. */
  static List<Advice> of(Dataset data, Optional<Parts<Points>> rows, ComponentSpec metric) {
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
    Optional<Advice> scaling = scaling(points, rows.orElseThrow());
    if (points.columnCount() <= MOST_COLUMNS_OF_A_TABLE) {
      double[] steps = stripingSteps(rows.orElseThrow(), scaling.isPresent());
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

  private static Optional<Advice> scaling(Points points, Parts<Points> rows) {
    int swamping =
        swampingColumn(
            Points.wrap(LeastHashes.sample(rows, points.columnCount()), points.columnCount()));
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

    double[] spreads = new double[points.columnCount()];
    int widest = 0;
    for (int column = 0; column < spreads.length; column++) {
      spreads[column] = centralRange(points.column(column));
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
  private static double centralRange(double[] values) {
    int margin = values.length / 20;
    return Sorting.select(values, values.length, values.length - 1 - margin)
        - Sorting.select(values, values.length, margin);
  }

  /**
   * Returns the step of each column whose values would form stripes, and 0 for the others. They do
   * if another column is far finer, and a cube one step wide holds several distinct rows.
   */
  private static double[] stripingSteps(Parts<Points> rows, boolean isStandardized) {
    double[] steps = RoundingStep.ofColumns(rows);
    if (DoubleStream.of(steps).allMatch(step -> step == 0)) {
      return steps;
    }
    double[] deviations =
        Moments.ofColumns(rows, steps.length).stream().mapToDouble(Moments::deviation).toArray();
    double[] units = new double[steps.length];
    Arrays.setAll(
        units, column -> isStandardized && deviations[column] > 0 ? deviations[column] : 1);
    double finest =
        IntStream.range(0, steps.length)
            .filter(column -> deviations[column] > 0)
            .mapToDouble(column -> steps[column] / units[column])
            .min()
            .orElseThrow();
    Lazy<Double> distinctRows = new Lazy<>(() -> LeastHashes.count(rows, LeastHashes::ofRow));
    double[] striping = new double[steps.length];
    for (int column = 0; column < steps.length; column++) {
      double side = steps[column] / units[column];
      if (side > UNLIKE_STEPS * finest
          && distinctRows.get()
              > ROWS_PER_STEP_THAT_MAKE_STRIPES
                  * LeastHashes.count(rows, row -> cubeOf(row, units, side))) {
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
}
