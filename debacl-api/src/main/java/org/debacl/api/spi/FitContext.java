package org.debacl.api.spi;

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
}
