package org.debacl.plot;

/** What the color of a row shows. Later releases may add colorings. */
public enum Coloring {
  /** Foreground rows have their cluster's color, and background rows are gray. */
  FOREGROUND,
  /** Every row that was given a cluster has its color, background rows too. */
  CLUSTER,
  /** Rows are shaded by their level, with equally many rows for each shade. */
  DENSITY
}
