package org.debacl.core.floatsearch;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.core.kernel.Kernels;
import org.debacl.core.primitive.Loops;
import org.debacl.core.primitive.MemoryGuard;

/**
 * Some rows of a table in some order, as floats between which Euclidean distance is the one wanted.
 * Rows are scaled to unit length as they are read, so that cosine distance needs no second table.
 */
public final class FloatRows {
  private static final int GRAIN = 256;

  private final Points table;
  private final int[] tableRows;
  // By row of the table; empty if rows are read as they are.
  private final float[] factors;
  private final Kernels kernels;

  private FloatRows(Points table, int[] tableRows, float[] factors, Kernels kernels) {
    this.table = table;
    this.tableRows = tableRows;
    this.factors = factors;
    this.kernels = kernels;
  }

  /**
   * Takes all rows of a table whose squares fit a float. Errors name the rows of {@code source}.
   *
   * @throws InvalidDataException if a row has no direction for the cosine
   */
  public static FloatRows of(Points table, Dataset source, boolean isCosine, Execution execution) {
    float[] factors = isCosine ? inverseLengths(table, execution) : new float[0];
    for (int row = 0; row < factors.length; row++) {
      if (Float.isInfinite(factors[row])) {
        throw new InvalidDataException(
            "Row "
                + source.sourceRow(row)
                + " is all zeros, so it has no direction for the metric 'cosine'."
                + " Remove the row or choose another metric.");
      }
    }
    return new FloatRows(
        table, IntStream.range(0, table.rowCount()).toArray(), factors, Kernels.fastest());
  }

  private static float[] inverseLengths(Points table, Execution execution) {
    float[] factors = new float[table.rowCount()];
    Loops.overRanges(
        execution,
        factors.length,
        GRAIN,
        (from, to) -> {
          float[] values = new float[table.columnCount()];
          for (int row = from; row < to; row++) {
            table.copyRow(row, values, 0);
            double squares = 0;
            for (double value : values) {
              squares += value * value;
            }
            factors[row] = (float) (1 / Math.sqrt(squares));
          }
        });
    return factors;
  }

  /** Returns these rows for a job too short to pay for the compiling of vector code. */
  public FloatRows withScalarKernels() {
    return new FloatRows(table, tableRows, factors, Kernels.scalar());
  }

  public int count() {
    return tableRows.length;
  }

  /** Returns the room that {@link #read} takes: the columns, padded for the kernels. */
  public int width() {
    return (table.columnCount() + Kernels.STRIPES - 1) / Kernels.STRIPES * Kernels.STRIPES;
  }

  Kernels kernels() {
    return kernels;
  }

  /** Writes a row. The padding after it must be zero, and stays so. */
  public void read(int row, float[] into, int offset) {
    table.copyRow(tableRows[row], into, offset);
    if (factors.length > 0) {
      kernels.scale(into, offset, width(), factors[tableRows[row]]);
    }
  }

  /** Returns these of the rows, numbered in this order. */
  public FloatRows select(int[] rows) {
    return new FloatRows(
        table, Arrays.stream(rows).map(row -> tableRows[row]).toArray(), factors, kernels);
  }

  /** Returns the same rows, with bytes converted once and for all if the heap has the room. */
  public FloatRows forManyReads(Execution execution) {
    long cells = (long) count() * width();
    if (table.bytesPerValue() >= Float.BYTES
        || cells > Points.MAX_CELLS
        || !MemoryGuard.hasRoomFor(2 * Float.BYTES * cells)) {
      return this;
    }
    float[] values = new float[(int) cells];
    Loops.overRanges(
        execution,
        count(),
        GRAIN,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            read(row, values, row * width());
          }
        });
    return new FloatRows(
        Points.wrap(values, width()), IntStream.range(0, count()).toArray(), new float[0], kernels);
  }
}
