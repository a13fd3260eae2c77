package org.debacl.core.component.graph;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.SimilarityGraph;
import org.debacl.api.spi.SimilarityGraphProvider;

/** The graph of the paper's Algorithm 1. */
public final class KnnGraph implements SimilarityGraphProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "knn", "Joins two rows when either is among the other's k nearest, ties included.");
  }

  @Override
  public SimilarityGraph create(Arguments arguments) {
    return (neighbors, context) -> neighbors.knnGraph();
  }
}
