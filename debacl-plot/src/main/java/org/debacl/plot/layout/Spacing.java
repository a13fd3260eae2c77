package org.debacl.plot.layout;

/** How a branch's horizontal space is shared among its children. */
public enum Spacing {
  /** In proportion to their masses. */
  MASS,
  /** So that every leaf gets the same space. */
  UNIFORM
}
