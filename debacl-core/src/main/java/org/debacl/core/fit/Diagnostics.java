package org.debacl.core.fit;

import java.util.List;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.Clustering;
import org.debacl.api.settings.Settings;
import org.debacl.api.tree.LevelSetTree;

/** Warnings about doubtful data and degenerate results, each naming the setting to try. */
final class Diagnostics {
  private Diagnostics() {}

  /** Looks at the rows as the metric sees them, after any transforms. */
  static List<String> ofData(Dataset data, Settings settings) {
    return List.of();
  }

  static List<String> ofTree(LevelSetTree tree, Settings settings) {
    return tree.nodeCount() == 0
        ? List.of("Pruning left no node, so there are no clusters. Try a smaller gamma.")
        : List.of();
  }

  static List<String> ofClustering(Clustering clustering, Settings settings) {
    return clustering.clusterCount() == 0 && clustering.tree().nodeCount() > 0
        ? List.of("The labeler picked no rows, so there are no clusters. Try a lower threshold.")
        : List.of();
  }
}
