package org.debacl.api.spi;

import org.debacl.api.tree.LevelSetTree;

/** Gives clusters to the rows that the labeler left out. */
@FunctionalInterface
public interface BackgroundClassifier {
  /**
   * Returns a cluster, or -1, for each row. Foreground rows must keep theirs. Not called if there
   * is no foreground or no background.
   *
   * @param labels each foreground row's cluster, and -1 for the rest; may be filled in and returned
   * @param tree the pruned tree, which knows the heights
   * @param context the source of the neighbors and the similarity graph
   */
  int[] classify(int[] labels, LevelSetTree tree, FitContext context);
}
