package org.debacl.api.settings;

import java.util.Locale;

/** The steps of a pipeline that a component can fill, in the order they run. */
public enum Kind {
  /** Prepares the data. Several can be chained. */
  TRANSFORM,
  /** Measures the distance between rows. */
  METRIC,
  /** Joins similar rows. */
  GRAPH,
  /** Gives each row a height. */
  ORDERING,
  /** Decides at which height rows come apart. */
  ESTIMATOR,
  /** Restricts the cuts of the tree. */
  GRID,
  /** Chooses the nodes to keep. Several can be chained. */
  PRUNER,
  /** Chooses the nodes that are clusters. */
  LABELER,
  /** Gives clusters to the rows outside those nodes. */
  BACKGROUND;

  /** Returns whether a pipeline can hold several components of this kind. */
  public boolean isChainable() {
    return this == TRANSFORM || this == PRUNER;
  }

  /** Returns the name in lower case, which is also the command's flag and the JSON key. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
