package org.debacl.plot.marks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.data.Points;
import org.debacl.api.internal.ColumnTimes;
import org.debacl.api.model.Model;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;

/** Recognizes a table whose rows are functions sampled on a common grid. */
final class GridRows {
  private static final Set<String> CURVE_METRICS = Set.of("l2", "derivative", "pca");
  private static final int MIN_COLUMNS = 10;
  private static final int SAMPLE_ROWS = 200;
  private static final Pattern NUMBERED =
      Pattern.compile("[^-\\d.]*(-?\\d{1,30}(?:\\.\\d{1,30})?(?:[eE][-+]?\\d{1,2})?)\\D*");

  /** Independent columns step as far as rows differ; samples of a function step much less. */
  private static final double MAX_ROUGHNESS = 0.35;

  private GridRows() {}

  /**
   * Whether the metric says so, the columns are named by places such as wavelengths, or they are
   * merely numbered but vary smoothly.
   */
  static boolean areCurves(Points points, Settings settings) {
    String metric =
        settings.get(Kind.METRIC).stream().map(ComponentSpec::name).findAny().orElse("");
    if (CURVE_METRICS.contains(metric) || metric.equals("precomputed")) {
      return CURVE_METRICS.contains(metric) && points.columnCount() > 1;
    }
    if (firstWithTimes(settings).isPresent()) {
      return true;
    }
    Optional<double[]> named =
        ColumnTimes.stated(points, Optional.empty(), "")
            .map(times -> Arrays.stream(times).sorted().toArray())
            .or(() -> namedGrid(points.columnNames()));
    if (points.columnCount() < MIN_COLUMNS
        || (named.isEmpty() && !points.columnNames().isEmpty())) {
      return false;
    }
    boolean countsColumns =
        named.map(at -> at[0] <= 1 && at[at.length - 1] - at[0] == at.length - 1).orElse(true);
    boolean isBareNumber = named.isPresent() && points.columnNames().get(0).matches("[-\\d.].*");
    return (isBareNumber && !countsColumns) || isSmooth(points);
  }

  /** Returns the times that the model's transforms and metric give the columns of its data. */
  static Optional<double[]> statedTimes(Model model) {
    Points points = (Points) model.data();
    List<ComponentSpec> transforms = model.settings().get(Kind.TRANSFORM);
    // After a transform that changes the number of columns, the parameter is about other columns.
    boolean keepsColumns =
        model.transformedData() instanceof Points transformed
            && transformed.columnCount() == points.columnCount();
    Optional<ComponentSpec> step =
        firstWithTimes(model.settings())
            .filter(spec -> keepsColumns || transforms.indexOf(spec) == 0);
    Optional<List<Double>> parameter =
        step.map(spec -> spec.arguments().get(ColumnTimes.PARAMETER))
            .map(list -> Stream.of(list.split(",")).map(Double::valueOf).toList());
    return ColumnTimes.stated(points, parameter, step.map(ComponentSpec::name).orElse(""));
  }

  private static Optional<ComponentSpec> firstWithTimes(Settings settings) {
    return Stream.of(Kind.TRANSFORM, Kind.METRIC)
        .flatMap(kind -> settings.get(kind).stream())
        .filter(spec -> spec.arguments().containsKey(ColumnTimes.PARAMETER))
        .findFirst();
  }

  /** Places columns that have no times: by names such as 400nm, 410nm, or else from 1. */
  static double[] grid(List<String> names) {
    return namedGrid(names)
        .orElseGet(() -> IntStream.rangeClosed(1, names.size()).asDoubleStream().toArray());
  }

  private static Optional<double[]> namedGrid(List<String> names) {
    double[] grid = new double[names.size()];
    for (int column = 0; column < grid.length; column++) {
      Matcher matcher = NUMBERED.matcher(names.get(column));
      if (!matcher.matches()) {
        return Optional.empty();
      }
      grid[column] = Double.parseDouble(matcher.group(1));
      if (column > 0 && (grid[column] - grid[column - 1]) * (grid[1] - grid[0]) <= 0) {
        return Optional.empty();
      }
    }
    return grid.length == 0 ? Optional.empty() : Optional.of(grid);
  }

  private static boolean isSmooth(Points points) {
    int count = Math.min(SAMPLE_ROWS, points.rowCount());
    double steps = 0;
    double differences = 0;
    for (int i = 1; i < count; i++) {
      int row = Thinning.spread(i, count, points.rowCount());
      for (int column = 1; column < points.columnCount(); column++) {
        double difference = points.get(row, column) - points.get(0, column);
        steps += Math.abs(difference - (points.get(row, column - 1) - points.get(0, column - 1)));
        differences += Math.abs(difference);
      }
    }
    return steps < MAX_ROUGHNESS * differences;
  }
}
