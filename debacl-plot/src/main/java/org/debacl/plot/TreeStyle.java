package org.debacl.plot;

/** How a dendrogram looks. Later releases may add styles. */
public enum TreeStyle {
  /** The width of a branch and the space around it follow its mass. */
  MASS,
  /** The width of a branch follows its mass, and leaves are evenly spaced. */
  UNIFORM,
  /** The traditional plot: thin dark lines, evenly spaced leaves and one axis. */
  PLAIN
}
