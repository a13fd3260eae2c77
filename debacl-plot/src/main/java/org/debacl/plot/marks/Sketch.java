package org.debacl.plot.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.internal.ColumnNames;
import org.debacl.api.internal.ColumnTimes;
import org.debacl.api.model.Model;

/**
 * Turns the rows of a model into marks.
 *
 * @param chosenColumns the columns to use, or none for all
 * @param maxDots the most points to draw
 * @param maxVertices about the most vertices of lines to draw
 */
public record Sketch(Model model, List<String> chosenColumns, int maxDots, int maxVertices) {
  private static final int MAX_VERTICES_PER_LINE = 400;

  /** Bounds the coordinates that are copied from a wide table. */
  private static final int MAX_CELLS = 2_000_000;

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
    Table table = table((Points) model.data(), rows).select(chosenColumns);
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

  private static Table table(Points points, int[] rows) {
    return new Table(
        rows.length,
        ColumnNames.orNumbered(points.columnNames(), points.columnCount()),
        (vertex, column) -> points.get(rows[vertex], column));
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
    int[] rows = Thinning.rows(model.tree(), maxVertices / length);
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
    int[] rows = Thinning.rows(model.tree(), (int) (maxVertices / meanLength));
    int[] starts = new int[rows.length + 1];
    for (int mark = 0; mark < rows.length; mark++) {
      starts[mark + 1] = starts[mark] + drawnLength(curves.get(rows[mark]));
    }
    Curve[] owners = new Curve[starts[rows.length]];
    int[] vertices = new int[owners.length];
    double[] times = new double[owners.length];
    boolean isTimed = Arrays.stream(rows).allMatch(row -> curves.get(row).times().isPresent());
    for (int mark = 0; mark < rows.length; mark++) {
      Curve curve = curves.get(rows[mark]);
      double[] curveTimes = curve.times().orElse(new double[0]);
      for (int at = starts[mark]; at < starts[mark + 1]; at++) {
        owners[at] = curve;
        vertices[at] = Thinning.spread(at - starts[mark], drawnLength(curve), curve.vertexCount());
        times[at] = isTimed ? curveTimes[vertices[at]] : vertices[at];
      }
    }
    Table table =
        new Table(
                owners.length,
                ColumnNames.orNumbered(curves.columnNames(), curves.dimension()),
                (at, column) -> owners[at].get(vertices[at], column))
            .select(chosenColumns);
    if (table.names().size() == 1) {
      Column time = Column.of(isTimed ? "Time" : "Vertex", times);
      return new Marks(rows, starts, List.of(time, table.column(0)), 2, Marks.Form.GRAPH);
    }
    return marks(rows, starts, table, table, principal, Marks.Form.PATH);
  }

  private static int drawnLength(Curve curve) {
    return Math.min(curve.vertexCount(), MAX_VERTICES_PER_LINE);
  }
}
