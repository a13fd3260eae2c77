package org.debacl.api.spi;

import java.util.function.ToIntFunction;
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

  /**
   * A classifier that judges each row by its neighborhood, and so judges new rows by the same rule.
   * With any other classifier, a new row outside the foreground takes the cluster of the nearest
   * training row.
   */
  interface PerRow extends BackgroundClassifier {
    /**
     * Returns the rule that gives a row outside the foreground its cluster, or -1. The rule is
     * called from several threads.
     *
     * @param labels each foreground row's cluster, and -1 for the rest; the rule may keep the array
     */
    ToIntFunction<Neighborhood> rule(int[] labels, LevelSetTree tree, FitContext context);

    @Override
    default int[] classify(int[] labels, LevelSetTree tree, FitContext context) {
      ToIntFunction<Neighborhood> rule = rule(labels.clone(), tree, context);
      Neighbors neighbors = context.neighbors();
      context
          .execution()
          .forEachRange(
              "Classifying background",
              labels.length,
              256,
              () ->
                  (from, to) -> {
                    for (int row = from; row < to; row++) {
                      labels[row] =
                          labels[row] < 0 ? rule.applyAsInt(neighbors.around(row)) : labels[row];
                    }
                  });
      return labels;
    }
  }
}
