package org.debacl.plot.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.debacl.api.model.Model;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.plot.axis.LevelAxis;
import org.debacl.plot.marks.Column;
import org.debacl.plot.marks.Marks;
import org.debacl.plot.marks.Sketch;

/** Writes the ways in which the page can draw the rows, the best first. */
final class ViewData {
  private static final int MAX_DOTS = 50_000;
  private static final int MAX_VERTICES = 80_000;

  private ViewData() {}

  static List<Metadata.View> write(EmbeddedData data, Model model) throws IOException {
    List<Metadata.View> views = new ArrayList<>();
    if (Sketch.canDraw(model.data())) {
      Sketch sketch = new Sketch(model, List.of(), MAX_DOTS, MAX_VERTICES);
      if (sketch.suggestsGraphs()) {
        views.add(write(data, "graphs", sketch.graphs()));
      }
      views.add(write(data, "space", withLevels(sketch.inSpace(false), model.tree())));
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

  private static Metadata.View write(EmbeddedData data, String name, Marks marks)
      throws IOException {
    data.ints(name + "-rows", marks.rows());
    data.ints(name + "-starts", marks.starts());
    List<Metadata.Column> columns = new ArrayList<>();
    for (Column column : marks.columns()) {
      float[] positions = new float[column.values().length];
      for (int vertex = 0; vertex < positions.length; vertex++) {
        positions[vertex] = (float) column.range().position(column.values()[vertex]);
      }
      data.floats(name + "-" + columns.size(), positions);
      columns.add(new Metadata.Column(column.name(), column.range().low(), column.range().high()));
    }
    return new Metadata.View(
        name, columns, marks.dimension(), marks.form() == Marks.Form.GRAPH ? 0 : Marks.MAX_ASPECT);
  }
}
