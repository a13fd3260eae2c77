package org.debacl.plot;

import java.awt.geom.Point2D;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.debacl.plot.chart.ChartAxis;
import org.debacl.plot.chart.Charts;
import org.debacl.plot.chart.SeriesPoints;
import org.debacl.plot.marks.Column;
import org.debacl.plot.marks.Marks;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Rows in two coordinates, as a scatter plot or as curves. */
record PlaneChart(Marks marks, RowStyles styles) {
  /** How many times as long an axis is as the range of its values. */
  static final double PADDING = 1.08;

  /** Adds the axes and the series to an empty chart, and returns each vertex in its numbers. */
  IntFunction<Point2D> addTo(XYChart chart, boolean toOneScale) {
    Column across = marks.columns().get(0);
    Column up = marks.columns().get(1);
    ChartAxis x =
        ChartAxis.of(
            across.name(), across.range(), marks.form() == Marks.Form.GRAPH ? 1.01 : PADDING);
    ChartAxis y = ChartAxis.of(up.name(), up.range(), PADDING);
    if (toOneScale) {
      Charts.setAxesToOneScale(chart, x, y);
    } else {
      Charts.setAxes(chart, x, y);
    }
    Map<Integer, SeriesPoints> lines = new TreeMap<>();
    Map<Integer, SeriesPoints> dots = new TreeMap<>();
    for (int i = 0; i < marks.rows().length; i++) {
      SeriesPoints points =
          (marks.isDot(i) ? dots : lines)
              .computeIfAbsent(styles.seriesOf(i), number -> new SeriesPoints(x, y));
      for (int vertex = marks.starts()[i]; vertex < marks.starts()[i + 1]; vertex++) {
        points.add(across.values()[vertex], up.values()[vertex]);
      }
      if (!marks.isDot(i)) {
        points.addGap();
      }
    }
    double em = Charts.em(chart);
    lines.forEach(
        (number, points) ->
            points
                .addTo(chart, styles.name(number), XYSeriesRenderStyle.Line)
                .setLineStyle(Charts.stroke(em * styles.lineWidth(number)))
                .setLineColor(styles.lineColor(number)));
    // Among curves, those of a single vertex are dots, and their series needs another name.
    String suffix = lines.isEmpty() ? "" : ", single points";
    dots.forEach(
        (number, points) ->
            points
                .addTo(chart, styles.name(number) + suffix, XYSeriesRenderStyle.Scatter)
                .setMarker(SeriesMarkers.CIRCLE)
                .setMarkerColor(styles.dotColor(number)));
    chart.getStyler().setMarkerSize((int) Math.max(2, Math.round(em * styles.dotDiameter())));
    return vertex ->
        new Point2D.Double(x.number(across.values()[vertex]), y.number(up.values()[vertex]));
  }
}
