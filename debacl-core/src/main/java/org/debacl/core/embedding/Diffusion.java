package org.debacl.core.embedding;

import org.debacl.api.Execution;
import org.debacl.core.primitive.Loops;

/**
 * Averages coordinates over neighbors again and again. That leaves what varies slowly along the
 * graph, as its first eigenvectors do, at a fixed cost.
 */
final class Diffusion {
  private static final int AXES = ForceLayout.AXES;
  private static final int STEPS = 40;
  private static final int STEPS_BETWEEN_RESCALINGS = 10;
  private static final double DEVIATION = 2;
  private static final int GRAIN = 2048;

  private Diffusion() {}

  /** Returns uncorrelated coordinates for each vertex. Those given are overwritten. */
  static float[] smooth(WeightedGraph graph, float[] positions, Execution execution) {
    float[][] buffers = {positions, new float[positions.length]};
    Loops.inTurn(
        execution,
        "Starting the embedding",
        STEPS,
        step -> {
          float[] before = buffers[step % 2];
          float[] after = buffers[1 - step % 2];
          Loops.overRanges(
              execution,
              graph.vertexCount(),
              GRAIN,
              (from, to) -> average(graph, before, after, from, to));
          if ((step + 1) % STEPS_BETWEEN_RESCALINGS == 0) {
            GramSchmidt.whiten(after, DEVIATION);
          }
        });
    return buffers[STEPS % 2];
  }

  private static void average(
      WeightedGraph graph, float[] before, float[] after, int from, int to) {
    int[] targets = graph.targets();
    float[] weights = graph.weights();
    for (int vertex = from; vertex < to; vertex++) {
      int at = vertex * AXES;
      float total = 1;
      float x = before[at];
      float y = before[at + 1];
      float z = before[at + 2];
      float w = before[at + 3];
      for (int edge = graph.starts()[vertex]; edge < graph.starts()[vertex + 1]; edge++) {
        int other = targets[edge] * AXES;
        float weight = weights[edge];
        total += weight;
        x += weight * before[other];
        y += weight * before[other + 1];
        z += weight * before[other + 2];
        w += weight * before[other + 3];
      }
      after[at] = x / total;
      after[at + 1] = y / total;
      after[at + 2] = z / total;
      after[at + 3] = w / total;
    }
  }
}
