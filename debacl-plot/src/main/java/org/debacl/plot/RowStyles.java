package org.debacl.plot;

import java.awt.Color;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.debacl.plot.chart.Charts;
import org.debacl.plot.marks.Marks;

/**
 * The colors and sizes of the drawn rows, finer and fainter the more there are. Rows of one color
 * form a series.
 */
final class RowStyles {
  private final RowColors colors;
  private final BitSet central = new BitSet();
  private final int[] series;
  private final long lineCount;
  private final long coloredLineCount;

  /** Takes the rows that are drawn boldly if they are lines. */
  RowStyles(Marks marks, RowColors colors, int[] centralRows) {
    this.colors = colors;
    series = Arrays.stream(marks.rows()).map(colors.seriesOfRow()).toArray();
    IntStream.of(centralRows)
        .map(row -> Arrays.binarySearch(marks.rows(), row))
        .filter(i -> i >= 0 && !marks.isDot(i))
        .forEach(central::set);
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

  /** Returns the places among the drawn rows of the central curves. */
  IntStream centralLines() {
    return central.stream();
  }

  /** Returns whether colors are shades, whose order matters more than depth. */
  boolean areShades() {
    return colors.bar().isPresent();
  }

  String name(int number) {
    return Charts.literal(colors.names().apply(number));
  }

  Color color(int number) {
    return colors.colors().apply(number);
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
