package org.debacl.api.spi;

/** Decides which rows are joined. Clusters are connected parts of this graph. */
@FunctionalInterface
public interface SimilarityGraph {
  /** Returns the graph over all rows. */
  Graph build(Neighbors neighbors, Context context);
}
