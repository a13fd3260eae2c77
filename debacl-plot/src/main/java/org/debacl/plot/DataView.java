package org.debacl.plot;

/** How rows are drawn. Later releases may add views. */
public enum DataView {
  /** {@link #CURVES} for a table whose rows look like functions on a grid, else {@link #SPACE}. */
  AUTO,
  /**
   * Points or polylines in the space of their columns: a histogram for one, a plane for two, a box
   * for three, and the first two principal components for more. Rows that were embedded are shown
   * in their {@link org.debacl.api.model.Model#layout}.
   */
  SPACE,
  /** The first two principal components, for any number of columns. */
  PCA,
  /** Each row of a table as the graph of a function of its columns. */
  CURVES
}
