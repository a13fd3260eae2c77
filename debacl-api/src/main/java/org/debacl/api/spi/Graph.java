package org.debacl.api.spi;

import java.util.function.IntConsumer;

/**
 * An undirected graph over the rows. Edges are streamed, so a dense graph need not be stored.
 *
 * <p>By default vertex i is row i. Several rows may share a vertex: they are then joined to each
 * other and to all rows of the adjacent vertices. Every vertex has at least one row.
 */
public interface Graph {
  /** Returns the number of vertices. */
  int vertexCount();

  /** Returns the vertex of a row. */
  default int vertexOf(int row) {
    return row;
  }

  /**
   * Lists vertices adjacent to this one. An edge needs listing at only one of its ends, and repeats
   * and loops do no harm. Called from several threads, and more than once with the same outcome.
   */
  void forEachNeighbor(int vertex, IntConsumer action);

  /**
   * Returns the graph in which row i is joined to the rows in {@code adjacent[i]}, which is copied.
   */
  static Graph ofAdjacency(int[][] adjacent) {
    return StoredGraph.ofAdjacency(adjacent);
  }

  /** Returns the graph that joins {@code from[i]} and {@code to[i]} for each i. */
  static Graph ofEdges(int rowCount, int[] from, int[] to) {
    return StoredGraph.ofEdges(rowCount, from, to);
  }
}
