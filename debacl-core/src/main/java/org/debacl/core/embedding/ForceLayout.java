package org.debacl.core.embedding;

import org.debacl.api.Execution;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.Loops;

/**
 * Moves the vertices of a graph so that edges attract and random vertices repel, both under the
 * kernel 1 / (1 + d²) (McInnes, Healy and Melville 2018). Every vertex moves at once, with
 * momentum, from the positions of the pass before. So no thread sees another's work.
 */
final class ForceLayout {
  /** The coordinates of a vertex. More gain little, and would slow the search that follows. */
  static final int AXES = 4;

  private static final int PASSES = 100;
  private static final float MOMENTUM = 0.9f;
  // A weak repulsion at first lets groups gather, and a strong one then parts them.
  private static final float FIRST_REPULSION = 2;
  private static final float LAST_REPULSION = 10;
  // A picture keeps its groups round under a weaker repulsion, since a plane has less room.
  private static final float LAST_REPULSION_IN_PLANE = 5;
  // Bounds the repulsion between vertices that nearly coincide.
  private static final float SOFTENING = 0.3f;
  private static final int NEGATIVE_SAMPLES = 16;
  // Repulsion comes from a sample that is drawn for each pass, and is small enough to stay in
  // cache.
  private static final int SAMPLE_SIZE = 1 << 13;
  private static final int GRAIN = 1024;

  private final WeightedGraph graph;
  private final boolean isFlattened;
  private final float[] sample = new float[SAMPLE_SIZE * AXES];
  private final float[] velocities;
  private float[] positions;
  private float[] moved;

  private ForceLayout(WeightedGraph graph, float[] start, boolean isFlattened) {
    this.graph = graph;
    this.isFlattened = isFlattened;
    this.positions = start;
    this.moved = new float[start.length];
    this.velocities = new float[start.length];
  }

  /** Returns {@link #AXES} coordinates for each vertex. The start is overwritten. */
  static float[] inSpace(WeightedGraph graph, float[] start, Execution execution) {
    return new ForceLayout(graph, start, false).run("Embedding", execution);
  }

  /** As {@link #inSpace}, but presses all axes after the first two to zero on the way. */
  static float[] inPlane(WeightedGraph graph, float[] start, Execution execution) {
    return new ForceLayout(graph, start, true).run("Laying out the picture", execution);
  }

  private float[] run(String stage, Execution execution) {
    Loops.inTurn(execution, stage, PASSES, pass -> pass(pass, execution));
    return positions;
  }

  private void pass(int pass, Execution execution) {
    for (int i = 0; i < SAMPLE_SIZE; i++) {
      int vertex = Math.floorMod(Bits.mix(~((long) pass * SAMPLE_SIZE + i)), graph.vertexCount());
      System.arraycopy(positions, vertex * AXES, sample, i * AXES, AXES);
    }
    float step = 1 - (float) pass / PASSES;
    float firstHalf = Math.min(1, 2f * pass / PASSES);
    float lastRepulsion = isFlattened ? LAST_REPULSION_IN_PLANE : LAST_REPULSION;
    float repulsion =
        step * (FIRST_REPULSION + (lastRepulsion - FIRST_REPULSION) * firstHalf) / NEGATIVE_SAMPLES;
    float depth = isFlattened ? 1 - firstHalf * firstHalf : 1;
    Loops.overRanges(
        execution,
        graph.vertexCount(),
        GRAIN,
        (from, to) -> {
          for (int vertex = from; vertex < to; vertex++) {
            attract(vertex, step);
            repel(vertex, (int) Bits.mix(((long) pass << 32) + vertex + 1), repulsion);
            move(vertex, depth);
          }
        });
    float[] spare = positions;
    positions = moved;
    moved = spare;
  }

  /** Accelerates a vertex by the mean attraction of its edges. */
  private void attract(int vertex, float strength) {
    int[] targets = graph.targets();
    float[] weights = graph.weights();
    int at = vertex * AXES;
    float x = 0;
    float y = 0;
    float z = 0;
    float w = 0;
    float degree = 0;
    int end = graph.starts()[vertex + 1];
    for (int edge = graph.starts()[vertex]; edge < end; edge++) {
      int other = targets[edge] * AXES;
      float dx = positions[other] - positions[at];
      float dy = positions[other + 1] - positions[at + 1];
      float dz = positions[other + 2] - positions[at + 2];
      float dw = positions[other + 3] - positions[at + 3];
      float force = weights[edge] / (1 + ((dx * dx + dy * dy) + (dz * dz + dw * dw)));
      degree += weights[edge];
      x += force * dx;
      y += force * dy;
      z += force * dz;
      w += force * dw;
    }
    accelerate(at, strength / degree, x, y, z, w);
  }

  /** Accelerates a vertex away from a stretch of the sample. */
  private void repel(int vertex, int first, float strength) {
    int at = vertex * AXES;
    float x = 0;
    float y = 0;
    float z = 0;
    float w = 0;
    for (int i = 0; i < NEGATIVE_SAMPLES; i++) {
      int other = ((first + i) & (SAMPLE_SIZE - 1)) * AXES;
      float dx = positions[at] - sample[other];
      float dy = positions[at + 1] - sample[other + 1];
      float dz = positions[at + 2] - sample[other + 2];
      float dw = positions[at + 3] - sample[other + 3];
      float square = (dx * dx + dy * dy) + (dz * dz + dw * dw);
      float force = 1 / ((SOFTENING + square) * (1 + square));
      x += force * dx;
      y += force * dy;
      z += force * dz;
      w += force * dw;
    }
    accelerate(at, strength, x, y, z, w);
  }

  private void accelerate(int at, float factor, float x, float y, float z, float w) {
    velocities[at] += factor * x;
    velocities[at + 1] += factor * y;
    velocities[at + 2] += factor * z;
    velocities[at + 3] += factor * w;
  }

  private void move(int vertex, float depth) {
    for (int axis = 0; axis < AXES; axis++) {
      int at = vertex * AXES + axis;
      moved[at] = (positions[at] + velocities[at]) * (axis < 2 ? 1 : depth);
      velocities[at] *= MOMENTUM;
    }
  }
}
