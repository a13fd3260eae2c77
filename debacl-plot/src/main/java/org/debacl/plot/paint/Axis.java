package org.debacl.plot.paint;

import java.util.List;
import java.util.function.IntFunction;
import org.debacl.plot.axis.Range;
import org.debacl.plot.axis.RoundNumbers;
import org.debacl.plot.layout.Tick;

/**
 * What an axis shows.
 *
 * @param ticks gives about a wanted number of ticks, in rising order
 * @param breaks the positions at which the axis is not continuous
 */
public record Axis(String title, IntFunction<List<Tick>> ticks, List<Double> breaks) {
  /** Returns the axis of a range of numbers. */
  public static Axis linear(String title, Range range) {
    return new Axis(
        title,
        count ->
            RoundNumbers.linear(range.low(), range.high(), count).stream()
                .map(text -> Tick.of(range.position(Double.parseDouble(text)), text))
                .toList(),
        List.of());
  }

  /** Returns ticks for a vertical axis of this length. */
  List<Tick> vertical(Canvas canvas, double length) {
    return ticks.apply((int) Math.max(2, Math.round(length / (4 * canvas.em()))));
  }

  static double widest(Canvas canvas, List<Tick> ticks) {
    return ticks.stream()
        .mapToDouble(tick -> canvas.width(Canvas.Label.number(tick.label())))
        .max()
        .orElse(0);
  }
}
