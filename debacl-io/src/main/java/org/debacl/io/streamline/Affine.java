package org.debacl.io.streamline;

import java.util.Arrays;

/** A map of space: three rows of three factors and an offset. */
record Affine(double[][] rows) {
  static final Affine IDENTITY =
      new Affine(new double[][] {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}});

  private static final int POLAR_STEPS = 30;

  /** Returns the map that applies the other first. */
  Affine after(Affine first) {
    double[][] product = new double[3][4];
    for (int row = 0; row < 3; row++) {
      product[row][3] = rows[row][3];
      for (int column = 0; column < 4; column++) {
        for (int inner = 0; inner < 3; inner++) {
          product[row][column] += rows[row][inner] * first.rows[inner][column];
        }
      }
    }
    return new Affine(product);
  }

  /** Returns the inverse, which is not finite if there is none. */
  Affine inverse() {
    double determinant =
        rows[0][0] * cofactor(0, 0) + rows[0][1] * cofactor(0, 1) + rows[0][2] * cofactor(0, 2);
    double[][] inverse = new double[3][4];
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        inverse[row][column] = cofactor(column, row) / determinant;
        inverse[row][3] -= inverse[row][column] * rows[column][3];
      }
    }
    return new Affine(inverse);
  }

  private double cofactor(int i, int j) {
    double[] next = rows[(i + 1) % 3];
    double[] last = rows[(i + 2) % 3];
    return next[(j + 1) % 3] * last[(j + 2) % 3] - next[(j + 2) % 3] * last[(j + 1) % 3];
  }

  boolean isFinite() {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
  }

  /** Returns the rotation nearest to this map with unit columns, by Newton's polar iteration. */
  double[][] rotation() {
    double[][] turn = new double[3][4];
    for (int column = 0; column < 3; column++) {
      double length = Math.hypot(Math.hypot(rows[0][column], rows[1][column]), rows[2][column]);
      for (int row = 0; row < 3; row++) {
        turn[row][column] = rows[row][column] / length;
      }
    }
    for (int step = 0; step < POLAR_STEPS; step++) {
      double[][] inverse = new Affine(turn).inverse().rows;
      for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 3; column++) {
          turn[row][column] = (turn[row][column] + inverse[column][row]) / 2;
        }
      }
    }
    return turn;
  }

  /** Maps vertices in place, and rounds them to the float32 in which files hold them. */
  void apply(double[] coordinates) {
    for (int at = 0; at < coordinates.length; at += 3) {
      double x = coordinates[at];
      double y = coordinates[at + 1];
      double z = coordinates[at + 2];
      for (int axis = 0; axis < 3; axis++) {
        double[] row = rows[axis];
        coordinates[at + axis] = (float) (row[0] * x + row[1] * y + row[2] * z + row[3]);
      }
    }
  }
}
