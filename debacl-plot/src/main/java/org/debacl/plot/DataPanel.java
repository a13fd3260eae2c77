package org.debacl.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Scale;
import org.debacl.plot.axis.LevelAxis;
import org.debacl.plot.axis.Range;
import org.debacl.plot.axis.RoundNumbers;
import org.debacl.plot.layout.TreeLayout;
import org.debacl.plot.marks.Column;
import org.debacl.plot.marks.Marks;
import org.debacl.plot.marks.Sketch;
import org.debacl.plot.paint.Axis;
import org.debacl.plot.paint.Box;
import org.debacl.plot.paint.ColorBar;
import org.debacl.plot.paint.Frame;
import org.debacl.plot.paint.Pen;

/** The rows of a figure, as dots or lines in a plane or a box. */
final class DataPanel implements FigurePainter.Panel {
  private static final int MAX_DOTS = 50_000;
  private static final int MAX_VERTICES = 300_000;
  private static final double PADDING = 1.08;

  private final Model model;
  private final Colors colors;
  private final FigureOptions options;
  private final LevelAxis levels;
  private final Marks marks;
  private final boolean byDensity;

  DataPanel(Model model, Colors colors, FigureOptions options) {
    this.model = model;
    this.colors = colors;
    this.options = options;
    this.levels = new LevelAxis(model.tree(), options.logarithmic);
    Marks thinned = marks(model, options, MAX_DOTS);
    // A histogram counts every row.
    this.marks = thinned.dimension() == 1 ? marks(model, options, Integer.MAX_VALUE) : thinned;
    this.byDensity = options.coloring == Coloring.DENSITY;
  }

  private static Marks marks(Model model, FigureOptions options, int maxDots) {
    Sketch sketch = new Sketch(model, options.columns, maxDots, MAX_VERTICES);
    boolean asGraphs =
        options.view == DataView.AUTO
            ? sketch.suggestsGraphs()
            : options.view == DataView.CURVES && model.data() instanceof Points;
    return asGraphs ? sketch.graphs() : sketch.inSpace(options.view == DataView.PCA);
  }

  boolean hasBackground() {
    return Arrays.stream(marks.rows()).anyMatch(row -> colors.groupOfRow(row) == Colors.NONE);
  }

  @Override
  public String title() {
    return options.dataTitle;
  }

  @Override
  public Optional<String> note() {
    int rows = model.data().rowCount();
    return marks.rows().length == rows
        ? Optional.empty()
        : Optional.of(
            RoundNumbers.count(marks.rows().length)
                + " of "
                + RoundNumbers.count(rows)
                + " rows are drawn.");
  }

  @Override
  public void paint(Pen pen, Rectangle2D bounds) {
    Rectangle2D rest = byDensity ? ColorBar.paint(pen, bounds, shadeAxis()) : bounds;
    int[] keys = Arrays.stream(marks.rows()).map(this::colorKey).toArray();
    switch (marks.dimension()) {
      case 1 ->
          new Histogram(model, marks.columns().get(0), levels).paint(pen, rest, keys, this::color);
      case 2 -> paintPlane(pen, rest, keys);
      default -> paintBox(pen, rest, keys);
    }
  }

  /** Shades follow mass, so that a few extreme levels cannot take up the whole color scale. */
  private Axis shadeAxis() {
    TreeLayout layout = TreeLayout.builder(model.tree()).maxBranches(1).build();
    return new Axis(levels.title(), count -> layout.secondTicks(Scale.ALPHA, count), List.of());
  }

  /** A row's shade or place in the palette; higher keys are drawn on top. */
  private int colorKey(int row) {
    LevelSetTree tree = model.tree();
    if (byDensity) {
      return ColorBar.shade(tree.massAt(tree.height(row)));
    }
    int group = colors.groupOfRow(row);
    return group == Colors.NONE ? group : group % colors.paletteSize();
  }

  private Color color(int key) {
    return byDensity ? ColorBar.color(key) : colors.color(key);
  }

  private void paintPlane(Pen pen, Rectangle2D bounds, int[] keys) {
    Column across = marks.columns().get(0);
    Column up = marks.columns().get(1);
    Range xRange = across.range().stretched(marks.form() == Marks.Form.GRAPH ? 1.01 : PADDING);
    Range yRange = up.range().stretched(PADDING);
    Frame frame = frame(pen, bounds, xRange, yRange);
    // Wider ranges can change the labels' widths and so the area, which a second pass settles.
    for (int pass = 0; pass < 2 && marks.keepsShape(); pass++) {
      Rectangle2D area = frame.area();
      double excess = xRange.length() / yRange.length() * area.getHeight() / area.getWidth();
      xRange = xRange.stretched(Math.max(1, 1 / excess));
      yRange = yRange.stretched(Math.max(1, excess));
      frame = frame(pen, bounds, xRange, yRange);
    }
    frame.paintGrid();
    double[] x = Arrays.stream(across.values()).map(xRange::position).map(frame::x).toArray();
    double[] y = Arrays.stream(up.values()).map(yRange::position).map(frame::y).toArray();
    new MarkPainter(marks.starts(), x, y, keys, this::color).paint(pen, bounds, mark -> 0);
    frame.paintAxes();
  }

  private Frame frame(Pen pen, Rectangle2D bounds, Range x, Range y) {
    List<Column> columns = marks.columns();
    return new Frame(
        pen,
        bounds,
        Axis.linear(columns.get(1).name(), y),
        null,
        Axis.linear(columns.get(0).name(), x));
  }

  private void paintBox(Pen pen, Rectangle2D bounds, int[] keys) {
    List<Column> columns = marks.shown();
    List<Range> ranges = columns.stream().map(c -> c.range().stretched(PADDING)).toList();
    double longest = ranges.stream().mapToDouble(Range::length).max().orElseThrow();
    double[] sides =
        ranges.stream().mapToDouble(r -> marks.keepsShape() ? r.length() / longest : 1).toArray();
    List<Axis> axes =
        IntStream.range(0, 3)
            .mapToObj(axis -> Axis.linear(columns.get(axis).name(), ranges.get(axis)))
            .toList();
    Box box = new Box(pen, bounds, axes, sides, options.azimuth, options.elevation);
    box.paint();
    double[] x = new double[columns.get(0).values().length];
    double[] y = new double[x.length];
    double[] nearness = new double[x.length];
    double[] point = new double[3];
    for (int vertex = 0; vertex < x.length; vertex++) {
      for (int axis = 0; axis < 3; axis++) {
        point[axis] = ranges.get(axis).position(columns.get(axis).values()[vertex]);
      }
      x[vertex] = box.x(point);
      y[vertex] = box.y(point);
      nearness[vertex] = box.nearness(point);
    }
    int[] starts = marks.starts();
    // Shades ignore depth, so that sparse data never hides dense.
    IntToDoubleFunction near =
        mark ->
            byDensity
                ? 0
                : Arrays.stream(nearness, starts[mark], starts[mark + 1]).average().orElseThrow();
    new MarkPainter(starts, x, y, keys, this::color).paint(pen, bounds, near);
  }
}
