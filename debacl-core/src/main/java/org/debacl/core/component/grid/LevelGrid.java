package org.debacl.core.component.grid;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Grid;
import org.debacl.api.spi.GridProvider;
import org.debacl.api.tree.Level;
import org.debacl.core.tree.FiniteLevels;

/** Cuts at evenly spaced levels. */
public final class LevelGrid implements GridProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of(
            "level",
            "Cuts at evenly spaced levels from the lowest to the highest finite one.",
            MassGrid.LEVELS)
        .withAlias("lambda")
        .withAlias("density");
  }

  @Override
  public Grid create(Arguments arguments) {
    int levels = arguments.get(MassGrid.LEVELS);
    return (heights, levelMap) -> {
      double lowest = heights.heightAt(0);
      double highest = FiniteLevels.highestHeight(heights, levelMap);
      double[] cuts = new double[levels];
      for (int cut = 1; cut < levels - 1; cut++) {
        Level level =
            between(
                levelMap.levelAt(lowest), levelMap.levelAt(highest), (double) cut / (levels - 1));
        cuts[cut] = Math.max(lowest, Math.min(highest, levelMap.heightAt(level)));
      }
      cuts[0] = lowest;
      cuts[levels - 1] = highest;
      return cuts;
    };
  }

  private static Level between(Level low, Level high, double share) {
    if (low.equals(high)) {
      return low;
    }
    if (FiniteLevels.fitsDouble(high)) {
      return Level.of(low.doubleValue() + share * (high.doubleValue() - low.doubleValue()));
    }
    return Level.ofLog(
        high.log() + StrictMath.log(share + (1 - share) * StrictMath.exp(low.log() - high.log())));
  }
}
