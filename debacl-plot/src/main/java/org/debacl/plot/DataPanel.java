package org.debacl.plot;

import java.awt.Font;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.IntFunction;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.plot.axis.LevelAxis;
import org.debacl.plot.axis.RoundNumbers;
import org.debacl.plot.chart.ChartGraphics;
import org.debacl.plot.chart.Charts;
import org.debacl.plot.marks.Marks;
import org.debacl.plot.marks.Sketch;
import org.debacl.plot.paint.Canvas;
import org.debacl.plot.paint.ColorBar;
import org.debacl.plot.paint.Fonts;
import org.knowm.xchart.XYChart;

/** The rows of a figure, as a histogram, a chart in two coordinates or a plot in three. */
final class DataPanel implements FigurePainter.Panel {
  private static final int MAX_DOTS = 50_000;
  private static final int MAX_VERTICES = 300_000;

  private final Model model;
  private final FigureOptions options;
  private final LevelAxis levels;
  private final Marks marks;
  private final GroupColors groups;
  private final RowColors colors;
  private final RowStyles styles;

  DataPanel(Model model, GroupColors groups, FigureOptions options) {
    this.groups = groups;
    this.colors = RowColors.of(model, groups, options);
    this.model = model;
    this.options = options;
    this.levels = new LevelAxis(model.tree(), options.logarithmic);
    Marks thinned = marks(model, options, MAX_DOTS);
    // A histogram counts every row.
    this.marks = thinned.dimension() == 1 ? marks(model, options, Integer.MAX_VALUE) : thinned;
    this.styles =
        new RowStyles(
            marks,
            colors,
            options.coloredNodes == null && marks.form() != Marks.Form.DOT
                ? Sketch.centralRows(model)
                : new int[0]);
  }

  private static Marks marks(Model model, FigureOptions options, int maxDots) {
    Sketch sketch = new Sketch(model, options.columns, maxDots, MAX_VERTICES, options.variables);
    boolean asGraphs =
        options.view == DataView.AUTO
            ? sketch.suggestsGraphs()
            : options.view == DataView.CURVES && model.data() instanceof Points;
    return (asGraphs ? sketch.graphs() : sketch.inSpace(options.view == DataView.PCA))
        .renamed(options.axisTitles);
  }

  RowColors colors() {
    return colors;
  }

  boolean hasBackground() {
    return styles.hasBackground();
  }

  @Override
  public String title() {
    return options.dataTitle;
  }

  @Override
  public double weight() {
    // The color bar needs room too.
    return styles.areShades() ? 1.35 : 1.1;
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
  public void paint(Canvas canvas, Rectangle2D bounds) {
    Rectangle2D rest =
        colors.bar().map(axis -> ColorBar.paint(canvas, bounds, axis)).orElse(bounds);
    Overlay overlay = new Overlay(marks, styles, model, groups);
    if (marks.dimension() == 3) {
      overlay.paint(canvas, new Plot3d(marks, styles, options).paint(canvas, rest));
      return;
    }
    XYChart chart = ChartGraphics.createChart(canvas, rest);
    Optional<IntFunction<Point2D>> vertices = addTo(chart, marks.keepsShape());
    ChartGraphics.paint(chart, canvas, rest);
    vertices.ifPresent(
        at ->
            overlay.paint(
                canvas, vertex -> ChartGraphics.place(chart, canvas, rest, at.apply(vertex))));
  }

  /** Returns the panel as a chart that stands alone, with its title and legend. */
  XYChart chart(Font font, int width) {
    if (marks.dimension() == 3) {
      throw new InvalidSettingException(
          "XChart has no chart of three coordinates. Choose two with withColumns, or their"
              + " principal components with withView(DataView.PCA).");
    }
    XYChart chart = Charts.create(font, width, options.height);
    Font titleFont = Fonts.withFallback(chart.getStyler().getChartTitleFont(), title());
    chart
        .getStyler()
        .setChartTitleFont(titleFont)
        .setLegendVisible(options.legend && colors.seriesAreGroups());
    chart.setTitle(Charts.literal(Fonts.shortened(titleFont, title(), width)));
    addTo(chart, false);
    return chart;
  }

  /** Returns each vertex in the chart's numbers, unless it is a histogram. */
  private Optional<IntFunction<Point2D>> addTo(XYChart chart, boolean toOneScale) {
    if (marks.dimension() > 1) {
      return Optional.of(new PlaneChart(marks, styles).addTo(chart, toOneScale));
    }
    new Histogram(model, marks, levels, styles).addTo(chart);
    options.axisTitles.stream()
        .skip(1)
        .limit(1)
        .filter(title -> !title.isEmpty())
        .map(Charts::literal)
        .forEach(chart::setYAxisTitle);
    return Optional.empty();
  }
}
