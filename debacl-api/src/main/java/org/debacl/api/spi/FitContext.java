package org.debacl.api.spi;

import org.debacl.api.model.Model;

/**
 * The context of a component that runs after the metric. Neighbors and graph are computed once, on
 * first use. A tree that came without data has neither, and these methods then throw {@link
 * org.debacl.api.InvalidSettingException}. Components do not implement it.
 */
public interface FitContext extends Context {
  /** Returns the number of neighbors, counting the row itself. */
  int k();

  /** Returns the dimension of the space that the rows locally fill, estimated from distances. */
  double intrinsicDimension();

  /** Returns the rows under the metric. */
  Neighbors neighbors();

  /** Returns the similarity graph. */
  Graph graph();

  /**
   * Fits a new model to some of the rows, with the current settings. The calling component is left
   * out of them, with any that follow it in a chain, and its place is filled automatically. Row i
   * of the new model is {@code rows[i]} here. A row may be named more than once, and k is lowered
   * if it exceeds their number.
   */
  Model refit(int... rows);
}
