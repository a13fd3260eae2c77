package org.debacl.plot.axis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.debacl.api.tree.Level;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.jspecify.annotations.Nullable;

/**
 * Maps the levels of one tree to positions that rise with height from 0 to 1. Levels that the axis
 * cannot reach (infinities, and 0 on a logarithmic axis) lie at its ends, beyond a break.
 */
public final class LevelAxis {
  private static final double BREAK_LENGTH = 0.07;
  private static final double LN_10 = Math.log(10);

  private static final double MAX_RATIO_TO_MEDIAN = 25;
  private static final double MAX_RATIO_TO_LOWEST_TENTH = 1000;

  /** Keeps powers of ten within what decimal arithmetic can hold. */
  private static final double MAX_POWER = 1e8;

  private final LevelMap levelMap;
  private final boolean logarithmic;
  private final Level bottom;
  private final @Nullable Level beyondTop;
  private final Range coordinates;
  private final Range positions;

  /** Fits an axis to a tree; {@code logarithmic} is null for an automatic choice. */
  public LevelAxis(LevelSetTree tree, @Nullable Boolean logarithmic) {
    this.levelMap = tree.levelMap();
    List<Level> ends = tree.nodes().stream().map(Node::endLevel).toList();
    List<Level> rows = rowLevels(tree);
    List<Level> levels = new ArrayList<>(ends);
    levels.addAll(rows);
    this.bottom =
        tree.nodeCount() == 0
            ? levelMap.levelAt(Double.NEGATIVE_INFINITY)
            : tree.node(0).startLevel();
    this.logarithmic =
        levels.stream().noneMatch(level -> level.doubleValue() < 0)
            && (levels.stream().anyMatch(LevelAxis::exceedsDouble)
                || (logarithmic != null ? logarithmic : spanManyOrders(ends, rows)));
    this.beyondTop =
        levels.stream()
            .filter(level -> coordinate(level) == Double.POSITIVE_INFINITY)
            .findFirst()
            .orElse(null);
    levels.add(bottom);
    double floor = coordinate(bottom);
    this.coordinates = range(levels, floor);
    this.positions =
        new Range(
            Double.isFinite(floor) ? 0 : BREAK_LENGTH, beyondTop == null ? 1 : 1 - BREAK_LENGTH);
  }

  private Range range(List<Level> levels, double floor) {
    double[] reached =
        levels.stream()
            .mapToDouble(this::coordinate)
            .filter(coordinate -> Double.isFinite(coordinate) && coordinate >= floor)
            .toArray();
    // The range of one value is widened, but not below the start or to a negative radius.
    Range range = reached.length == 0 ? new Range(0, 1) : Range.of(reached);
    return Range.between(
        Math.max(floor, range.low()),
        falls() && !logarithmic ? Math.min(0, range.high()) : range.high());
  }

  /** Percentiles of the rows' levels, without the lowest: one outlier must not set the range. */
  private static List<Level> rowLevels(LevelSetTree tree) {
    List<Level> levels = new ArrayList<>();

    for (int percent = 2; tree.hasRows() && percent <= 100; percent++) {
      levels.add(tree.levelMap().levelAt(heightAtPercent(tree, percent)));
    }
    return levels;
  }

  private static double heightAtPercent(LevelSetTree tree, int percent) {
    double total = tree.totalWeight();
    double weight =
        tree.ranks().hasWholeWeights()
            ? Math.floor((total - 1) * percent / 100) + 1
            : total * percent / 100;
    return tree.ranks().heightsAtWeights(new double[] {weight})[0];
  }

  private static boolean exceedsDouble(Level level) {
    return Double.isFinite(level.log()) && Math.abs(level.log()) > 700;
  }

  /** Whether a linear axis would press too many of the branch ends or rows into its low end. */
  private static boolean spanManyOrders(List<Level> ends, List<Level> rows) {
    List<double[]> samples =
        Stream.of(ends, rows)
            .map(levels -> levels.stream().mapToDouble(Level::log).filter(Double::isFinite))
            .map(logs -> logs.sorted().toArray())
            .filter(logs -> logs.length > 0)
            .toList();
    double high = samples.stream().mapToDouble(logs -> logs[logs.length - 1]).max().orElse(0);
    return samples.stream()
        .anyMatch(
            logs ->
                high - logs[logs.length / 2] > Math.log(MAX_RATIO_TO_MEDIAN)
                    || high - logs[logs.length / 10] > Math.log(MAX_RATIO_TO_LOWEST_TENTH));
  }

  private boolean falls() {
    return levelMap.form() == LevelMap.Form.RADIUS;
  }

  /** The level or its power of ten, with the sign that makes it rise with height. */
  private double coordinate(Level level) {
    double value = level.doubleValue();
    if (logarithmic) {
      double power = value < 0 ? Double.NEGATIVE_INFINITY : level.log() / LN_10;
      value = Double.isFinite(power) ? Math.max(-MAX_POWER, Math.min(MAX_POWER, power)) : power;
    }
    return falls() ? -value : value;
  }

  /** Returns whether equal steps stand for equal ratios. */
  public boolean isLogarithmic() {
    return logarithmic;
  }

  /** Returns what the levels are. */
  public String title() {
    return switch (levelMap.form()) {
      case RADIUS -> "Radius r";
      case GENERAL -> "Level λ";
      default -> "Density λ";
    };
  }

  /** Returns the position of a level. */
  public double position(Level level) {
    double coordinate = coordinate(level);
    if (Double.isInfinite(coordinate)) {
      return coordinate > 0 ? 1 : 0;
    }
    // Levels below the range share the lowest finite position, so that the order is kept.
    return positions.valueAt(Math.max(0, Math.min(1, coordinates.position(coordinate))));
  }

  /** Returns the finite level nearest to a position. */
  public Level levelAt(double position) {
    double value = valueAt(position);
    return logarithmic ? Level.ofLog(value * LN_10) : Level.of(value);
  }

  /** Returns the finite level nearest to a position, as its power of ten on a logarithmic axis. */
  public double valueAt(double position) {
    double coordinate = coordinates.valueAt(Math.max(0, Math.min(1, positions.position(position))));
    return falls() ? -coordinate : coordinate;
  }

  /** Returns the finite number that stands for a level where it is plotted as a coordinate. */
  public double plotted(Level level) {
    return valueAt(position(level));
  }

  /** Returns what the {@link #plotted} numbers are. */
  public String plottedTitle() {
    return title() + (logarithmic ? " (log₁₀)" : "");
  }

  /** Returns the positions at which the axis is broken. */
  public List<Double> breaks() {
    List<Double> breaks = new ArrayList<>();
    if (positions.low() > 0) {
      breaks.add(BREAK_LENGTH / 2);
    }
    if (positions.high() < 1) {
      breaks.add(1 - BREAK_LENGTH / 2);
    }
    return breaks;
  }

  /** Returns about this many round levels and those beyond the breaks, from the bottom up. */
  public List<String> roundLevels(int count) {
    double low = Math.min(valueAt(0), valueAt(1));
    double high = Math.max(valueAt(0), valueAt(1));
    List<String> levels =
        new ArrayList<>(
            logarithmic
                ? RoundNumbers.logarithmic(low, high, count)
                : RoundNumbers.linear(low, high, count));
    if (positions.low() > 0) {
      levels.add(bottom.toString());
    }
    if (beyondTop != null) {
      levels.add(beyondTop.toString());
    }
    levels.sort(Comparator.comparingDouble(text -> position(Level.parse(text))));
    return levels;
  }
}
