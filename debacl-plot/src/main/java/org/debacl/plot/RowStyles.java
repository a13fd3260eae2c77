package org.debacl.plot;

import java.awt.Color;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.plot.marks.Marks;
import org.debacl.plot.paint.ColorBar;

/**
 * The colors and sizes of the drawn rows, finer and fainter the more there are. Rows of one color
 * form a series. Series are numbered by shade or by place in the palette, and higher ones lie on
 * top.
 */
final class RowStyles {
  private final GroupColors colors;
  private final boolean byDensity;
  private final int[] series;
  private final long lineCount;
  private final long coloredLineCount;

  RowStyles(Marks marks, LevelSetTree tree, GroupColors colors, boolean byDensity) {
    this.colors = colors;
    this.byDensity = byDensity;
    series =
        Arrays.stream(marks.rows())
            .map(
                row ->
                    byDensity
                        ? ColorBar.shade(tree.massAt(tree.height(row)))
                        : colors.paletteIndex(colors.groupOfRow(row)))
            .toArray();
    int[] lines = IntStream.range(0, series.length).filter(i -> !marks.isDot(i)).toArray();
    lineCount = lines.length;
    coloredLineCount = Arrays.stream(lines).filter(i -> series[i] != GroupColors.NONE).count();
  }

  /** Returns the series of the i-th drawn row. */
  int seriesOf(int i) {
    return series[i];
  }

  boolean hasBackground() {
    return Arrays.stream(series).anyMatch(number -> number == GroupColors.NONE);
  }

  /** Returns whether each series is one group, so that a legend can name it. */
  boolean seriesAreGroups() {
    return !byDensity && colors.groupCount() <= colors.paletteSize();
  }

  String name(int number) {
    if (seriesAreGroups() || number == GroupColors.NONE) {
      return colors.name(number);
    }
    return (byDensity ? "Shade " : "Color ") + number;
  }

  Color color(int number) {
    return byDensity ? ColorBar.color(number) : colors.color(number);
  }

  /** Returns the diameter of dots, in ems. */
  double dotDiameter() {
    return clamp(2.8 / Math.pow(series.length, 0.3), 0.1, 0.55);
  }

  Color dotColor(int number) {
    return translucent(number, clamp(80 / Math.sqrt(series.length), 0.5, 0.85));
  }

  /** Returns the width of a series' lines, in ems. */
  double lineWidth(int number) {
    return clamp(0.9 / crowding(number), 0.04, 0.12);
  }

  Color lineColor(int number) {
    return translucent(number, clamp(11 / crowding(number), 0.25, 0.9));
  }

  /** A few colored lines stay bold in front of many gray ones. */
  private double crowding(int number) {
    return Math.sqrt((double) (number == GroupColors.NONE ? lineCount : coloredLineCount));
  }

  private Color translucent(int number, double opacity) {
    Color color = color(number);
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) (255 * opacity));
  }

  private static double clamp(double value, double min, double max) {
    return Math.max(min, Math.min(max, value));
  }
}
