package org.debacl.plot;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.debacl.plot.axis.Range;
import org.debacl.plot.marks.Column;
import org.debacl.plot.marks.Marks;
import org.debacl.plot.paint.Axes3d;
import org.debacl.plot.paint.Axis;
import org.debacl.plot.paint.Canvas;

/** Rows in three coordinates, for which XChart has no chart. */
record Plot3d(Marks marks, RowStyles styles, FigureOptions options) {
  /** Rows are sorted into layers of depth, so that a vector file seldom changes color. */
  private static final int DEPTH_LAYERS = 32;

  /** Paints, and returns the place of each vertex. */
  IntFunction<Point2D> paint(Canvas canvas, Rectangle2D bounds) {
    List<Column> columns = marks.shown();
    List<Range> ranges =
        columns.stream().map(c -> c.range().stretched(PlaneChart.PADDING)).toList();
    double longest = ranges.stream().mapToDouble(Range::length).max().orElseThrow();
    double[] sides =
        ranges.stream().mapToDouble(r -> marks.keepsShape() ? r.length() / longest : 1).toArray();
    List<Axis> titled =
        IntStream.range(0, 3)
            .mapToObj(axis -> Axis.linear(columns.get(axis).name(), ranges.get(axis)))
            .toList();
    Axes3d axes = new Axes3d(canvas, bounds, titled, sides, options.azimuth, options.elevation);
    axes.paint();
    double[] x = new double[columns.get(0).values().length];
    double[] y = new double[x.length];
    double[] nearness = new double[x.length];
    double[] point = new double[3];
    for (int vertex = 0; vertex < x.length; vertex++) {
      for (int axis = 0; axis < 3; axis++) {
        point[axis] = ranges.get(axis).position(columns.get(axis).values()[vertex]);
      }
      x[vertex] = axes.x(point);
      y[vertex] = axes.y(point);
      nearness[vertex] = axes.nearness(point);
    }
    double diameter = canvas.em() * styles.dotDiameter();
    for (int i : paintingOrder(nearness)) {
      int first = marks.starts()[i];
      int series = styles.seriesOf(i);
      if (marks.isDot(i)) {
        canvas.fill(
            new Ellipse2D.Double(
                x[first] - diameter / 2, y[first] - diameter / 2, diameter, diameter),
            styles.dotColor(series));
      } else {
        Path2D line = new Path2D.Float();
        line.moveTo(x[first], y[first]);
        for (int vertex = first + 1; vertex < marks.starts()[i + 1]; vertex++) {
          line.lineTo(x[vertex], y[vertex]);
        }
        canvas.stroke(line, canvas.em() * styles.lineWidth(series), styles.lineColor(series));
      }
    }
    return vertex -> new Point2D.Double(x[vertex], y[vertex]);
  }

  /** The background, then far to near. Shades ignore depth, so that sparse never hides dense. */
  private int[] paintingOrder(double[] nearness) {
    int[] starts = marks.starts();
    int[] layers = new int[marks.rows().length];
    for (int i = 0; i < layers.length; i++) {
      if (!styles.areShades() && styles.seriesOf(i) != GroupColors.NONE) {
        double mean = Arrays.stream(nearness, starts[i], starts[i + 1]).average().orElseThrow();
        layers[i] = (int) (DEPTH_LAYERS * mean);
      }
    }
    return IntStream.range(0, layers.length)
        .boxed()
        .sorted(Comparator.<Integer>comparingInt(i -> layers[i]).thenComparingInt(styles::seriesOf))
        .mapToInt(i -> i)
        .toArray();
  }
}
