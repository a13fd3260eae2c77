package org.debacl.core.tree;

import org.debacl.api.tree.HeightRanks;
import org.debacl.api.tree.Level;
import org.debacl.api.tree.LevelMap;

/** Arithmetic on levels, which can be infinite or beyond the range of a double. */
public final class FiniteLevels {
  private FiniteLevels() {}

  /** Returns the greatest height with a finite level, or the top one if there is none. */
  public static double highestHeight(HeightRanks heights, LevelMap levelMap) {
    long finite =
        levelMap.form() == LevelMap.Form.RADIUS_DENSITY
            ? heights.countAtOrBelow(-Double.MIN_VALUE)
            : 0;
    return heights.heightAt((finite > 0 ? finite : heights.rowCount()) - 1);
  }

  /** Returns whether a level's double value is the level itself. */
  public static boolean fitsDouble(Level level) {
    double value = level.doubleValue();
    return !Double.isFinite(level.log())
        || (value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE);
  }

  /** Returns how far apart two levels of one tree are. */
  public static Level gap(Level a, Level b) {
    if (a.equals(b)) {
      return Level.of(0);
    }
    if (fitsDouble(a) && fitsDouble(b)) {
      return Level.of(Math.abs(a.doubleValue() - b.doubleValue()));
    }
    double high = Math.max(a.log(), b.log());
    double low = Math.min(a.log(), b.log());
    return Double.isNaN(high)
        ? Level.of(Math.abs(a.doubleValue() - b.doubleValue()))
        : Level.ofLog(high + StrictMath.log(-StrictMath.expm1(low - high)));
  }
}
