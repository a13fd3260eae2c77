package org.debacl.plot.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.debacl.plot.paint.Canvas;
import org.debacl.plot.paint.Fonts;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.XYStyler;

/**
 * Passes what XChart paints on to a part of a figure, in a form that suits vector files. XChart
 * fills text as outlines, which become text again here, so that SVG stays editable. It also strokes
 * a curve segment by segment, which would make files several times as large; these are joined.
 */
public final class ChartGraphics extends BlankGraphics {
  /** XChart counts in whole pixels, so charts are made with a font this large, and scaled down. */
  private static final float EM = 48;

  private static final AffineTransform UPWARD = AffineTransform.getQuadrantRotateInstance(-1);

  private final Canvas canvas;
  private final AffineTransform toPage;
  private final Graphics2D scaled;
  private final Map<List<Integer>, Text> textByOutline = new HashMap<>();
  private final Path2D line = new Path2D.Double();

  private record Text(String text, boolean isUpward) {}

  private ChartGraphics(Canvas canvas, Rectangle2D bounds) {
    this.canvas = canvas;
    toPage = AffineTransform.getTranslateInstance(bounds.getX(), bounds.getY());
    toPage.scale(canvas.em() / EM, canvas.em() / EM);
    scaled = canvas.createGraphics();
    scaled.transform(toPage);
  }

  /** Returns an empty chart of the size and font that {@link #paint} needs for these bounds. */
  public static XYChart createChart(Canvas canvas, Rectangle2D bounds) {
    double zoom = EM / canvas.em();
    XYChart chart =
        Charts.create(
            canvas.font().deriveFont(EM),
            (int) (zoom * bounds.getWidth()),
            (int) (zoom * bounds.getHeight()));
    chart.getStyler().setLegendVisible(false);
    return chart;
  }

  /** Paints a chart that was created for these bounds. */
  public static void paint(XYChart chart, Canvas canvas, Rectangle2D bounds) {
    ChartGraphics graphics = new ChartGraphics(canvas, bounds);
    graphics.expectTextOf(chart);
    chart.paint(graphics, chart.getWidth(), chart.getHeight());
    graphics.strokeLine();
    graphics.scaled.dispose();
  }

  /**
   * Returns where a point in the numbers of a chart lies on the canvas, once the chart is painted.
   */
  public static Point2D place(XYChart chart, Canvas canvas, Rectangle2D bounds, Point2D point) {
    return new Point2D.Double(
        bounds.getX() + chart.getScreenXFromChart(point.getX()) * canvas.em() / EM,
        bounds.getY() + chart.getScreenYFromChart(point.getY()) * canvas.em() / EM);
  }

  private void expectTextOf(XYChart chart) {
    XYStyler styler = chart.getStyler();
    expect(chart.getXAxisTitle(), styler.getAxisTitleFont(), false);
    expect(chart.getYAxisTitle(), styler.getAxisTitleFont(), true);
    expect(chart.getYAxisGroupTitle(Charts.RIGHT_AXIS), styler.getAxisTitleFont(), true);
    if (styler.isLegendVisible()) {
      chart
          .getSeriesCollection()
          .forEach(series -> expect(series.getLabel(), styler.getLegendFont(), false));
    }
    Function<String, String> noted = label -> expect(label, styler.getAxisTickLabelsFont(), false);
    styler.setXAxisTickLabelsFormattingFunction(
        styler.getXAxisTickLabelsFormattingFunction().andThen(noted));
    styler.setYAxisTickLabelsFormattingFunction(
        styler.getYAxisTickLabelsFormattingFunction().andThen(noted));
  }

  private String expect(String text, Font font, boolean isUpward) {
    if (!text.isEmpty()) {
      Shape outline =
          new TextLayout(text, font, Fonts.UNHINTED).getOutline(isUpward ? UPWARD : null);
      textByOutline.put(coordinates(outline), new Text(text, isUpward));
    }
    return text;
  }

  private static List<Integer> coordinates(Shape outline) {
    List<Integer> coordinates = new ArrayList<>();
    float[] segment = new float[6];
    for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
      path.currentSegment(segment);
      coordinates.add(Math.round(segment[0]));
      coordinates.add(Math.round(segment[1]));
    }
    return coordinates;
  }

  @Override
  public FontRenderContext getFontRenderContext() {
    return Fonts.UNHINTED;
  }

  @Override
  public void fill(Shape shape) {
    strokeLine();
    // XChart moves the origin for text, and for nothing else.
    AffineTransform move = getTransform();
    Text text = move.isIdentity() ? null : textByOutline.get(coordinates(shape));
    if (text != null) {
      Point2D start = toPage.transform(move.transform(new Point2D.Double(), null), null);
      canvas.writeFrom(text.text(), start.getX(), start.getY(), text.isUpward());
    } else {
      scaled.setColor(getColor());
      scaled.fill(move.isIdentity() ? shape : move.createTransformedShape(shape));
    }
  }

  @Override
  public void draw(Shape shape) {
    if (shape instanceof Line2D segment
        && segment.getP1().equals(line.getCurrentPoint())
        && getColor().equals(scaled.getColor())
        && getStroke().equals(scaled.getStroke())) {
      line.lineTo(segment.getX2(), segment.getY2());
    } else {
      strokeLine();
      scaled.setColor(getColor());
      scaled.setStroke(getStroke());
      line.append(shape, false);
    }
  }

  private void strokeLine() {
    if (line.getCurrentPoint() != null) {
      scaled.draw(line);
      line.reset();
    }
  }
}
