package org.debacl.plot.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The series of a plot: an XChart chart that fills an area, and takes page coordinates. */
public final class Layer {
  /** XChart counts in whole pixels, so it draws this much larger and is scaled down. */
  private static final int ZOOM = 10;

  private static final Color CLEAR = new Color(0, true);

  private final Rectangle2D area;
  private final XYChart chart;
  private int seriesCount;

  /** Starts an empty layer that is clipped to an area. */
  public Layer(Rectangle2D area) {
    this.area = area;
    chart = new XYChart((int) (ZOOM * area.getWidth()), (int) (ZOOM * area.getHeight()));
    XYStyler styler = chart.getStyler();
    styler.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR).setChartPadding(0);
    styler.setLegendVisible(false).setChartTitleVisible(false).setPlotBorderVisible(false);
    styler.setPlotContentSize(1);
    styler.setAxisTicksVisible(false).setAxisTitlesVisible(false).setPlotGridLinesVisible(false);
    styler.setPlotMargin(0);
    styler.setXAxisMin(area.getMinX()).setXAxisMax(area.getMaxX());
    styler.setYAxisMin(-area.getMaxY()).setYAxisMax(-area.getMinY());
  }

  private XYSeries add(double[] x, double[] y, XYSeriesRenderStyle style) {
    double[] rising = Arrays.stream(y).map(down -> -down).toArray();
    XYSeries series = chart.addSeries(Integer.toString(seriesCount++), x, rising);
    series.setXYSeriesRenderStyle(style).setMarker(SeriesMarkers.NONE);
    return series;
  }

  /** Adds a line through points. It stops at its ends, so a thick branch shows its true levels. */
  public void line(double[] x, double[] y, double width, Color color) {
    add(x, y, XYSeriesRenderStyle.Line)
        .setLineStyle(
            new BasicStroke((float) (ZOOM * width), BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER))
        .setLineColor(color);
  }

  /** Adds a filled rectangle. */
  public void bar(double left, double right, double bottom, double top, Color color) {
    double[] x = {left, left, right, right};
    double[] y = {bottom, top, top, bottom};
    add(x, y, XYSeriesRenderStyle.PolygonArea).setLineColor(CLEAR).setFillColor(color);
  }

  /** Adds dots, later ones on top. All dots of a layer have the diameter that was given last. */
  public void dots(double[] x, double[] y, Color[] colors, double diameter) {
    chart.getStyler().setMarkerSize((int) Math.round(ZOOM * diameter));
    int start = 0;
    for (int end = 1; end <= x.length; end++) {
      if (end == x.length || !colors[end].equals(colors[start])) {
        add(
                Arrays.copyOfRange(x, start, end),
                Arrays.copyOfRange(y, start, end),
                XYSeriesRenderStyle.Scatter)
            .setMarker(SeriesMarkers.CIRCLE)
            .setMarkerColor(colors[start]);
        start = end;
      }
    }
  }

  /** Paints what was added. */
  public void paint(Pen pen) {
    if (seriesCount > 0) {
      Graphics2D zoomed = (Graphics2D) pen.graphics().create();
      zoomed.translate(area.getX(), area.getY());
      zoomed.scale(area.getWidth() / chart.getWidth(), area.getHeight() / chart.getHeight());
      chart.paint(zoomed, chart.getWidth(), chart.getHeight());
      zoomed.dispose();
    }
  }
}
