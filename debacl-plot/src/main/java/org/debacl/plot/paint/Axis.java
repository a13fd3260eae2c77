package org.debacl.plot.paint;

import java.util.List;
import java.util.function.IntFunction;
import org.debacl.api.tree.Level;
import org.debacl.plot.axis.LevelAxis;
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

  /** Returns the axis of a tree's levels. */
  public static Axis of(LevelAxis levels) {
    return new Axis(
        levels.title(),
        count ->
            levels.roundLevels(count).stream()
                .map(text -> Tick.of(levels.position(Level.parse(text)), text))
                .toList(),
        levels.breaks());
  }

  /** Returns ticks for a vertical axis of this length. */
  List<Tick> vertical(Pen pen, double length) {
    return ticks.apply((int) Math.max(2, Math.round(length / (4 * pen.em()))));
  }

  /** Returns as many ticks as fit side by side in this length. */
  List<Tick> horizontal(Pen pen, double length) {
    int count = (int) Math.max(2, Math.round(length / (5 * pen.em())));
    List<Tick> fitting = ticks.apply(count);
    while (count > 1 && fitting.size() * (widest(pen, fitting) + pen.em()) > length) {
      fitting = ticks.apply(--count);
    }
    return fitting;
  }

  static double widest(Pen pen, List<Tick> ticks) {
    return ticks.stream()
        .mapToDouble(tick -> pen.width(Pen.Label.number(tick.label())))
        .max()
        .orElse(0);
  }
}
