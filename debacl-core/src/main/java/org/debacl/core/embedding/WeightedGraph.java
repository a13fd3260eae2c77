package org.debacl.core.embedding;

import java.util.Arrays;
import org.debacl.api.Execution;
import org.debacl.core.floatsearch.NearestLists;
import org.debacl.core.primitive.Loops;
import org.debacl.core.primitive.MemoryGuard;

/**
 * A symmetric graph, with each edge listed at both of its ends.
 *
 * @param starts where each vertex's edges start, and the last one's end
 * @param targets each edge's other end
 * @param weights each edge's weight, at most 1
 */
record WeightedGraph(int[] starts, int[] targets, float[] weights) {
  private static final int GRAIN = 1024;
  // A weight and a flag for each entry of a list, and at worst two edges.
  private static final long BYTES_PER_ENTRY = 21;

  /** Joins rows when either lists the other. Two weights a and b combine as a + b − ab. */
  static WeightedGraph of(NearestLists lists, Execution execution) {
    int count = lists.count();
    int k = lists.capacity();
    MemoryGuard.require(BYTES_PER_ENTRY * count * k, "The neighbor graph of " + count + " rows");
    float[] affinities = new float[count * k];
    // For each entry, where its neighbor lists the row in turn, or -1.
    byte[] ranksBack = new byte[count * k];
    Loops.overRanges(
        execution,
        count,
        GRAIN,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            Affinities.of(lists, row, affinities, row * k);
            for (int rank = 0; rank < k; rank++) {
              int other = lists.neighbor(row, rank);
              ranksBack[row * k + rank] = (byte) lists.rankOf(other, /* neighbor= */ row);
            }
          }
        });
    WeightedGraph graph = withRoomFor(lists, ranksBack);
    int[] nextFree = new int[count];
    Arrays.setAll(nextFree, row -> graph.starts[row] + k);
    for (int row = 0; row < count; row++) {
      for (int rank = 0; rank < k; rank++) {
        int other = lists.neighbor(row, rank);
        int rankBack = ranksBack[row * k + rank];
        float own = affinities[row * k + rank];
        float back = rankBack < 0 ? 0 : affinities[other * k + rankBack];
        graph.set(graph.starts[row] + rank, other, own + back - own * back);
        if (rankBack < 0) {
          graph.set(nextFree[other]++, row, own);
        }
      }
    }
    return graph;
  }

  /** A vertex has the edges of its own list, and then those of the lists that alone name it. */
  private static WeightedGraph withRoomFor(NearestLists lists, byte[] ranksBack) {
    int count = lists.count();
    int k = lists.capacity();
    int[] starts = new int[count + 1];
    for (int row = 0; row < count; row++) {
      for (int rank = 0; rank < k; rank++) {
        starts[lists.neighbor(row, rank) + 1] += ranksBack[row * k + rank] < 0 ? 1 : 0;
      }
    }
    for (int row = 0; row < count; row++) {
      starts[row + 1] = Math.addExact(starts[row + 1], starts[row] + k);
    }
    return new WeightedGraph(starts, new int[starts[count]], new float[starts[count]]);
  }

  private void set(int edge, int target, float weight) {
    targets[edge] = target;
    weights[edge] = weight;
  }

  int vertexCount() {
    return starts.length - 1;
  }
}
