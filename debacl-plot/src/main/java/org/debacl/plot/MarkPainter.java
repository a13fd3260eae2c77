package org.debacl.plot;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.debacl.plot.paint.Layer;
import org.debacl.plot.paint.Pen;

/**
 * Paints dots and lines, finer and fainter the more there are.
 *
 * @param starts each mark's first vertex
 * @param x each vertex's place on the page
 * @param y each vertex's place on the page
 * @param keys each mark's color key; higher keys are drawn on top
 * @param colors the color of a key
 */
record MarkPainter(int[] starts, double[] x, double[] y, int[] keys, IntFunction<Color> colors) {
  /** Marks are sorted by depth in slabs, so that each slab needs only one series per color. */
  private static final int DEPTH_SLABS = 32;

  /** Paints the background first, then the other marks by rising nearness, from 0 to 1. */
  void paint(Pen pen, Rectangle2D bounds, IntToDoubleFunction nearness) {
    int[] slabs = new int[keys.length];
    Arrays.setAll(
        slabs,
        mark ->
            keys[mark] == Colors.NONE ? -1 : (int) (DEPTH_SLABS * nearness.applyAsDouble(mark)));
    int[] order =
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(mark -> slabs[mark])
                    .thenComparingInt(mark -> keys[mark]))
            .mapToInt(mark -> mark)
            .toArray();
    paintLines(pen, Arrays.stream(order).filter(mark -> !isDot(mark)).toArray());
    paintDots(pen, bounds, Arrays.stream(order).filter(this::isDot).toArray());
  }

  private boolean isDot(int mark) {
    return starts[mark + 1] - starts[mark] == 1;
  }

  /** XChart would stroke each segment apart, which shows joints and bloats vector files. */
  private void paintLines(Pen pen, int[] lines) {
    long background = Arrays.stream(lines).filter(mark -> keys[mark] == Colors.NONE).count();
    for (int mark : lines) {
      Path2D path = new Path2D.Float();
      path.moveTo(x[starts[mark]], y[starts[mark]]);
      for (int vertex = starts[mark] + 1; vertex < starts[mark + 1]; vertex++) {
        path.lineTo(x[vertex], y[vertex]);
      }
      double crowd =
          Math.sqrt(
              (double) (keys[mark] == Colors.NONE ? lines.length : lines.length - background));
      double width = pen.em() * clamp(0.9 / crowd, 0.04, 0.12);
      pen.stroke(path, width, color(mark, clamp(11 / crowd, 0.25, 0.9)));
    }
  }

  private void paintDots(Pen pen, Rectangle2D bounds, int[] dots) {
    double opacity = clamp(80 / Math.sqrt(keys.length), 0.5, 0.85);
    Layer layer = new Layer(bounds);
    layer.dots(
        Arrays.stream(dots).mapToDouble(mark -> x[starts[mark]]).toArray(),
        Arrays.stream(dots).mapToDouble(mark -> y[starts[mark]]).toArray(),
        Arrays.stream(dots).mapToObj(mark -> color(mark, opacity)).toArray(Color[]::new),
        pen.em() * clamp(2.8 / Math.pow(keys.length, 0.3), 0.1, 0.55));
    layer.paint(pen);
  }

  private Color color(int mark, double opacity) {
    Color color = colors.apply(keys[mark]);
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) (255 * opacity));
  }

  private static double clamp(double value, double min, double max) {
    return Math.max(min, Math.min(max, value));
  }
}
