package org.debacl.core.component.graph;

import java.util.Arrays;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.SimilarityGraph;
import org.debacl.api.spi.SimilarityGraphProvider;

/** The edges of the knn graph that both ends agree on. */
public final class MutualKnnGraph implements SimilarityGraphProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "mutual-knn", "Joins two rows when each is among the other's k nearest, ties included.");
  }

  @Override
  public SimilarityGraph create(Arguments arguments) {
    return (neighbors, context) -> {
      double[] radii = new double[neighbors.data().rowCount()];
      Arrays.setAll(radii, neighbors::radius);
      return neighbors.knnGraph((a, b, distance) -> distance <= Math.min(radii[a], radii[b]));
    };
  }
}
