package org.debacl.plot.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.debacl.api.model.Model;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.plot.axis.LevelAxis;
import org.debacl.plot.marks.Column;
import org.debacl.plot.marks.Marks;
import org.debacl.plot.marks.Sketch;

/** Writes the ways in which the page can draw the rows, the best first. */
final class ViewBlocks {
  private static final int MAX_DOTS = 50_000;
  private static final int MAX_VERTICES = 80_000;

  private ViewBlocks() {}

  static List<Map<String, Object>> write(Blocks blocks, Model model) throws IOException {
    List<Map<String, Object>> views = new ArrayList<>();
    if (Sketch.canDraw(model.data())) {
      Sketch sketch = new Sketch(model, List.of(), MAX_DOTS, MAX_VERTICES);
      if (sketch.suggestsGraphs()) {
        views.add(write(blocks, "graphs", sketch.graphs()));
      }
      views.add(write(blocks, "space", withLevels(sketch.inSpace(false), model.tree())));
    }
    return views;
  }

  /** Lets dots be placed by their level too, which is how a single column is shown. */
  private static Marks withLevels(Marks marks, LevelSetTree tree) {
    if (marks.form() != Marks.Form.DOT) {
      return marks;
    }
    LevelAxis axis = new LevelAxis(tree, null);
    double[] levels =
        Arrays.stream(marks.rows())
            .mapToDouble(row -> axis.plotted(tree.levelMap().levelAt(tree.height(row))))
            .toArray();
    List<Column> columns = new ArrayList<>(marks.columns());
    columns.add(Column.of(axis.plottedTitle(), levels));
    return new Marks(
        marks.rows(), marks.starts(), columns, Math.max(2, marks.dimension()), marks.form());
  }

  private static Map<String, Object> write(Blocks blocks, String name, Marks marks)
      throws IOException {
    blocks.ints(name + "-rows", marks.rows());
    blocks.ints(name + "-starts", marks.starts());
    List<Object> columns = new ArrayList<>();
    for (Column column : marks.columns()) {
      float[] positions = new float[column.values().length];
      for (int vertex = 0; vertex < positions.length; vertex++) {
        positions[vertex] = (float) column.range().position(column.values()[vertex]);
      }
      blocks.floats(name + "-" + columns.size(), positions);
      columns.add(
          Map.of(
              "name", column.name(), "low", column.range().low(), "high", column.range().high()));
    }
    return Map.of(
        "name",
        name,
        "columns",
        columns,
        "dimension",
        marks.dimension(),
        "maxAspect",
        marks.form() == Marks.Form.GRAPH ? 0 : Marks.MAX_ASPECT);
  }
}
