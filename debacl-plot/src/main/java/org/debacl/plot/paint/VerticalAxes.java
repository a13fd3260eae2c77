package org.debacl.plot.paint;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.debacl.plot.layout.Tick;
import org.debacl.plot.paint.Canvas.Label;
import org.jspecify.annotations.Nullable;

/**
 * The axes at the sides of a tree. XChart cannot draw them: it spaces ticks evenly, and knows no
 * breaks or values beyond the range of a double.
 */
public final class VerticalAxes {
  private static final double LINE = 0.7;
  private static final double TICK = 0.35;
  private static final double LABEL_OFFSET = 0.6;
  private static final double TITLE_ROOM = 1.9;

  private final Canvas canvas;
  private final Axis left;
  private final @Nullable Axis right;
  private final Rectangle2D area;

  /** Fits a plot and these axes into a panel. */
  public VerticalAxes(Canvas canvas, Rectangle2D panel, Axis left, @Nullable Axis right) {
    this.canvas = canvas;
    this.left = left;
    this.right = right;
    double em = canvas.em();
    double height = Math.max(1, panel.getHeight() - 1.6 * em);
    double leftMargin = margin(left, height);
    double rightMargin = right == null ? 0.8 * em : margin(right, height);
    area =
        new Rectangle2D.Double(
            panel.getX() + leftMargin,
            panel.getY() + 0.9 * em,
            Math.max(1, panel.getWidth() - leftMargin - rightMargin),
            height);
  }

  private double margin(Axis axis, double height) {
    return Axis.widest(canvas, axis.vertical(canvas, height))
        + (LABEL_OFFSET + TITLE_ROOM) * canvas.em();
  }

  /** Returns the rectangle inside the axes. */
  public Rectangle2D area() {
    return area;
  }

  /** Returns where a horizontal position is on the page. */
  public double x(double position) {
    return area.getX() + position * area.getWidth();
  }

  /** Returns where a vertical position is on the page. */
  public double y(double position) {
    return area.getMaxY() - position * area.getHeight();
  }

  /** Paints the grid and the axes. A tick whose label would touch other text is left out. */
  public void paint() {
    for (Tick tick : left.vertical(canvas, area.getHeight())) {
      canvas.line(x(0), y(tick.position()), x(1), y(tick.position()), 0.5, Canvas.GRID);
    }
    paintVertical(canvas, left, x(0), area, -1);
    if (right != null) {
      paintVertical(canvas, right, x(1), area, 1);
    }
  }

  /** Paints an axis as high as the area, labeled on its left (side -1) or its right (side 1). */
  static void paintVertical(Canvas canvas, Axis axis, double x, Rectangle2D area, int side) {
    double em = canvas.em();
    canvas.line(x, area.getMinY() - LINE / 2, x, area.getMaxY() + LINE / 2, LINE, Canvas.DARK);
    List<Tick> ticks = axis.vertical(canvas, area.getHeight());
    for (Tick tick : ticks) {
      double y = area.getMaxY() - tick.position() * area.getHeight();
      if (canvas.write(
          Label.number(tick.label()), x + side * LABEL_OFFSET * em, y, (1 - side) / 2.0)) {
        canvas.line(x, y, x + side * TICK * em, y, LINE, Canvas.DARK);
      }
    }
    for (double position : axis.breaks()) {
      double y = area.getMaxY() - position * area.getHeight();
      canvas.line(x, y - 0.15 * em, x, y + 0.15 * em, 3 * LINE, Color.WHITE);
      for (double edge : new double[] {y - 0.15 * em, y + 0.15 * em}) {
        canvas.line(
            x - 0.3 * em, edge + 0.12 * em, x + 0.3 * em, edge - 0.12 * em, LINE, Canvas.DARK);
      }
    }
    double offset = Axis.widest(canvas, ticks) + (LABEL_OFFSET + 0.6 * TITLE_ROOM) * em;
    canvas.writeUpward(
        canvas.fitted(axis.title(), area.getHeight()), x + side * offset, area.getCenterY());
  }
}
