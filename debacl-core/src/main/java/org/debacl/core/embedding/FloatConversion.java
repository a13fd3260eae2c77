package org.debacl.core.embedding;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.debacl.api.Execution;
import org.debacl.api.data.Points;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.Loops;
import org.debacl.core.primitive.MemoryGuard;

/**
 * Turns rows into floats whose squared differences stay in range. Training rows that already are
 * such floats are used in place. Others are moved and scaled first, so that a large offset or an
 * extreme unit costs no digits.
 */
final class FloatConversion {
  private static final int GRAIN = 256;
  private static final float LARGEST = 0x1p50f;
  private static final float SMALLEST = 0x1p-30f;

  private final boolean isCosine;
  private final double[] origin;
  private final int exponent;
  private final Points training;

  FloatConversion(Points rows, boolean isCosine, Execution execution) {
    this.isCosine = isCosine;
    boolean isInPlace = rows.bytesPerValue() == 1 || areOrdinaryFloats(rows, execution);
    boolean isMoved = !isInPlace && !isCosine;
    this.origin = isMoved ? typicalRow(rows) : new double[rows.columnCount()];
    this.exponent = isMoved ? Math.getExponent(LARGEST) - 1 - largestExponent(rows, origin) : 0;
    this.training =
        isInPlace && rows.bytesPerValue() < Double.BYTES ? rows : apply(rows, execution);
  }

  Points training() {
    return training;
  }

  boolean isCosine() {
    return isCosine;
  }

  /** Treats rows as the training rows were treated. Values far beyond theirs are clipped. */
  Points apply(Points rows, Execution execution) {
    int columns = rows.columnCount();
    MemoryGuard.require(
        (long) Float.BYTES * rows.rowCount() * columns,
        "The embedding of " + rows.rowCount() + " rows");
    float[] floats = new float[rows.rowCount() * columns];
    Loops.overRanges(
        execution,
        rows.rowCount(),
        GRAIN,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            double[] values = rows.row(row);
            int shift = isCosine ? -Math.getExponent(largestGap(values, origin)) : exponent;
            for (int column = 0; column < columns; column++) {
              float value = (float) Math.scalb(values[column] - origin[column], shift);
              floats[row * columns + column] = Math.max(-LARGEST, Math.min(LARGEST, value));
            }
          }
        });
    return Points.wrap(floats, columns);
  }

  private static boolean areOrdinaryFloats(Points rows, Execution execution) {
    AtomicBoolean areOrdinary = new AtomicBoolean(true);
    Loops.overRanges(
        execution,
        rows.rowCount(),
        GRAIN,
        (from, to) -> {
          float[] values = new float[rows.columnCount()];
          for (int row = from; row < to && areOrdinary.get(); row++) {
            rows.copyRow(row, values, 0);
            if (!isInRange(values) || (rows.bytesPerValue() > Float.BYTES && !isExact(rows, row))) {
              areOrdinary.set(false);
            }
          }
        });
    return areOrdinary.get();
  }

  private static boolean isInRange(float[] values) {
    // Magnitudes order as their bits do, and whole numbers compare faster.
    int bits = 0;
    for (float value : values) {
      bits = Math.max(bits, Float.floatToRawIntBits(value) & Integer.MAX_VALUE);
    }
    float largest = Float.intBitsToFloat(bits);
    return largest == 0 || (largest >= SMALLEST && largest <= LARGEST);
  }

  private static boolean isExact(Points rows, int row) {
    return Arrays.stream(rows.row(row)).allMatch(value -> (float) value == value);
  }

  /** The row of least hash is as good as a random one, and does not depend on the row order. */
  private static double[] typicalRow(Points rows) {
    double[] typical = rows.row(0);
    long least = Long.MAX_VALUE;
    for (int row = 0; row < rows.rowCount(); row++) {
      double[] values = rows.row(row);
      long hash = 0;
      for (double value : values) {
        hash = Bits.mix(hash + Double.doubleToRawLongBits(value + 0.0) + 1);
      }
      if (hash < least || (hash == least && Arrays.compare(values, typical) < 0)) {
        least = hash;
        typical = values;
      }
    }
    return typical;
  }

  private static int largestExponent(Points rows, double[] origin) {
    double largest = 0;
    for (int row = 0; row < rows.rowCount(); row++) {
      largest = Math.max(largest, largestGap(rows.row(row), origin));
    }
    return Math.getExponent(largest);
  }

  private static double largestGap(double[] values, double[] origin) {
    double largest = 0;
    for (int column = 0; column < values.length; column++) {
      largest = Math.max(largest, Math.abs(values[column] - origin[column]));
    }
    return largest;
  }
}
