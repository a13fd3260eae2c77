package org.debacl.plot.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import org.debacl.plot.paint.Canvas;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * The key to a figure's colors. It is the legend of a chart of its own, because it also serves the
 * tree, and because the dots of a large data set are too fine to show their color.
 */
public final class Legend {
  /** About the width of a legend, in ems. */
  public static final double WIDTH = 9;

  /** About the height of an entry, in ems. */
  public static final double ENTRY_HEIGHT = 1.45;

  /** A longer legend would take more searching than numbers in the picture do. */
  public static final int MOST_ENTRIES = 12;

  /** Labels have no numbers in the picture, so their legend may be longer. */
  public static final int MOST_LABELS = 30;

  private Legend() {}

  /** Paints named colors at the right of an area, and returns the width that they leave. */
  public static double paint(Map<String, Color> entries, Canvas canvas, Rectangle2D area) {
    XYChart chart = ChartGraphics.createChart(canvas, area);
    chart
        .getStyler()
        .setAxisTicksVisible(false)
        .setPlotGridLinesVisible(false)
        .setXAxisMin(0.0)
        .setXAxisMax(1.0)
        .setYAxisMin(0.0)
        .setYAxisMax(1.0);
    chart
        .getStyler()
        .setLegendVisible(true)
        .setChartPadding((int) (0.25 * Charts.em(chart)))
        .setMarkerSize((int) (0.8 * Charts.em(chart)));
    entries.forEach(
        (name, color) ->
            chart
                .addSeries(name, new double[] {Double.NaN})
                .setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter)
                .setMarker(SeriesMarkers.CIRCLE)
                .setMarkerColor(color));
    ChartGraphics.paint(chart, canvas, area);
    return area.getWidth() * chart.getScreenXFromChart(1) / chart.getWidth();
  }
}
