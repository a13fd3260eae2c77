package org.debacl.plot.paint;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.debacl.plot.layout.Tick;
import org.debacl.plot.paint.Canvas.Label;

/** A box of three axes seen by an orthographic camera, with the third axis up. */
public final class Axes3d {
  private static final Color WALL = new Color(0xF7F8F9);
  private static final Color EDGE = new Color(0xD5D8DC);

  private final Canvas canvas;
  private final Rectangle2D panel;
  private final List<Axis> axes;
  private final double[] sides;
  private final double[] rightward;
  private final double[] upward;
  private final double[] toCamera;
  private final double scale;

  /**
   * Fits the box into a panel.
   *
   * @param sides the relative lengths of the axes
   * @param azimuth degrees around the third axis; at 0 the camera looks down the first
   * @param elevation degrees above the plane of the first two axes
   */
  public Axes3d(
      Canvas canvas,
      Rectangle2D panel,
      List<Axis> axes,
      double[] sides,
      double azimuth,
      double elevation) {
    this.canvas = canvas;
    this.panel = panel;
    this.axes = axes;
    this.sides = sides.clone();
    double cos = Math.cos(Math.toRadians(azimuth));
    double sin = Math.sin(Math.toRadians(azimuth));
    double level = Math.cos(Math.toRadians(elevation));
    double tilt = Math.sin(Math.toRadians(elevation));
    rightward = new double[] {-sin, cos, 0};
    upward = new double[] {-tilt * cos, -tilt * sin, level};
    toCamera = new double[] {level * cos, level * sin, tilt};
    double margin = Axis.widest(canvas, axes.get(2).ticks().apply(4)) + 2.6 * canvas.em();
    scale =
        Math.max(
            1,
            Math.min(
                (panel.getWidth() - 2 * margin) / extent(rightward),
                (panel.getHeight() - 4.5 * canvas.em()) / extent(upward)));
  }

  private double extent(double[] direction) {
    double extent = 0;
    for (int axis = 0; axis < 3; axis++) {
      extent += Math.abs(direction[axis]) * sides[axis];
    }
    return extent;
  }

  private double along(double[] direction, double[] point) {
    double distance = 0;
    for (int axis = 0; axis < 3; axis++) {
      distance += direction[axis] * sides[axis] * (point[axis] - 0.5);
    }
    return distance;
  }

  /** Returns the horizontal place on the page of a point of the unit cube. */
  public double x(double[] point) {
    return panel.getCenterX() + scale * along(rightward, point);
  }

  /** Returns the vertical place on the page of a point of the unit cube. */
  public double y(double[] point) {
    // The level axes are labeled under the box, or over it if the camera is below.
    double labelRoom = (toCamera[2] >= 0 ? 1.4 : -1.4) * canvas.em();
    return panel.getCenterY() - labelRoom - scale * along(upward, point);
  }

  /** Returns how near a point is to the camera, from 0 to 1. */
  public double nearness(double[] point) {
    return 0.5 + along(toCamera, point) / extent(toCamera);
  }

  /** Paints the three far walls and the axes, behind whatever is drawn next. */
  public void paint() {
    double[] far = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      far[axis] = toCamera[axis] >= 0 ? 0 : 1;
    }
    for (int axis = 0; axis < 3; axis++) {
      paintWall(far, (axis + 1) % 3, (axis + 2) % 3);
    }
    for (int axis = 0; axis < 3; axis++) {
      for (Tick tick : ticks(axis)) {
        double[] start = with(far, axis, tick.position());
        line(start, opposite(start, (axis + 1) % 3), 0.5, Canvas.GRID);
        line(start, opposite(start, (axis + 2) % 3), 0.5, Canvas.GRID);
      }
    }
    double[] first = opposite(far, 0);
    double[] second = opposite(far, 1);
    paintAxis(2, x(first) < x(second) ? first : second);
    paintAxis(0, second);
    paintAxis(1, first);
  }

  private void paintWall(double[] corner, int across, int up) {
    Path2D wall = new Path2D.Double();
    wall.moveTo(x(corner), y(corner));
    double[] point = corner;
    for (int axis : new int[] {across, up, across}) {
      point = opposite(point, axis);
      wall.lineTo(x(point), y(point));
    }
    wall.closePath();
    canvas.fill(wall, WALL);
    canvas.stroke(wall, 0.5, EDGE);
  }

  private double pageLength(int axis) {
    return scale * sides[axis] * Math.hypot(rightward[axis], upward[axis]);
  }

  private List<Tick> ticks(int axis) {
    return axes.get(axis).ticks().apply((int) Math.max(3, pageLength(axis) / (4 * canvas.em())));
  }

  /** Paints an axis along the edge through a corner, with its text pointing out of the box. */
  private void paintAxis(int axis, double[] corner) {
    double em = canvas.em();
    if (pageLength(axis) < 2 * em) {
      return;
    }
    line(with(corner, axis, 0), with(corner, axis, 1), 0.7, Canvas.DARK);
    double[] middle = with(corner, axis, 0.5);
    double[] center = {0.5, 0.5, 0.5};
    double normal = Math.hypot(upward[axis], rightward[axis]);
    double outX = upward[axis] / normal;
    double outY = rightward[axis] / normal;
    if (outX * (x(middle) - x(center)) + outY * (y(middle) - y(center)) < 0) {
      outX = -outX;
      outY = -outY;
    }
    double align = 0.5 - outX / 2;
    List<Tick> ticks = ticks(axis);
    double labels = Math.abs(outX) * Axis.widest(canvas, ticks) + Math.abs(outY) * em;
    double titleX = x(middle) + outX * (labels + 1.7 * em);
    double titleY = y(middle) + outY * (labels + 1.7 * em);
    if (axis == 2) {
      canvas.writeUpward(canvas.fitted(axes.get(2).title(), panel.getHeight() / 2), titleX, titleY);
    } else {
      canvas.write(
          canvas.fitted(axes.get(axis).title(), panel.getWidth() / 4), titleX, titleY, align);
    }
    for (Tick tick : ticks) {
      double x = x(with(corner, axis, tick.position()));
      double y = y(with(corner, axis, tick.position()));
      if (canvas.write(
          Label.number(tick.label()), x + outX * 0.7 * em, y + outY * 1.1 * em, align)) {
        canvas.line(x, y, x + outX * 0.35 * em, y + outY * 0.35 * em, 0.7, Canvas.DARK);
      }
    }
  }

  private void line(double[] from, double[] to, double width, Color color) {
    canvas.line(x(from), y(from), x(to), y(to), width, color);
  }

  private static double[] opposite(double[] point, int axis) {
    return with(point, axis, 1 - point[axis]);
  }

  private static double[] with(double[] point, int axis, double position) {
    double[] moved = point.clone();
    moved[axis] = position;
    return moved;
  }
}
