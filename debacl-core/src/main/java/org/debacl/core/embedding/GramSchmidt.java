package org.debacl.core.embedding;

/** Orthogonalizes tables that have a column for each of the {@link ForceLayout#AXES}. */
final class GramSchmidt {
  private static final int AXES = ForceLayout.AXES;
  // What is left of a column that the earlier ones span is rounding error.
  private static final double NEGLIGIBLE = 1e-12;

  private GramSchmidt() {}

  /** Makes the columns orthogonal and of length 1, or 0 where the earlier ones span them. */
  static void orthonormalize(double[] table) {
    for (int axis = 0; axis < AXES; axis++) {
      double before = product(table, axis, axis);
      for (int earlier = 0; earlier < axis; earlier++) {
        double share = product(table, axis, earlier);
        for (int at = 0; at < table.length; at += AXES) {
          table[at + axis] -= share * table[at + earlier];
        }
      }
      double square = product(table, axis, axis);
      double factor = square > NEGLIGIBLE * before ? 1 / Math.sqrt(square) : 0;
      for (int at = axis; at < table.length; at += AXES) {
        table[at] *= factor;
      }
    }
  }

  /** Gives the columns mean 0, this deviation and no correlation. */
  static void whiten(float[] positions, double deviation) {
    int count = positions.length / AXES;
    double[] sums = new double[AXES];
    for (int at = 0; at < positions.length; at++) {
      sums[at % AXES] += positions[at];
    }
    double[] table = new double[positions.length];
    for (int at = 0; at < positions.length; at++) {
      table[at] = positions[at] - sums[at % AXES] / count;
    }
    orthonormalize(table);
    double length = deviation * Math.sqrt(count);
    for (int at = 0; at < positions.length; at++) {
      positions[at] = (float) (table[at] * length);
    }
  }

  private static double product(double[] table, int first, int second) {
    double sum = 0;
    for (int at = 0; at < table.length; at += AXES) {
      sum += table[at + first] * table[at + second];
    }
    return sum;
  }
}
