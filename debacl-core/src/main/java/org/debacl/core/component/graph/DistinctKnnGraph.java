package org.debacl.core.component.graph;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.SimilarityGraph;
import org.debacl.api.spi.SimilarityGraphProvider;
import org.debacl.core.neighbors.SiteNeighbors;

/** The knn graph of the data without its repeats, so that copies cannot cut a row off. */
public final class DistinctKnnGraph implements SimilarityGraphProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of("distinct-knn", "As knn, but equal rows count as one neighbor.");
  }

  @Override
  public SimilarityGraph create(Arguments arguments) {
    return (neighbors, context) -> SiteNeighbors.of(neighbors).distinct().knnGraph();
  }
}
