package org.debacl.api.model;

import java.util.Optional;
import org.debacl.api.InvalidDataException;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.weight.GivenWeights;

/** A height for each row, with the map from heights to levels. Immutable. */
public final class Heights {
  private final double[] values;
  private final LevelMap levelMap;

  private final Optional<double[]> weights;

  private Heights(double[] values, LevelMap levelMap, Optional<double[]> weights) {
    this.weights = weights;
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
    return new Heights(copy, levelMap, Optional.empty());
  }

  /**
   * Returns a copy whose rows have these weights, which a tree of them will go by.
   *
   * @throws InvalidDataException if one is negative or not finite
   */
  public Heights withWeights(double[] rowWeights) {
    return new Heights(
        values, levelMap, Optional.of(GivenWeights.checked(rowWeights, values.length, row -> row)));
  }

  /** Returns a copy of the weights, by row, if the rows have any. */
  public Optional<double[]> weights() {
    return weights.map(double[]::clone);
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
