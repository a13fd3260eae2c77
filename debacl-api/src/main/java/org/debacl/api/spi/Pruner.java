package org.debacl.api.spi;

import java.util.function.Predicate;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/** Chooses the nodes of a tree that are worth keeping; {@link LevelSetTree#prune} does the rest. */
@FunctionalInterface
public interface Pruner {
  /** Returns the test that a node of this tree must pass to survive. */
  Predicate<Node> survivors(LevelSetTree tree, FitContext context);
}
