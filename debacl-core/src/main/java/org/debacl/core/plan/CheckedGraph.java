package org.debacl.core.plan;

import java.util.BitSet;
import java.util.function.IntConsumer;
import org.debacl.api.spi.Graph;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.registry.Blame;

/**
 * Wraps a graph from outside the framework, whose edges are streamed later, so that its faults name
 * it.
 */
public final class CheckedGraph implements Graph {
  private final Graph inner;
  private final Blame blame;
  private final int vertexCount;
  private final int[] vertices;

  private CheckedGraph(Graph inner, int rowCount, Blame blame) {
    this.inner = inner;
    this.blame = blame;
    vertexCount = inner.vertexCount();
    if (vertexCount < 1 || vertexCount > rowCount) {
      throw blame.broke("it has " + vertexCount + " vertices for " + rowCount + " rows");
    }
    vertices = new int[rowCount];
    BitSet used = new BitSet(vertexCount);
    for (int row = 0; row < rowCount; row++) {
      vertices[row] = checked(inner.vertexOf(row));
      used.set(vertices[row]);
    }
    if (used.cardinality() < vertexCount) {
      throw blame.broke("vertex " + used.nextClearBit(0) + " has no row");
    }
  }

  public static Graph of(Graph graph, int rowCount, Blame blame) {
    return SiteNeighbors.isPlainGraphOver(graph, rowCount)
        ? graph
        : blame.call(() -> new CheckedGraph(graph, rowCount, blame));
  }

  private int checked(int vertex) {
    if (vertex < 0 || vertex >= vertexCount) {
      throw blame.broke("it names vertex " + vertex + ", but has only " + vertexCount);
    }
    return vertex;
  }

  @Override
  public int vertexCount() {
    return vertexCount;
  }

  @Override
  public int vertexOf(int row) {
    return vertices[row];
  }

  @Override
  public void forEachNeighbor(int vertex, IntConsumer action) {
    try {
      inner.forEachNeighbor(vertex, neighbor -> action.accept(checked(neighbor)));
    } catch (Exception | LinkageError thrown) {
      throw blame.threw(thrown);
    }
  }
}
