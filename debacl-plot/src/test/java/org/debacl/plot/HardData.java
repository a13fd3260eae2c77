package org.debacl.plot;

import java.util.Arrays;

/** Data that breaks other plotting code. */
enum HardData {
  ONE_ROW,
  TWO_ROWS,
  ALL_EQUAL,
  ALL_ZERO_AND_WIDE,
  HUGE,
  GREATEST,
  TINY,
  TINY_IN_ONE_COLUMN,
  FAR_FROM_ORIGIN,
  ONE_BIT_APART,
  CONSTANT_COLUMN,
  MANY_DIMENSIONS,
  ONE_HOT,
  SOME_COPIES;

  double[][] rows() {
    return switch (this) {
      case ONE_ROW -> new double[][] {{1, 2}};
      case TWO_ROWS -> new double[][] {{1}, {3}};
      case ALL_EQUAL -> table(40, 3, (row, column) -> 7);
      case ALL_ZERO_AND_WIDE -> new double[40][12];
      case HUGE -> Samples.blobs(90, 2, 1e170);
      case GREATEST -> Samples.blobs(90, 5, 5e298);
      case TINY -> Samples.blobs(90, 3, 1e-170);
      case TINY_IN_ONE_COLUMN -> Samples.blobs(90, 1, 1e-170);
      case FAR_FROM_ORIGIN -> table(90, 2, (row, column) -> 1e9 + 1e-3 * Math.sin(row + column));
      case ONE_BIT_APART -> table(40, 2, (row, column) -> row % 2 == 0 ? 1 : Math.nextUp(1.0));
      case CONSTANT_COLUMN -> table(90, 2, (row, column) -> column * Math.sin(row));
      case MANY_DIMENSIONS -> Samples.blobs(45, 2000, 1);
      case ONE_HOT -> table(60, 20, (row, column) -> row % 20 == column ? 1 : 0);
      case SOME_COPIES ->
          table(90, 2, (row, column) -> row < 40 ? 0 : Math.sin(row * (column + 1)));
    };
  }

  private interface Cell {
    double at(int row, int column);
  }

  private static double[][] table(int rows, int columns, Cell cell) {
    double[][] table = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      int current = row;
      Arrays.setAll(table[row], column -> cell.at(current, column));
    }
    return table;
  }
}
