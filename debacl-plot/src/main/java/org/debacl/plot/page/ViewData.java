package org.debacl.plot.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debacl.api.model.Model;
import org.debacl.api.model.Variable;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.plot.axis.LevelAxis;
import org.debacl.plot.axis.Range;
import org.debacl.plot.marks.AxisValues;
import org.debacl.plot.marks.Column;
import org.debacl.plot.marks.Marks;
import org.debacl.plot.marks.Sketch;
import org.debacl.plot.marks.Thinning;

/** Writes the ways in which the page can draw the rows, the best first. */
final class ViewData {
  private static final int MAX_DOTS = 50_000;
  private static final int MAX_VERTICES = 80_000;

  private static final int MAX_OTHER_COLUMNS = 20;

  private final EmbeddedData data;
  private final Model model;
  private final List<Variable> others;
  private final BitSet drawn = new BitSet();

  ViewData(EmbeddedData data, Model model, List<Variable> others) {
    this.data = data;
    this.model = model;
    this.others = others;
  }

  /** Returns as many rows as can be drawn as dots, with all that the views draw, rising. */
  int[] drawnRows() {
    IntStream.of(Thinning.rows(model.tree(), MAX_DOTS)).forEach(drawn::set);
    return drawn.stream().toArray();
  }

  List<Metadata.View> write() throws IOException {
    List<Metadata.View> views = new ArrayList<>();
    if (Sketch.canDraw(model.data())) {
      Sketch sketch = new Sketch(model, List.of(), MAX_DOTS, MAX_VERTICES);
      if (sketch.suggestsGraphs()) {
        views.add(write("graphs", sketch.graphs()));
      }
      views.add(write("space", withLevels(sketch.inSpace(false), model.tree())));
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

  private Metadata.View write(String name, Marks marks) throws IOException {
    IntStream.of(marks.rows()).forEach(drawn::set);
    data.ints(name + "-rows", marks.rows());
    data.ints(name + "-starts", marks.starts());
    List<Metadata.Column> columns = new ArrayList<>();
    for (Column column : marks.columns()) {
      columns.add(write(name + "-" + columns.size(), column, List.of()));
    }
    List<Variable> axes =
        others.stream()
            .filter(other -> marks.form() == Marks.Form.DOT && other.type() != Variable.Type.NAMES)
            .limit(MAX_OTHER_COLUMNS)
            .toList();
    for (Variable other : axes) {
      AxisValues axis = new AxisValues(other);
      double[] values = IntStream.of(marks.rows()).mapToDouble(axis::of).toArray();
      double[] present = DoubleStream.of(values).filter(Double::isFinite).toArray();
      if (present.length > 0) {
        columns.add(
            write(
                name + "-" + columns.size(),
                new Column(other.name(), values, Range.of(present)),
                axis.labels()));
      }
    }
    return new Metadata.View(
        name, columns, marks.dimension(), marks.form() == Marks.Form.GRAPH ? 0 : Marks.MAX_ASPECT);
  }

  private Metadata.Column write(String block, Column column, List<String> labels)
      throws IOException {
    float[] positions = new float[column.values().length];
    for (int vertex = 0; vertex < positions.length; vertex++) {
      positions[vertex] = (float) column.range().position(column.values()[vertex]);
    }
    data.floats(block, positions);
    return new Metadata.Column(column.name(), column.range().low(), column.range().high(), labels);
  }
}
