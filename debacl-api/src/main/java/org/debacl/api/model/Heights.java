package org.debacl.api.model;

import org.debacl.api.InvalidDataException;
import org.debacl.api.tree.LevelMap;

/** A height for each row, with the map from heights to levels. Immutable. */
public final class Heights {
  private final double[] values;
  private final LevelMap levelMap;

  private Heights(double[] values, LevelMap levelMap) {
    this.values = values;
    this.levelMap = levelMap;
  }

  /**
   * Copies the values. Use {@link LevelMap#density} for densities, and {@link LevelMap#general} for
   * values of any sign.
   *
   * @throws InvalidDataException if there are none, or the map does not allow one
   */
  public static Heights of(double[] values, LevelMap levelMap) {
    double[] copy = values.clone();
    if (copy.length == 0) {
      throw new InvalidDataException("There are no heights. Give one for each row.");
    }
    levelMap.check(copy);
    return new Heights(copy, levelMap);
  }

  /** Returns a copy of the heights, by row. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the map from heights to levels. */
  public LevelMap levelMap() {
    return levelMap;
  }
}
