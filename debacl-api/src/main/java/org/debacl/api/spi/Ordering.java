package org.debacl.api.spi;

import java.util.function.ToDoubleFunction;
import org.debacl.api.tree.LevelMap;

/** An ordering function fitted to data. */
@FunctionalInterface
public interface Ordering {
  /**
   * Returns the height of a row: higher is more central. For a training row it must be one that
   * {@link LevelMap#allows}. It may depend on nothing but the neighborhood.
   */
  double height(Neighborhood neighborhood);

  /** Returns how heights print as levels; by default, as they are. */
  default LevelMap levelMap() {
    return LevelMap.general();
  }

  /** Returns an ordering with these heights and this map to levels. */
  static Ordering of(LevelMap levelMap, ToDoubleFunction<Neighborhood> height) {
    return new Ordering() {
      @Override
      public double height(Neighborhood neighborhood) {
        return height.applyAsDouble(neighborhood);
      }

      @Override
      public LevelMap levelMap() {
        return levelMap;
      }
    };
  }
}
