package org.debacl.plot;

/** What a figure shows. */
public enum Panels {
  /** The tree and the data side by side; the tree alone where rows have no coordinates. */
  BOTH,
  /** The tree alone. */
  TREE,
  /** The data alone. */
  DATA
}
