package org.debacl.core.index;

import java.util.Arrays;
import java.util.stream.Stream;
import org.debacl.api.internal.Sketcher;
import org.debacl.core.primitive.Sorting;

/**
 * Centers and scales sketches, so that float32 resolves their differences.
 *
 * @param center a typical point
 * @param scale a power of two
 */
record SketchFrame(double[] center, double scale) {
  private static final int SAMPLE_SIZE = 63;

  // Squares of such gaps fit a float, and clamping never widens a gap.
  private static final double LARGEST = 1e18;

  /** Goes by medians, so that a few far rows cost the others no precision. */
  static <R> SketchFrame of(PairwiseSpace<R> rows, Sketcher<R> sketcher) {
    double[][] sample = new double[SAMPLE_SIZE][Sketcher.WIDTH];
    for (int i = 0; i < SAMPLE_SIZE; i++) {
      sketcher.sketch(rows.get(Partition.sample(0, rows.size(), i, SAMPLE_SIZE)), sample[i]);
    }
    double[] center = new double[Sketcher.AXES];
    double spread = 0;
    for (int axis = 0; axis < Sketcher.AXES; axis++) {
      int column = Sketcher.AXES + axis;
      double[] values = Stream.of(sample).mapToDouble(sketch -> sketch[column]).toArray();
      double median = Sorting.select(values, SAMPLE_SIZE, SAMPLE_SIZE / 2);
      Arrays.setAll(values, i -> Math.abs(values[i] - median));
      center[axis] = median;
      spread = Math.max(spread, Sorting.select(values, SAMPLE_SIZE, SAMPLE_SIZE / 2));
    }
    int exponent = spread > 0 ? Math.max(-1000, Math.min(1000, Math.getExponent(spread))) : 0;
    return new SketchFrame(center, Math.scalb(1.0, -exponent));
  }

  /** Converts a sketch, and returns the greatest magnitude in the result. */
  float convert(double[] sketch, boolean reversed, float[] out) {
    float greatest = 0;
    for (int point = 0; point < Sketcher.POINTS; point++) {
      int source = (reversed ? Sketcher.POINTS - 1 - point : point) * Sketcher.AXES;
      for (int axis = 0; axis < Sketcher.AXES; axis++) {
        double value = (sketch[source + axis] - center[axis]) * scale;
        float clamped = (float) Math.max(-LARGEST, Math.min(LARGEST, value));
        out[point * Sketcher.AXES + axis] = clamped;
        greatest = Math.max(greatest, Math.abs(clamped));
      }
    }
    return greatest;
  }
}
