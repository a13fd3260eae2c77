package org.debacl.plot;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.api.tree.Scale;
import org.debacl.plot.axis.LevelAxis;
import org.debacl.plot.axis.RoundNumbers;
import org.debacl.plot.chart.ChartGraphics;
import org.debacl.plot.chart.Charts;
import org.debacl.plot.layout.TreeLayout;
import org.debacl.plot.marks.Marks;
import org.debacl.plot.marks.Sketch;
import org.debacl.plot.paint.Axis;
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
  private final RowStyles styles;

  DataPanel(Model model, GroupColors colors, FigureOptions options) {
    this.model = model;
    this.options = options;
    this.levels = new LevelAxis(model.tree(), options.logarithmic);
    Marks thinned = marks(model, options, MAX_DOTS);
    // A histogram counts every row.
    this.marks = thinned.dimension() == 1 ? marks(model, options, Integer.MAX_VALUE) : thinned;
    this.styles = new RowStyles(marks, model.tree(), colors, options.coloring == Coloring.DENSITY);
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
    return styles.hasBackground();
  }

  @Override
  public String title() {
    return options.dataTitle;
  }

  @Override
  public double weight() {
    // The color bar needs room too.
    return options.coloring == Coloring.DENSITY ? 1.35 : 1.1;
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
        options.coloring == Coloring.DENSITY ? ColorBar.paint(canvas, bounds, shadeAxis()) : bounds;
    if (marks.dimension() == 3) {
      new Plot3d(marks, styles, options).paint(canvas, rest);
    } else {
      XYChart chart = ChartGraphics.createChart(canvas, rest);
      addTo(chart, marks.keepsShape());
      ChartGraphics.paint(chart, canvas, rest);
    }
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
        .setLegendVisible(options.legend && styles.seriesAreGroups());
    chart.setTitle(Charts.literal(Fonts.shortened(titleFont, title(), width)));
    addTo(chart, false);
    return chart;
  }

  private void addTo(XYChart chart, boolean toOneScale) {
    if (marks.dimension() == 1) {
      new Histogram(model, marks.columns().get(0), levels, styles).addTo(chart);
    } else {
      new PlaneChart(marks, styles).addTo(chart, toOneScale);
    }
  }

  /** Shades follow mass, so that a few extreme levels cannot take up the whole color scale. */
  private Axis shadeAxis() {
    TreeLayout layout = TreeLayout.builder(model.tree()).maxBranches(1).build();
    return new Axis(levels.title(), count -> layout.secondTicks(Scale.ALPHA, count), List.of());
  }
}
