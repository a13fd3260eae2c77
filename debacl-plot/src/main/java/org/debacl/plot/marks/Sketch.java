package org.debacl.plot.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.internal.ColumnNames;
import org.debacl.api.internal.ColumnTimes;
import org.debacl.api.internal.GeographicColumns;
import org.debacl.api.lookup.Variables;
import org.debacl.api.model.Model;
import org.debacl.api.model.Variable;
import org.debacl.api.settings.Kind;

/**
 * Turns the rows of a model into marks.
 *
 * @param chosenColumns the columns to use, or none for all
 * @param maxDots the most points to draw
 * @param maxVertices about the most vertices of lines to draw
 * @param others more variables of points, which can be chosen as columns
 */
public record Sketch(
    Model model, List<String> chosenColumns, int maxDots, int maxVertices, List<Variable> others) {
  private static final int MAX_VERTICES_PER_LINE = 400;

  /** Bounds the coordinates that are copied from a wide table. */
  private static final int MAX_CELLS = 2_000_000;

  /** Sketches the fitted columns alone. */
  public Sketch(Model model, List<String> chosenColumns, int maxDots, int maxVertices) {
    this(model, chosenColumns, maxDots, maxVertices, List.of());
  }

  /** Returns whether rows have coordinates. */
  public static boolean canDraw(Dataset data) {
    return data instanceof Points || data instanceof Curves;
  }

  /** Returns whether a table is best drawn with {@link #graphs}. */
  public boolean suggestsGraphs() {
    return chosenColumns.isEmpty()
        && model.data() instanceof Points points
        && GridRows.areCurves(points, model.settings());
  }

  /** Draws rows in the space of their columns, or of their principal components. */
  public Marks inSpace(boolean principal) {
    return model.data() instanceof Curves curves ? paths(curves, principal) : dots(principal);
  }

  private Marks dots(boolean principal) {
    int[] rows = Thinning.rows(model.tree(), maxDots);
    Table table = mapOrder(table((Points) model.data(), rows));
    if (!chosenColumns.isEmpty()) {
      List<Variable> all =
          Variables.with(model.data(), others).stream()
              .filter(variable -> variable.type() != Variable.Type.NAMES)
              .toList();
      List<AxisValues> axes =
          chosenColumns.stream()
              .map(name -> new AxisValues(Variables.find(name, all, "to show")))
              .toList();
      rows = withAllValues(rows, axes);
      table = table(axes, rows);
    }
    // Components of the transformed rows show the space in which distances were measured. An
    // embedding has a picture of its own, so then they show the rows as given.
    Optional<Points> layout = chosenColumns.isEmpty() ? model.layout() : Optional.empty();
    Table measured =
        chosenColumns.isEmpty()
                && layout.isEmpty()
                && model.transformedData() instanceof Points transformed
            ? table(transformed, rows)
            : table;
    int[] starts = IntStream.rangeClosed(0, rows.length).toArray();
    Marks marks = marks(rows, starts, table, measured, principal, Marks.Form.DOT);
    if (principal || layout.isEmpty()) {
      return marks;
    }
    List<Column> columns = new ArrayList<>(table(layout.get(), rows).columns(2));
    columns.addAll(marks.columns());
    return new Marks(rows, starts, columns, 2, Marks.Form.DOT);
  }

  private int[] withAllValues(int[] rows, List<AxisValues> axes) {
    int[] complete =
        IntStream.of(rows)
            .filter(row -> axes.stream().noneMatch(axis -> Double.isNaN(axis.of(row))))
            .toArray();
    if (complete.length == 0) {
      throw new InvalidDataException(
          "No row has a value in each of "
              + String.join(", ", chosenColumns)
              + ". Show other columns.");
    }
    return complete;
  }

  private Table table(List<AxisValues> axes, int[] rows) {
    return new Table(
        rows.length,
        axes.stream().map(AxisValues::title).toList(),
        (vertex, column) -> axes.get(column).of(rows[vertex]),
        vertex -> model.data().weight(rows[vertex]));
  }

  /** A map has its longitude across, though latitude is written first. */
  private Table mapOrder(Table table) {
    List<String> names = table.names();
    boolean isGlobe =
        model.settings().get(Kind.METRIC).stream()
            .anyMatch(
                metric ->
                    metric.name().equals("haversine")
                        || metric.arguments().containsValue("haversine"));
    boolean hasLatitudeFirst =
        GeographicColumns.among(names)
            .map(new GeographicColumns(0, 1)::equals)
            .orElse(isGlobe && !GeographicColumns.hasLongitudeFirst(names));
    return hasLatitudeFirst && chosenColumns.isEmpty() && (names.size() == 2 || names.size() == 3)
        ? table.at(IntStream.of(1, 0, 2).limit(names.size()).toArray())
        : table;
  }

  /** Returns the most central row of each cluster, which is drawn boldly if it is a curve. */
  public static int[] centralRows(Model model) {
    return model.clusterSummaries().stream()
        .flatMap(cluster -> cluster.centralRows().stream().limit(1))
        .mapToInt(row -> row)
        .sorted()
        .toArray();
  }

  private Table table(Points points, int[] rows) {
    return new Table(
        rows.length,
        ColumnNames.orNumbered(points.columnNames(), points.columnCount()),
        (vertex, column) -> points.get(rows[vertex], column),
        vertex -> model.data().weight(rows[vertex]));
  }

  private static Marks marks(
      int[] rows, int[] starts, Table table, Table measured, boolean principal, Marks.Form form) {
    List<Column> columns = new ArrayList<>();
    int dimension = table.names().size();
    if (principal || dimension > 3) {
      columns.addAll(PrincipalComponents.of(measured, 3));
      dimension = 2;
    }
    columns.addAll(table.columns(Math.max(3, MAX_CELLS / table.vertexCount())));
    return new Marks(rows, starts, columns, dimension, form);
  }

  /** Draws each row of a table as the graph of a function of its columns. */
  public Marks graphs() {
    Points points = (Points) model.data();
    int length = Math.min(points.columnCount(), MAX_VERTICES_PER_LINE);
    int[] rows = Thinning.rows(model.tree(), maxVertices / length, centralRows(model));
    Table whole = table(points, rows);
    Table table = whole.select(chosenColumns);
    double[] grid =
        GridRows.statedTimes(model)
            .map(
                times ->
                    Arrays.stream(whole.indicesOf(chosenColumns))
                        .mapToDouble(column -> times[column])
                        .toArray())
            .orElseGet(() -> GridRows.grid(table.names()));
    int[] order = ColumnTimes.order(grid);
    int count = Math.min(length, grid.length);
    double[] places = new double[rows.length * count];
    double[] values = new double[places.length];
    for (int vertex = 0; vertex < places.length; vertex++) {
      int column = order[Thinning.spread(vertex % count, count, grid.length)];
      places[vertex] = grid[column];
      values[vertex] = table.cells().get(vertex / count, column);
    }
    int[] starts = IntStream.rangeClosed(0, rows.length).map(mark -> mark * count).toArray();
    List<Column> columns = List.of(Column.of("Column", places), Column.of("Value", values));
    return new Marks(rows, starts, columns, 2, Marks.Form.GRAPH);
  }

  private Marks paths(Curves curves, boolean principal) {
    double meanLength =
        IntStream.range(0, curves.rowCount())
            .map(row -> drawnLength(curves.get(row)))
            .average()
            .orElseThrow();
    int[] rows = Thinning.rows(model.tree(), (int) (maxVertices / meanLength), centralRows(model));
    int[] starts = new int[rows.length + 1];
    for (int mark = 0; mark < rows.length; mark++) {
      starts[mark + 1] = starts[mark] + drawnLength(curves.get(rows[mark]));
    }
    Curve[] owners = new Curve[starts[rows.length]];
    int[] vertices = new int[owners.length];
    double[] weights = new double[owners.length];
    double[] times = new double[owners.length];
    boolean isTimed = Arrays.stream(rows).allMatch(row -> curves.get(row).times().isPresent());
    for (int mark = 0; mark < rows.length; mark++) {
      Curve curve = curves.get(rows[mark]);
      double[] curveTimes = curve.times().orElse(new double[0]);
      for (int at = starts[mark]; at < starts[mark + 1]; at++) {
        owners[at] = curve;
        weights[at] = curves.weight(rows[mark]);
        vertices[at] = Thinning.spread(at - starts[mark], drawnLength(curve), curve.vertexCount());
        times[at] = isTimed ? curveTimes[vertices[at]] : vertices[at];
      }
    }
    Table table =
        new Table(
                owners.length,
                ColumnNames.orNumbered(curves.columnNames(), curves.dimension()),
                (at, column) -> owners[at].get(vertices[at], column),
                at -> weights[at])
            .select(chosenColumns);
    if (table.names().size() == 1) {
      Column time = Column.of(isTimed ? "Time" : "Vertex", times);
      return new Marks(rows, starts, List.of(time, table.column(0)), 2, Marks.Form.GRAPH);
    }
    return marks(rows, starts, mapOrder(table), table, principal, Marks.Form.PATH);
  }

  private static int drawnLength(Curve curve) {
    return Math.min(curve.vertexCount(), MAX_VERTICES_PER_LINE);
  }
}
