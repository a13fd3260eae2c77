package org.debacl.plot.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import org.debacl.plot.paint.Canvas;
import org.debacl.plot.paint.Fonts;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.Styler.YAxisPosition;
import org.knowm.xchart.style.XYStyler;

/** Creates XChart charts in the look of a figure, and sets their axes. */
public final class Charts {
  /** The y-axis group of the axis at the right. */
  public static final int RIGHT_AXIS = 1;

  private static final int TICK_DIGITS = 12;

  private Charts() {}

  /** Returns an empty chart whose margins and lines follow the size of the font. */
  public static XYChart create(Font font, int width, int height) {
    float em = font.getSize2D();
    XYChart chart = new XYChart(width, height);
    XYStyler styler = chart.getStyler();
    styler.setChartBackgroundColor(Color.WHITE).setChartFontColor(Canvas.DARK);
    styler.setChartPadding(Math.round(0.7f * em)).setChartTitleFont(font.deriveFont(Font.BOLD, em));
    styler.setLegendFont(font).setLegendBorderColor(Color.WHITE);
    styler.setLegendPadding(Math.round(0.5f * em)).setLegendSeriesLineLength(Math.round(em));
    // XChart leaves out the label of a tick at the very end of an axis.
    styler.setPlotContentSize(0.998).setPlotBorderVisible(false);
    styler.setPlotMargin(0).setPlotTicksMarksVisible(false);
    styler.setPlotGridLinesColor(Canvas.GRID).setPlotGridLinesStroke(stroke(em / 22));
    styler.setAxisTitleFont(font).setAxisTitlePadding(Math.round(0.7f * em));
    styler.setAxisTickLabelsFont(font).setAxisTickLabelsColor(Canvas.DARK);
    styler.setAxisTickMarksColor(Canvas.DARK).setAxisTickMarksStroke(stroke(em / 16));
    styler.setAxisTickMarkLength(Math.round(0.35f * em)).setAxisTickPadding(Math.round(0.35f * em));
    styler.setXAxisTickMarkSpacingHint(Math.round(5 * em));
    styler.setYAxisTickMarkSpacingHint(Math.round(4 * em));
    styler.setYAxisLabelAlignment(TextAlignment.Right);
    // XChart's own format stops at four decimals.
    styler.setXAxisTickLabelsFormattingFunction(number -> ChartAxis.label(number, TICK_DIGITS));
    styler.setYAxisTickLabelsFormattingFunction(number -> ChartAxis.label(number, TICK_DIGITS));
    return chart;
  }

  /** Returns a solid line. */
  public static BasicStroke stroke(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  }

  /** Returns the size of a chart's font, the unit of all its spacing. */
  public static double em(XYChart chart) {
    return chart.getStyler().getAxisTickLabelsFont().getSize2D();
  }

  /** Sets the ranges and titles of the bottom and the left axis. */
  public static void setAxes(XYChart chart, ChartAxis x, ChartAxis y) {
    XYStyler styler = chart.getStyler();
    styler.setAxisTitleFont(Fonts.withFallback(styler.getAxisTitleFont(), x.name() + y.name()));
    styler.setXAxisMin(x.range().low()).setXAxisMax(x.range().high());
    styler.setYAxisMin(y.range().low()).setYAxisMax(y.range().high());
    chart.setXAxisTitle(title(chart, x, chart.getWidth()));
    chart.setYAxisTitle(title(chart, y, chart.getHeight()));
  }

  /** Sets the axes of an empty chart, lengthening one so that both have the same scale. */
  public static void setAxesToOneScale(XYChart chart, ChartAxis x, ChartAxis y) {
    setAxes(chart, x, y);
    ChartAxis across = x;
    ChartAxis up = y;
    // Longer axes can change the labels' widths and so the plot's, which a second pass settles.
    for (int pass = 0; pass < 2; pass++) {
      // XChart knows the place of its plot only once it has painted.
      chart.paint(new BlankGraphics(), chart.getWidth(), chart.getHeight());
      double width =
          chart.getScreenXFromChart(across.range().high())
              - chart.getScreenXFromChart(across.range().low());
      double height =
          chart.getScreenYFromChart(up.range().low())
              - chart.getScreenYFromChart(up.range().high());
      if (width <= 0 || height <= 0) {
        return;
      }
      double excess =
          across.range().length() / up.range().length() * (x.unit() / y.unit()) * height / width;
      across = across.stretched(Math.max(1, 1 / excess));
      up = up.stretched(Math.max(1, excess));
      setAxes(chart, across, up);
    }
  }

  /** Sets the range and title of the axis at the right. */
  public static void setRightAxis(XYChart chart, ChartAxis y) {
    XYStyler styler = chart.getStyler();
    styler.setYAxisGroupPosition(RIGHT_AXIS, YAxisPosition.Right);
    styler.setYAxisMin(RIGHT_AXIS, y.range().low()).setYAxisMax(RIGHT_AXIS, y.range().high());
    chart.setYAxisGroupTitle(RIGHT_AXIS, title(chart, y, chart.getHeight()));
  }

  private static String title(XYChart chart, ChartAxis axis, int side) {
    Font font = chart.getStyler().getAxisTitleFont();
    double room = side - 4 * em(chart) - Fonts.width(font, axis.title(""));
    return literal(axis.title(Fonts.shortened(font, axis.name(), room)));
  }

  /** Keeps XChart from reading text between dollar signs as TeX, as it does given JLaTeXMath. */
  public static String literal(String text) {
    return text.startsWith("$") && text.endsWith("$") ? text + " " : text;
  }
}
