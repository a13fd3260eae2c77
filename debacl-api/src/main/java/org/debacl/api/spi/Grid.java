package org.debacl.api.spi;

import org.debacl.api.tree.HeightRanks;
import org.debacl.api.tree.LevelMap;

/** Restricts a tree to a few cuts. */
@FunctionalInterface
public interface Grid {
  /**
   * Returns the finite heights to cut at, in any order. Rows above the highest of them leave
   * together, at the greatest height of all.
   */
  double[] cuts(HeightRanks heights, LevelMap levelMap);
}
