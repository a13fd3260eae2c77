package org.debacl.core.neighbors;

import org.debacl.api.spi.UnitBall;
import org.debacl.api.tree.LevelMap;

/** The levels of the kNN density. */
public final class KnnLevels {
  private KnnLevels() {}

  /** Returns the map from minus the radius that holds k of the rows to their density. */
  public static LevelMap of(int k, double totalWeight, UnitBall ball) {
    return LevelMap.radiusDensity(
        StrictMath.log(k / totalWeight) - ball.logVolume(), ball.dimension());
  }
}
