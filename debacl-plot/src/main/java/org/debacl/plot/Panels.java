package org.debacl.plot;

/** What a figure shows. Later releases may add panels. */
public enum Panels {
  /** The tree and the data side by side; the tree alone where rows have no coordinates. */
  BOTH,
  /** The tree alone. */
  TREE,
  /** The data alone. */
  DATA,
  /**
   * A heat map of what sets each cluster apart; see {@link org.debacl.api.model.ClusterProfile}.
   */
  PROFILE
}
