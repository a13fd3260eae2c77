package org.debacl.plot;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.api.tree.Level;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.plot.axis.LevelAxis;
import org.debacl.plot.axis.Range;
import org.debacl.plot.chart.ChartAxis;
import org.debacl.plot.chart.Charts;
import org.debacl.plot.chart.SeriesPoints;
import org.debacl.plot.marks.Column;
import org.debacl.plot.marks.Marks;
import org.debacl.plot.paint.Canvas;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.lines.SeriesLines;

/** One column as bars stacked by color, under the estimate if the model has no other column. */
final class Histogram {
  private static final int MAX_BINS = 80;
  private static final int LINE_STEPS = 1500;

  /** How far the estimate may rise above the bars before it needs an axis of its own. */
  private static final double MAX_OVERSHOOT = 4;

  private final Model model;
  private final Column column;
  private final double[] weights;
  private final LevelAxis levels;
  private final RowStyles styles;
  private final Range binned;
  private final int binCount;

  Histogram(Model model, Marks marks, LevelAxis levels, RowStyles styles) {
    this.model = model;
    this.column = marks.columns().get(0);
    this.weights = IntStream.of(marks.rows()).mapToDouble(model.data()::weight).toArray();
    this.levels = levels;
    this.styles = styles;
    double[] values = column.values();
    int wanted =
        (int)
            Math.min(
                MAX_BINS,
                Math.max(5, 1.5 * Math.sqrt(Math.max(values.length, model.tree().totalWeight()))));
    Range range = column.range();
    if (range.length() >= 1
        && range.length() < 1e9
        && Arrays.stream(values).allMatch(value -> value == Math.rint(value))) {
      // Bins of whole numbers must hold equally many of them, or the bars form a comb.
      double width = Math.ceil((range.length() + 1) / wanted);
      binCount = (int) Math.ceil((range.length() + 1) / width);
      binned = Range.between(range.low() - 0.5, range.low() - 0.5 + width * binCount);
    } else {
      binCount = wanted;
      binned = range;
    }
  }

  /** Adds the axes and the series to an empty chart. */
  void addTo(XYChart chart) {
    Map<Integer, double[]> countsBySeries = new TreeMap<>();
    double[] totals = new double[binCount];
    double[] values = column.values();
    for (int row = 0; row < values.length; row++) {
      int bin = (int) Math.min(binCount - 1, binned.position(values[row]) * binCount);
      countsBySeries.computeIfAbsent(styles.seriesOf(row), number -> new double[binCount])[bin] +=
          weights[row];
      totals[bin] += weights[row];
    }
    double tallest = Arrays.stream(totals).max().orElseThrow();
    double densityPerRow = binCount / binned.length() / model.tree().totalWeight();
    Level[] estimate = estimate();
    double peak = Arrays.stream(estimate).mapToDouble(Level::doubleValue).max().orElse(0);
    double overshoot = peak / (tallest * densityPerRow);
    boolean sharesAxis =
        isDensity() && overshoot <= MAX_OVERSHOOT && overshoot >= 1 / MAX_OVERSHOOT;
    double perRow = sharesAxis ? densityPerRow : 1;
    Range heights = new Range(0, 1.05 * Math.max(tallest * perRow, sharesAxis ? peak : 0));
    ChartAxis x = ChartAxis.of(column.name(), binned, 1.04);
    ChartAxis y = ChartAxis.of(sharesAxis ? levels.title() : "Rows", heights, 1);
    Charts.setAxes(chart, x, y);
    countsBySeries.forEach(
        (number, counts) ->
            bars(counts, totals, perRow, new SeriesPoints(x, y))
                .addTo(chart, styles.name(number), XYSeriesRenderStyle.PolygonArea)
                .setLineStyle(SeriesLines.NONE)
                .setLineColor(styles.color(number))
                .setFillColor(styles.color(number)));
    if (sharesAxis) {
      addEstimate(
          chart,
          new SeriesPoints(x, y),
          Arrays.stream(estimate).mapToDouble(Level::doubleValue).toArray());
    } else if (estimate.length > 0) {
      double[] plotted = Arrays.stream(estimate).mapToDouble(levels::plotted).toArray();
      ChartAxis right = ChartAxis.of(levels.plottedTitle(), Range.of(plotted), PlaneChart.PADDING);
      Charts.setRightAxis(chart, right);
      addEstimate(chart, new SeriesPoints(x, right), plotted).setYAxisGroup(Charts.RIGHT_AXIS);
    }
  }

  /**
   * Adds one series' bars, and takes its rows from those that remain. Each bar reaches the floor
   * and is partly covered by the next series, so that no seam shows.
   */
  private SeriesPoints bars(double[] counts, double[] remaining, double perRow, SeriesPoints bars) {
    for (int bin = 0; bin < binCount; bin++) {
      if (counts[bin] > 0) {
        double left = binned.valueAt((bin + 0.04) / binCount);
        double right = binned.valueAt((bin + 0.96) / binCount);
        double top = remaining[bin] * perRow;
        bars.add(left, 0).add(left, top).add(right, top).add(right, 0).addGap();
        remaining[bin] -= counts[bin];
      }
    }
    return bars;
  }

  /** The level of each row, if it is a function of this column. */
  private Level[] estimate() {
    LevelSetTree tree = model.tree();
    boolean isOnlyColumn =
        model.data() instanceof Points points
            && points.columnCount() == 1
            && Arrays.equals(points.column(0), column.values());
    return IntStream.range(0, isOnlyColumn ? column.values().length : 0)
        .mapToObj(row -> tree.levelMap().levelAt(tree.height(row)))
        .toArray(Level[]::new);
  }

  /** Whether levels are densities in the column's own unit. */
  private boolean isDensity() {
    LevelMap.Form form = model.tree().levelMap().form();
    return form != LevelMap.Form.GENERAL
        && form != LevelMap.Form.RADIUS
        && model.transformedData() instanceof Points transformed
        && Arrays.equals(transformed.column(0), column.values());
  }

  /** Joins the rows' levels from left to right, averaging those that the page cannot tell apart. */
  private XYSeries addEstimate(XYChart chart, SeriesPoints line, double[] y) {
    double[] xMeans = new double[LINE_STEPS + 1];
    double[] yMeans = new double[xMeans.length];
    int[] counts = new int[xMeans.length];
    for (int row = 0; row < y.length; row++) {
      int step = (int) (binned.position(column.values()[row]) * LINE_STEPS);
      counts[step]++;
      xMeans[step] += (column.values()[row] - xMeans[step]) / counts[step];
      yMeans[step] += (y[row] - yMeans[step]) / counts[step];
    }
    for (int step = 0; step < counts.length; step++) {
      if (counts[step] > 0) {
        line.add(xMeans[step], yMeans[step]);
      }
    }
    XYSeries series = line.addTo(chart, "Estimate", XYSeriesRenderStyle.Line);
    series.setLineStyle(Charts.stroke(0.1 * Charts.em(chart))).setLineColor(Canvas.DARK);
    return series;
  }
}
