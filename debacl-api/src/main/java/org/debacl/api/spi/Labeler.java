package org.debacl.api.spi;

import org.debacl.api.tree.LevelSetTree;

/** Chooses the nodes of a tree that are clusters. Their members are the foreground. */
@FunctionalInterface
public interface Labeler {
  /** Returns nodes of this tree, none of them an ancestor of another. */
  Selection select(LevelSetTree tree, FitContext context);
}
