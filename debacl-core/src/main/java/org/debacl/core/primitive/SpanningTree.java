package org.debacl.core.primitive;

import java.util.Arrays;
import org.debacl.api.Execution;

/** The minimum spanning tree of a complete graph, by Prim's algorithm in quadratic time. */
public final class SpanningTree {
  private SpanningTree() {}

  /** The symmetric length of an edge. */
  @FunctionalInterface
  public interface Length {
    /** Returns the length of the edge between two vertices. */
    double of(int a, int b);
  }

  /** Takes the edges of the tree. */
  @FunctionalInterface
  public interface EdgeTest {
    /** Returns whether this edge is the one looked for. */
    boolean test(int a, int b);
  }

  /** Grows the tree from vertex 0 until an edge passes the test, and returns whether one did. */
  public static boolean anyEdge(int vertexCount, Length length, EdgeTest test) {
    boolean[] isReached = new boolean[vertexCount];
    int[] sources = new int[vertexCount];
    double[] lengths = new double[vertexCount];
    Arrays.fill(lengths, Double.POSITIVE_INFINITY);
    int last = 0;
    for (int edge = 1; edge < vertexCount; edge++) {
      Execution.checkCancelled();
      isReached[last] = true;
      int next = -1;
      for (int vertex = 0; vertex < vertexCount; vertex++) {
        if (!isReached[vertex]) {
          double fromLast = length.of(last, vertex);
          if (fromLast < lengths[vertex]) {
            lengths[vertex] = fromLast;
            sources[vertex] = last;
          }
          next = next < 0 || lengths[vertex] < lengths[next] ? vertex : next;
        }
      }
      if (test.test(sources[next], next)) {
        return true;
      }
      last = next;
    }
    return false;
  }
}
