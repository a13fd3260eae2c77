package org.debacl.plot.paint;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.debacl.plot.layout.Tick;
import org.debacl.plot.paint.Pen.Label;
import org.jspecify.annotations.Nullable;

/**
 * The axes around a plot. They are painted here because XChart gives both of its vertical axes one
 * format, and knows no breaks, raised exponents or values beyond the range of a double.
 */
public final class Frame {
  private static final double LINE = 0.7;
  private static final double TICK = 0.35;
  private static final double LABEL_OFFSET = 0.6;
  private static final double TITLE_ROOM = 1.9;

  private final Pen pen;
  private final Axis left;
  private final @Nullable Axis right;
  private final @Nullable Axis bottom;
  private final Rectangle2D area;

  /** Fits a plot and these axes into a panel. */
  public Frame(Pen pen, Rectangle2D panel, Axis left, @Nullable Axis right, @Nullable Axis bottom) {
    this.pen = pen;
    this.left = left;
    this.right = right;
    this.bottom = bottom;
    double em = pen.em();
    double height = Math.max(1, panel.getHeight() - (bottom == null ? 1.6 : 4) * em);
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
    return Axis.widest(pen, axis.vertical(pen, height)) + (LABEL_OFFSET + TITLE_ROOM) * pen.em();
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

  /** Paints faint lines at the ticks. */
  public void paintGrid() {
    for (Tick tick : left.vertical(pen, area.getHeight())) {
      pen.line(x(0), y(tick.position()), x(1), y(tick.position()), 0.5, Pen.FAINT);
    }
    for (Tick tick : bottom == null ? List.<Tick>of() : bottom.horizontal(pen, area.getWidth())) {
      pen.line(x(tick.position()), y(0), x(tick.position()), y(1), 0.5, Pen.FAINT);
    }
  }

  /** Paints the axes. A tick whose label would touch other text is left out. */
  public void paintAxes() {
    paintVertical(pen, left, x(0), area, -1);
    if (right != null) {
      paintVertical(pen, right, x(1), area, 1);
    }
    if (bottom != null) {
      paintHorizontal(bottom);
    }
  }

  /** Paints an axis as high as the area, labeled on its left (side -1) or its right (side 1). */
  static void paintVertical(Pen pen, Axis axis, double x, Rectangle2D area, int side) {
    double em = pen.em();
    pen.line(x, area.getMinY() - LINE / 2, x, area.getMaxY() + LINE / 2, LINE, Pen.INK);
    List<Tick> ticks = axis.vertical(pen, area.getHeight());
    for (Tick tick : ticks) {
      double y = area.getMaxY() - tick.position() * area.getHeight();
      if (pen.write(
          Label.number(tick.label()), x + side * LABEL_OFFSET * em, y, (1 - side) / 2.0)) {
        pen.line(x, y, x + side * TICK * em, y, LINE, Pen.INK);
      }
    }
    for (double position : axis.breaks()) {
      double y = area.getMaxY() - position * area.getHeight();
      pen.line(x, y - 0.15 * em, x, y + 0.15 * em, 3 * LINE, Color.WHITE);
      for (double edge : new double[] {y - 0.15 * em, y + 0.15 * em}) {
        pen.line(x - 0.3 * em, edge + 0.12 * em, x + 0.3 * em, edge - 0.12 * em, LINE, Pen.INK);
      }
    }
    double offset = Axis.widest(pen, ticks) + (LABEL_OFFSET + 0.6 * TITLE_ROOM) * em;
    pen.writeUpward(
        pen.fitted(axis.title(), area.getHeight()), x + side * offset, area.getCenterY());
  }

  private void paintHorizontal(Axis axis) {
    double em = pen.em();
    pen.line(x(0), y(0), x(1), y(0), LINE, Pen.INK);
    for (Tick tick : axis.horizontal(pen, area.getWidth())) {
      double x = x(tick.position());
      Label label = Label.number(tick.label());
      boolean staysInPanel = right != null || x + pen.width(label) / 2 < x(1) + 1.4 * em;
      if (staysInPanel && pen.write(label, x, y(0) + 1.15 * em, 0.5)) {
        pen.line(x, y(0), x, y(0) + TICK * em, LINE, Pen.INK);
      }
    }
    pen.write(pen.fitted(axis.title(), area.getWidth()), x(0.5), y(0) + 2.55 * em, 0.5);
  }
}
