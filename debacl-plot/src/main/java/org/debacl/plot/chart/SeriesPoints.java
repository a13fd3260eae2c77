package org.debacl.plot.chart;

import java.util.stream.DoubleStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Gathers the points of one series, which may hold many separate lines or bars. */
public final class SeriesPoints {
  private final ChartAxis xAxis;
  private final ChartAxis yAxis;
  private final DoubleStream.Builder xs = DoubleStream.builder();
  private final DoubleStream.Builder ys = DoubleStream.builder();

  /** Starts a series on these axes. */
  public SeriesPoints(ChartAxis xAxis, ChartAxis yAxis) {
    this.xAxis = xAxis;
    this.yAxis = yAxis;
  }

  /** Adds a point, in the values of the data. */
  public SeriesPoints add(double x, double y) {
    xs.add(xAxis.number(x));
    ys.add(yAxis.number(y));
    return this;
  }

  /** Ends a line or a bar. */
  public void addGap() {
    add(Double.NaN, Double.NaN);
  }

  /** Adds the series to a chart, without markers. This ends the gathering. */
  public XYSeries addTo(XYChart chart, String name, XYSeriesRenderStyle style) {
    // Without a gap, XChart puts its ticks at the points themselves if these are evenly spaced.
    addGap();
    XYSeries series = chart.addSeries(name, xs.build().toArray(), ys.build().toArray());
    series.setXYSeriesRenderStyle(style).setMarker(SeriesMarkers.NONE);
    return series;
  }
}
