package org.debacl.api.tree;

import java.util.Objects;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.jspecify.annotations.Nullable;

/**
 * The monotone map from the heights that a tree is built on to the levels that it prints. Because
 * only heights shape a tree, overflow or rounding in a level cannot change it.
 */
public final class LevelMap {
  /** The formula of a map. Later releases may add forms. */
  public enum Form {
    /** The level is the height; roots start at minus infinity. */
    GENERAL,
    /** The level is the height, which is never negative; roots start at 0. */
    DENSITY,
    /** The height is the logarithm of the level; roots start at 0. */
    LOG_DENSITY,
    /** The height is minus a radius r, and the level is c / r^d; roots start at 0. */
    RADIUS_DENSITY,
    /** The height is minus a radius, and the level is that radius; roots start at infinity. */
    RADIUS
  }

  private final Form form;
  private final double logFactor;
  private final double dimension;

  private LevelMap(Form form, double logFactor, double dimension) {
    this.form = form;
    this.logFactor = logFactor;
    this.dimension = dimension;
  }

  /** Returns the map of {@link Form#GENERAL}. */
  public static LevelMap general() {
    return new LevelMap(Form.GENERAL, 0, 0);
  }

  /** Returns the map of {@link Form#DENSITY}. */
  public static LevelMap density() {
    return new LevelMap(Form.DENSITY, 0, 0);
  }

  /** Returns the map of {@link Form#LOG_DENSITY}. */
  public static LevelMap logDensity() {
    return new LevelMap(Form.LOG_DENSITY, 0, 0);
  }

  /** Returns the map of {@link Form#RADIUS_DENSITY} with c = exp(logFactor) and d > 0. */
  public static LevelMap radiusDensity(double logFactor, double dimension) {
    if (!Double.isFinite(logFactor) || !Double.isFinite(dimension) || dimension <= 0) {
      throw new InvalidSettingException(
          "The log factor is %s and the dimension %s. Give finite numbers, the dimension above 0."
              .formatted(logFactor, dimension));
    }
    return new LevelMap(Form.RADIUS_DENSITY, logFactor, dimension);
  }

  /** Returns the map of {@link Form#RADIUS}. */
  public static LevelMap radius() {
    return new LevelMap(Form.RADIUS, 0, 0);
  }

  /** Returns the formula. */
  public Form form() {
    return form;
  }

  /** Returns ln c of {@link Form#RADIUS_DENSITY}, and 0 for other forms. */
  public double logFactor() {
    return logFactor;
  }

  /** Returns d of {@link Form#RADIUS_DENSITY}, and 0 for other forms. */
  public double dimension() {
    return dimension;
  }

  /** Returns whether a height is minus a radius. */
  public boolean heightsAreRadii() {
    return form == Form.RADIUS || form == Form.RADIUS_DENSITY;
  }

  /**
   * Checks that rows can have these heights: each is finite and of the sign that the form needs.
   *
   * @throws InvalidDataException naming the first row that cannot
   */
  public void check(double[] heights) {
    for (int row = 0; row < heights.length; row++) {
      if (!allows(heights[row])) {
        throw new InvalidDataException(
            "Row "
                + row
                + " has height "
                + heights[row]
                + ". Give a finite one that suits levels of form "
                + form
                + ".");
      }
    }
  }

  /** Returns whether a row can have this height, as {@link #check} requires. */
  public boolean allows(double height) {
    return Double.isFinite(height)
        && (heightsAreRadii() ? height <= 0 : form != Form.DENSITY || height >= 0);
  }

  /** Returns the level at a height. Minus infinity gives the level at which roots start. */
  public Level levelAt(double height) {
    return switch (form) {
      case GENERAL -> Level.of(height);
      case DENSITY -> Level.of(Math.max(0, height));
      case LOG_DENSITY -> Level.ofLog(height);
      case RADIUS_DENSITY ->
          Level.ofLog(logFactor - dimension * StrictMath.log(Math.max(0, -height)));
      case RADIUS -> Level.of(-height);
    };
  }

  /** Returns the greatest height whose level has not passed this one. */
  public double heightAt(Level level) {
    if (form == Form.RADIUS) {
      return -level.doubleValue();
    }
    // Bisection, unlike the inverse formula, agrees with levelAt to the last bit.
    long low = flipNegative(Double.doubleToLongBits(Double.NEGATIVE_INFINITY));
    long high = Double.doubleToLongBits(Double.POSITIVE_INFINITY);
    while (low < high) {
      long middle = (low | high) - ((low ^ high) >> 1);
      if (levelAt(Double.longBitsToDouble(flipNegative(middle))).compareTo(level) <= 0) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return Double.longBitsToDouble(flipNegative(low));
  }

  /** Converts between a double's bits and a long that sorts as the double does. */
  private static long flipNegative(long bits) {
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LevelMap map
        && form == map.form
        && Double.compare(logFactor, map.logFactor) == 0
        && Double.compare(dimension, map.dimension) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(form, logFactor, dimension);
  }
}
