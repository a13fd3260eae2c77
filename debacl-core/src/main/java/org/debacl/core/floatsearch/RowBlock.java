package org.debacl.core.floatsearch;

import java.util.Arrays;
import org.debacl.core.kernel.Kernels;

/** A few rows copied side by side, where they stay in cache while compared. For one thread. */
final class RowBlock {
  // The kernel compares two rows with four.
  private static final int TILE_ROWS = 2;
  private static final int TILE_COLUMNS = 4;

  private final FloatRows source;
  private final int width;
  private final int[] rows;
  private final float[] values;
  private final float[] stripes = new float[TILE_ROWS * TILE_COLUMNS * Kernels.STRIPES];
  private float[] squares = new float[0];
  private int stride;
  private int size;

  RowBlock(FloatRows source, int capacity) {
    this.source = source;
    this.width = source.width();
    this.rows = new int[capacity];
    this.values = new float[Math.multiplyExact(padded(capacity), width)];
  }

  int size() {
    return size;
  }

  /** Returns the number of the row in this place. */
  int row(int place) {
    return rows[place];
  }

  boolean contains(int row) {
    for (int place = 0; place < size; place++) {
      if (rows[place] == row) {
        return true;
      }
    }
    return false;
  }

  void clear() {
    size = 0;
  }

  void add(int row) {
    source.read(row, values, size * width);
    rows[size++] = row;
  }

  /** Replaces the content by a range of rows. */
  void load(int from, int to) {
    clear();
    for (int row = from; row < to; row++) {
      add(row);
    }
  }

  /** Replaces the content by the rows in a range of a list. */
  void load(int[] list, int from, int to) {
    clear();
    for (int at = from; at < to; at++) {
      add(list[at]);
    }
  }

  /** Returns a squared distance from the last comparison: own place first, then the other's. */
  float square(int place, int otherPlace) {
    return squares[place * stride + otherPlace];
  }

  /** Measures every row against every row of the other block. */
  void compareWith(RowBlock other) {
    makeRoom(other.size);
    for (int i = 0; i < size; i += TILE_ROWS) {
      for (int j = 0; j < other.size; j += TILE_COLUMNS) {
        compareTile(i, other, j);
      }
    }
  }

  /** Measures each of the first {@code count} rows against all rows in later places. */
  void compareWithin(int count) {
    makeRoom(size);
    for (int i = 0; i < count; i += TILE_ROWS) {
      for (int j = i - i % TILE_COLUMNS; j < size; j += TILE_COLUMNS) {
        compareTile(i, this, j);
      }
    }
  }

  private void makeRoom(int columns) {
    stride = padded(columns);
    if (squares.length < padded(size) * stride) {
      squares = Arrays.copyOf(squares, padded(rows.length) * stride);
    }
  }

  private void compareTile(int i, RowBlock other, int j) {
    source.kernels().stripedSquares(values, i * width, other.values, j * width, width, stripes);
    for (int pair = 0; pair < TILE_ROWS * TILE_COLUMNS; pair++) {
      int at = pair * Kernels.STRIPES;
      squares[(i + pair / TILE_COLUMNS) * stride + j + pair % TILE_COLUMNS] =
          (sumOfFour(at) + sumOfFour(at + 4)) + (sumOfFour(at + 8) + sumOfFour(at + 12));
    }
  }

  private float sumOfFour(int at) {
    return (stripes[at] + stripes[at + 1]) + (stripes[at + 2] + stripes[at + 3]);
  }

  private static int padded(int count) {
    return (count + TILE_COLUMNS - 1) / TILE_COLUMNS * TILE_COLUMNS;
  }
}
