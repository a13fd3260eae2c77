package org.debacl.core.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Dataset;
import org.debacl.api.settings.Kind;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.fit.Fit;
import org.debacl.core.index.Partition;
import org.debacl.core.index.Space;
import org.debacl.core.neighbors.NewNeighborhood;
import org.debacl.core.neighbors.SiteNeighbors;

/** Gives a saved model its training rows back, and checks that they are the right ones. */
final class TrainingRows {
  private static final int ROWS_TO_CHECK = 16;

  private TrainingRows() {}

  /** Returns a fit like the saved one, of these rows. Without weights they take the tree's. */
  static Fit restoredTo(Fit saved, LevelSetTree tree, Dataset training) {
    boolean lacksWeights =
        tree.ranks().isWeighted()
            && !training.isWeighted()
            && training.rowCount() == tree.rowCount();
    Dataset rows =
        lacksWeights
            ? training.withWeights(
                IntStream.range(0, training.rowCount()).mapToDouble(tree::weight).toArray())
            : training;
    Fit fit =
        new Fit(
            saved.plan(),
            Fitting.inputOf(Optional.of(rows)).withSaved(saved.input().saved()),
            saved.k());
    if (fit.data().rowCount() != tree.rowCount()) {
      throw new InvalidDataException(
          "The model was fitted to %s rows, but %s were given. Give the same rows."
              .formatted(tree.rowCount(), fit.data().rowCount()));
    }
    fit.reports.addAll(saved.reports, List.of(Kind.values()));
    checkHeights(fit, tree);
    return fit;
  }

  private static void checkHeights(Fit fit, LevelSetTree tree) {
    SiteNeighbors neighbors = fit.neighbors();
    int count = Math.min(ROWS_TO_CHECK, fit.data().rowCount());
    int[] rows =
        IntStream.range(0, count)
            .map(i -> Partition.sample(0, fit.data().rowCount(), i, count))
            .toArray();
    Dataset sample = neighbors.data().select(rows);
    Space queries =
        neighbors
            .sites()
            .tree()
            .space()
            .select(IntStream.of(rows).map(neighbors.sites()::siteOf).toArray());
    NewNeighborhood around = new NewNeighborhood(neighbors, sample, queries);
    for (int i = 0; i < count; i++) {
      around.moveTo(i);
      if (fit.ordering().blame().call(() -> fit.ordering().ordering().height(around))
          != tree.height(rows[i])) {
        throw new InvalidDataException(
            "Row %s is not as dense as it was in the fit. Give the same rows in the same order, and the same metric."
                .formatted(fit.data().sourceRow(rows[i])));
      }
    }
  }
}
