package org.debacl.api.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.internal.ColumnNames;
import org.debacl.api.tree.Level;

/**
 * A named value for each row, by which clusters are described, compared and drawn. It takes no part
 * in a fit, and values may be missing. Immutable.
 */
public final class Variable {
  /** What the values are. Later releases may add types. */
  public enum Type {
    /** Measurements. */
    NUMBERS,
    /** Values that many rows share, such as a species. */
    LABELS,
    /** Text that tells one row from another, such as an id or a sentence. */
    NAMES
  }

  private final String name;
  private final Type type;
  private final int rowCount;
  private final IntToDoubleFunction numbers;
  private final IntFunction<String> texts;
  private final List<String> labels;

  private Variable(
      String name,
      Type type,
      int rowCount,
      IntToDoubleFunction numbers,
      IntFunction<String> texts,
      List<String> labels) {
    this.name = Objects.requireNonNull(name);
    this.type = type;
    this.rowCount = rowCount;
    this.numbers = numbers;
    this.texts = texts;
    this.labels = labels;
  }

  /** Copies measurements. One that is not finite is missing. */
  public static Variable ofNumbers(String name, double[] values) {
    double[] copy =
        DoubleStream.of(values).map(value -> Double.isFinite(value) ? value : Double.NaN).toArray();
    return measured(name, copy.length, row -> copy[row]);
  }

  private static Variable measured(String name, int rowCount, IntToDoubleFunction numbers) {
    IntFunction<String> texts =
        row ->
            Double.isNaN(numbers.applyAsDouble(row))
                ? ""
                : Level.of(numbers.applyAsDouble(row)).toString();
    return new Variable(name, Type.NUMBERS, rowCount, numbers, texts, List.of());
  }

  /** Copies labels. An empty one is missing. */
  public static Variable ofLabels(String name, List<String> values) {
    return ofNames(name, values).asLabels();
  }

  /** Copies the names of rows. */
  public static Variable ofNames(String name, List<String> values) {
    List<String> copy = List.copyOf(values);
    return new Variable(name, Type.NAMES, copy.size(), row -> Double.NaN, copy::get, List.of());
  }

  /**
   * Returns what the data itself says of its rows: the columns of points; or the id, the length and
   * the mean of each coordinate of curves. The caller's own objects have no variables.
   */
  public static List<Variable> of(Dataset data) {
    List<Variable> variables = new ArrayList<>();
    if (data instanceof Points points) {
      for (String name : ColumnNames.orNumbered(points.columnNames(), points.columnCount())) {
        int column = variables.size();
        variables.add(measured(name, points.rowCount(), row -> points.get(row, column)));
      }
    } else if (data instanceof Curves curves) {
      for (String name : ColumnNames.orNumbered(curves.columnNames(), curves.dimension())) {
        int axis = variables.size();
        variables.add(
            measured("mean " + name, curves.rowCount(), row -> mean(curves.get(row), axis)));
      }
      variables.add(measured("length", curves.rowCount(), row -> length(curves.get(row))));
      variables.add(ofNames("id", curves.ids()));
    }
    return List.copyOf(variables);
  }

  private static double mean(Curve curve, int axis) {
    return IntStream.range(0, curve.vertexCount())
        .mapToDouble(vertex -> curve.get(vertex, axis))
        .average()
        .orElseThrow();
  }

  private static double length(Curve curve) {
    double length = 0;
    for (int vertex = 1; vertex < curve.vertexCount(); vertex++) {
      double step = 0;
      for (int axis = 0; axis < curve.dimension(); axis++) {
        step = StrictMath.hypot(step, curve.get(vertex, axis) - curve.get(vertex - 1, axis));
      }
      length += step;
    }
    return length;
  }

  /** Returns this variable with each distinct value as a label. Numbers keep their order. */
  public Variable asLabels() {
    if (type == Type.LABELS) {
      return this;
    }
    Map<String, Integer> firstRows = new HashMap<>();
    int[] codes = new int[rowCount];
    Arrays.setAll(codes, row -> firstRows.computeIfAbsent(text(row), unused -> row));
    firstRows.remove("");
    List<Integer> sorted = new ArrayList<>(firstRows.values());
    sorted.sort(Comparator.<Integer>comparingDouble(this::number).thenComparing(this::text));
    double[] places = new double[rowCount];
    Arrays.fill(places, Double.NaN);
    IntStream.range(0, sorted.size()).forEach(place -> places[sorted.get(place)] = place);
    Arrays.setAll(places, row -> places[codes[row]]);
    List<String> values = sorted.stream().map(this::text).toList();
    return new Variable(
        name,
        Type.LABELS,
        rowCount,
        row -> places[row],
        row -> Double.isNaN(places[row]) ? "" : values.get((int) places[row]),
        values);
  }

  /** Returns this variable with its values as the names of rows. */
  public Variable asNames() {
    return new Variable(name, Type.NAMES, rowCount, row -> Double.NaN, texts, List.of());
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns what the values are. */
  public Type type() {
    return type;
  }

  /** Returns the number of rows. */
  public int rowCount() {
    return rowCount;
  }

  /** Returns the distinct labels, sorted. Variables of other types have none. */
  public List<String> labels() {
    return labels;
  }

  /**
   * Returns a row's measurement, or its label's place in {@link #labels}; NaN if it has neither.
   */
  public double number(int row) {
    return numbers.applyAsDouble(Objects.checkIndex(row, rowCount));
  }

  /** Returns a row's value as text, which is empty if the value is missing. */
  public String text(int row) {
    return texts.apply(Objects.checkIndex(row, rowCount));
  }
}
