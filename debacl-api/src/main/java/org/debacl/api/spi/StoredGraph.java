package org.debacl.api.spi;

import java.util.function.IntConsumer;
import org.debacl.api.InvalidDataException;

/** A graph whose vertex v lists targets[starts[v] .. starts[v + 1]). */
record StoredGraph(int[] starts, int[] targets) implements Graph {

  static StoredGraph ofAdjacency(int[][] adjacent) {
    int[] starts = new int[adjacent.length + 1];
    for (int row = 0; row < adjacent.length; row++) {
      starts[row + 1] = Math.addExact(starts[row], adjacent[row].length);
    }
    int[] targets = new int[starts[adjacent.length]];
    for (int row = 0; row < adjacent.length; row++) {
      for (int i = 0; i < adjacent[row].length; i++) {
        checkEdge(row, adjacent[row][i], adjacent.length);
        targets[starts[row] + i] = adjacent[row][i];
      }
    }
    return new StoredGraph(starts, targets);
  }

  static StoredGraph ofEdges(int rowCount, int[] from, int[] to) {
    if (from.length != to.length) {
      throw new InvalidDataException(
          "The edges have "
              + from.length
              + " starts but "
              + to.length
              + " ends. Give both for each edge.");
    }
    int[] starts = new int[rowCount + 1];
    for (int edge = 0; edge < from.length; edge++) {
      checkEdge(from[edge], to[edge], rowCount);
      starts[from[edge] + 1]++;
    }
    for (int row = 0; row < rowCount; row++) {
      starts[row + 1] += starts[row];
    }
    int[] next = starts.clone();
    int[] targets = new int[from.length];
    for (int edge = 0; edge < from.length; edge++) {
      targets[next[from[edge]]++] = to[edge];
    }
    return new StoredGraph(starts, targets);
  }

  private static void checkEdge(int from, int to, int rowCount) {
    if (Math.min(from, to) < 0 || Math.max(from, to) >= rowCount) {
      throw new InvalidDataException(
          "The edge from row "
              + from
              + " to row "
              + to
              + " leaves the data. Number rows from 0 to "
              + (rowCount - 1)
              + ".");
    }
  }

  @Override
  public int vertexCount() {
    return starts.length - 1;
  }

  @Override
  public void forEachNeighbor(int vertex, IntConsumer action) {
    for (int i = starts[vertex]; i < starts[vertex + 1]; i++) {
      action.accept(targets[i]);
    }
  }
}
