package org.debacl.plot;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.api.tree.Level;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.plot.axis.LevelAxis;
import org.debacl.plot.axis.Range;
import org.debacl.plot.marks.Column;
import org.debacl.plot.paint.Axis;
import org.debacl.plot.paint.Frame;
import org.debacl.plot.paint.Layer;
import org.debacl.plot.paint.Pen;

/** One column as bars stacked by color, under the estimate if the model has no other column. */
final class Histogram {
  private static final int MAX_BINS = 80;
  private static final int LINE_STEPS = 1500;

  /** How far the estimate may rise above the bars before it needs an axis of its own. */
  private static final double MAX_OVERSHOOT = 4;

  private final Model model;
  private final Column column;
  private final LevelAxis levels;
  private final Range binned;
  private final int binCount;

  Histogram(Model model, Column column, LevelAxis levels) {
    this.model = model;
    this.column = column;
    this.levels = levels;
    double[] values = column.values();
    int wanted = (int) Math.min(MAX_BINS, Math.max(5, 1.5 * Math.sqrt(values.length)));
    Range range = column.range();
    if (range.length() >= 1
        && range.length() < 1e9
        && Arrays.stream(values).allMatch(value -> value == Math.rint(value))) {
      // Bins of whole numbers must hold equally many of them, or the bars form a comb.
      double width = Math.ceil((range.length() + 1) / wanted);
      binCount = (int) Math.ceil((range.length() + 1) / width);
      binned = Range.between(range.low() - 0.5, range.low() - 0.5 + width * binCount);
    } else {
      binCount = wanted;
      binned = range;
    }
  }

  /** Paints bars in which row i has the color of {@code keys[i]}. */
  void paint(Pen pen, Rectangle2D bounds, int[] keys, IntFunction<Color> colors) {
    List<TreeMap<Integer, Integer>> bins = new ArrayList<>();
    IntStream.range(0, binCount).forEach(bin -> bins.add(new TreeMap<>()));
    int[] totals = new int[binCount];
    for (int row = 0; row < keys.length; row++) {
      int bin = (int) Math.min(binCount - 1, binned.position(column.values()[row]) * binCount);
      bins.get(bin).merge(keys[row], 1, Integer::sum);
      totals[bin]++;
    }
    double tallest = Arrays.stream(totals).max().orElseThrow();
    double densityPerRow = binCount / binned.length() / keys.length;
    Level[] estimate = estimate();
    double peak = Arrays.stream(estimate).mapToDouble(Level::doubleValue).max().orElse(0);
    double overshoot = peak / (tallest * densityPerRow);
    boolean sharesAxis =
        isDensity() && overshoot <= MAX_OVERSHOOT && overshoot >= 1 / MAX_OVERSHOOT;
    Range counts = new Range(0, 1.05 * tallest * (sharesAxis ? Math.max(1, overshoot) : 1));
    Range densities = new Range(0, counts.high() * densityPerRow);
    Range xRange = binned.stretched(1.04);
    Frame frame =
        new Frame(
            pen,
            bounds,
            sharesAxis ? Axis.linear(levels.title(), densities) : Axis.linear("Rows", counts),
            sharesAxis || estimate.length == 0 ? null : Axis.of(levels),
            Axis.linear(column.name(), xRange));
    frame.paintGrid();
    DoubleUnaryOperator x = value -> frame.x(xRange.position(value));
    Layer layer = new Layer(bounds);
    for (int bin = 0; bin < binCount; bin++) {
      double left = x.applyAsDouble(binned.valueAt((bin + 0.04) / binCount));
      double right = x.applyAsDouble(binned.valueAt((bin + 0.96) / binCount));
      // Each part reaches the floor and is covered by the next, so that no seam shows.
      int reach = totals[bin];
      for (Map.Entry<Integer, Integer> part : bins.get(bin).entrySet()) {
        layer.bar(
            left, right, frame.y(0), frame.y(counts.position(reach)), colors.apply(part.getKey()));
        reach -= part.getValue();
      }
    }
    layer.paint(pen);
    double[] y =
        Arrays.stream(estimate)
            .mapToDouble(
                at -> sharesAxis ? densities.position(at.doubleValue()) : levels.position(at))
            .map(frame::y)
            .toArray();
    paintEstimate(pen, x, y);
    frame.paintAxes();
  }

  /** The level of each row, if it is a function of this column. */
  private Level[] estimate() {
    LevelSetTree tree = model.tree();
    boolean isOnlyColumn = model.data() instanceof Points points && points.columnCount() == 1;
    return IntStream.range(0, isOnlyColumn ? column.values().length : 0)
        .mapToObj(row -> tree.levelMap().levelAt(tree.height(row)))
        .toArray(Level[]::new);
  }

  /** Whether levels are densities in the column's own unit. */
  private boolean isDensity() {
    LevelMap.Form form = model.tree().levelMap().form();
    return form != LevelMap.Form.GENERAL
        && form != LevelMap.Form.RADIUS
        && model.transformedData() instanceof Points transformed
        && Arrays.equals(transformed.column(0), column.values());
  }

  /** Joins the rows' levels from left to right, averaging those that the page cannot tell apart. */
  private void paintEstimate(Pen pen, DoubleUnaryOperator x, double[] y) {
    double[] xSums = new double[LINE_STEPS + 1];
    double[] ySums = new double[xSums.length];
    int[] counts = new int[xSums.length];
    for (int row = 0; row < y.length; row++) {
      int step = (int) (binned.position(column.values()[row]) * LINE_STEPS);
      xSums[step] += x.applyAsDouble(column.values()[row]);
      ySums[step] += y[row];
      counts[step]++;
    }
    Path2D line = new Path2D.Float();
    for (int step = 0; step < counts.length; step++) {
      if (counts[step] > 0 && line.getCurrentPoint() == null) {
        line.moveTo(xSums[step] / counts[step], ySums[step] / counts[step]);
      } else if (counts[step] > 0) {
        line.lineTo(xSums[step] / counts[step], ySums[step] / counts[step]);
      }
    }
    pen.stroke(line, 0.1 * pen.em(), Pen.INK);
  }
}
