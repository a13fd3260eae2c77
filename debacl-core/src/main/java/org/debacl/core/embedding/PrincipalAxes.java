package org.debacl.core.embedding;

import org.debacl.api.Execution;
import org.debacl.core.floatsearch.FloatRows;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.Loops;

/**
 * Projects rows on their first principal axes, found by subspace iteration on a sample. A layout
 * that starts there keeps like groups near each other, even where no edge joins them.
 */
final class PrincipalAxes {
  private static final int AXES = ForceLayout.AXES;
  private static final int SAMPLE_SIZE = 1024;
  private static final int ITERATIONS = 8;
  private static final int GRAIN = 256;

  private final FloatRows rows;
  private final int sampleSize;
  private final double[] mean;
  // Column after column, with an entry for each axis.
  private double[] axes;

  private PrincipalAxes(FloatRows rows) {
    this.rows = rows;
    this.sampleSize = Math.min(SAMPLE_SIZE, rows.count());
    this.mean = new double[rows.width()];
    this.axes = new double[rows.width() * AXES];
    float[] values = new float[rows.width()];
    for (int row = 0; row < sampleSize; row++) {
      rows.read(row, values, 0);
      for (int column = 0; column < values.length; column++) {
        mean[column] += values[column] / (double) sampleSize;
      }
    }
    for (int at = 0; at < axes.length; at++) {
      axes[at] = (double) Bits.mix(at + 1L) * 0x1p-63;
    }
  }

  /** Returns {@link ForceLayout#AXES} scores for each row. The rows' order must be random. */
  static float[] scores(FloatRows rows, Execution execution) {
    PrincipalAxes principal = new PrincipalAxes(rows);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      principal.iterate();
    }
    float[] scores = new float[rows.count() * AXES];
    Loops.overRanges(
        execution,
        rows.count(),
        GRAIN,
        (from, to) -> {
          float[] values = new float[rows.width()];
          for (int row = from; row < to; row++) {
            rows.read(row, values, 0);
            principal.project(values, scores, row * AXES);
          }
        });
    return scores;
  }

  /** Multiplies the axes by the covariance of the sample, and makes them orthonormal again. */
  private void iterate() {
    double[] next = new double[axes.length];
    float[] values = new float[rows.width()];
    float[] scores = new float[AXES];
    for (int row = 0; row < sampleSize; row++) {
      rows.read(row, values, 0);
      project(values, scores, 0);
      for (int at = 0; at < next.length; at++) {
        next[at] += (values[at / AXES] - mean[at / AXES]) * scores[at % AXES];
      }
    }
    GramSchmidt.orthonormalize(next);
    axes = next;
  }

  private void project(float[] values, float[] scores, int offset) {
    double x = 0;
    double y = 0;
    double z = 0;
    double w = 0;
    for (int column = 0; column < values.length; column++) {
      double value = values[column] - mean[column];
      x += value * axes[column * AXES];
      y += value * axes[column * AXES + 1];
      z += value * axes[column * AXES + 2];
      w += value * axes[column * AXES + 3];
    }
    scores[offset] = (float) x;
    scores[offset + 1] = (float) y;
    scores[offset + 2] = (float) z;
    scores[offset + 3] = (float) w;
  }
}
