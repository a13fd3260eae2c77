package org.debacl.core.automatic;

import java.util.List;
import java.util.Optional;
import org.debacl.api.Execution;
import org.debacl.api.data.Points;
import org.debacl.api.model.Clustering;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.component.pruner.Contrast;
import org.debacl.core.component.pruner.PersistencePruner;
import org.debacl.core.embedding.ClusterGeometry;
import org.debacl.core.embedding.Embedding;
import org.debacl.core.scale.Persistence;

/**
 * Looks for a valley between the default clusters of rows that fill many dimensions. An embedding
 * makes lumps of its own, and without one the few rows of least noise are the peaks of lumps.
 */
public final class ValleyCheck {
  private static final String THRESHOLD = "threshold";

  /** A fit under the default cut: its rows after the transforms, its trees and its labels. */
  public record Trial(
      Points rows, LevelSetTree unprunedTree, List<ComponentSpec> pruners, Clustering clustering) {}

  private ValleyCheck() {}

  /**
   * Returns the pruner of an embedded trial, made just strict enough to drop the weakest clusters
   * while they halve a mode; or nothing, if no valley parts any of them.
   */
  public static Optional<ComponentSpec> confirmedPruner(Trial trial, Embedding embedding) {
    int[] labels = trial.clustering().labels();
    ClusterGeometry clusters = embedding.geometryOf(labels);
    if (!clusters.haveValley()) {
      return Optional.empty();
    }
    ComponentSpec pruner = trial.pruners().get(0);
    double threshold =
        new Contrast(trial.unprunedTree())
            .raisedPast(
                Double.parseDouble(pruner.arguments().getOrDefault(THRESHOLD, "0")),
                row -> clusters.mergeIfOneMode(labels[row]));
    return Optional.of(pruner.with(THRESHOLD, threshold));
  }

  /**
   * Returns a pruner that keeps no split, if an unembedded trial has splits but no sign of a
   * valley.
   */
  public static Optional<ComponentSpec> prunerOfFalseSplits(
      Trial trial, boolean isCosine, Execution execution) {
    LevelSetTree tree = trial.clustering().tree();
    if (tree.nodeCount() == tree.roots().size()
        || ClusterGeometry.of(trial.rows(), isCosine, trial.clustering().labels(), execution)
            .mayHaveValley()) {
      return Optional.empty();
    }
    List<ComponentSpec> pruners = trial.pruners();
    return PersistencePruner.precisionIn(pruners)
        .map(precision -> new Persistence(trial.unprunedTree(), precision).thresholdForASplit())
        .filter(Double::isFinite)
        .map(lastSplit -> pruners.get(0).with(THRESHOLD, Math.floor(lastSplit) + 1));
  }
}
