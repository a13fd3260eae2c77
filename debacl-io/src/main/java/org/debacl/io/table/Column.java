package org.debacl.io.table;

import java.util.BitSet;
import java.util.List;
import org.debacl.api.internal.Shell;

/**
 * What one column of a table holds.
 *
 * @param index the position, from 0
 * @param header the name in the file; empty if it has none
 * @param kinds the {@link CellKind} kinds that occur
 * @param numbers how many cells are numbers
 * @param texts how many cells are text
 */
public record Column(int index, String header, int kinds, int numbers, int texts) {
  /** Returns the header, or a name made of the position. */
  public String name() {
    return header.isEmpty() ? "column" + (index + 1) : header;
  }

  /** Returns the name of one number of the vectors in this column. Names count from 1. */
  public String elementName(int element) {
    return name() + "[" + (element + 1) + "]";
  }

  /** Returns the column as {@code --columns} and {@code --exclude} take it, for a message. */
  public String argument() {
    return header.isEmpty() || header.contains(",")
        ? Integer.toString(index + 1)
        : Shell.quote(header);
  }

  /** Returns whether text in this column would be a slip rather than its content. */
  public boolean isNumeric() {
    return numbers > 0 && numbers >= texts;
  }

  /** Returns whether the column has neither a name nor any content. */
  public boolean isBlank() {
    return header.isEmpty() && kinds == CellKind.EMPTY;
  }

  public boolean has(int wantedKinds) {
    return CellKind.is(kinds, wantedKinds);
  }

  /** Returns the column as messages name it. */
  public String label() {
    return "column " + (header.isEmpty() ? Integer.toString(index + 1) : Names.quote(header));
  }

  public static int[] indices(List<Column> columns) {
    int[] indices = new int[columns.size()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = columns.get(i).index();
    }
    return indices;
  }

  /** Returns whether the indices are those of all columns, in order. */
  public static boolean areAll(int[] indices, int width) {
    for (int i = 0; i < indices.length; i++) {
      if (indices[i] != i) {
        return false;
      }
    }
    return indices.length == width;
  }

  /** Copies some columns of the first rows, which lie one after another. */
  public static void copy(
      double[] from, int width, int[] indices, int rows, double[] into, int offset) {
    if (areAll(indices, width)) {
      System.arraycopy(from, 0, into, offset, rows * width);
      return;
    }
    int at = offset;
    for (int row = 0; row < rows; row++) {
      for (int index : indices) {
        into[at++] = from[row * width + index];
      }
    }
  }

  /** Returns the values of all rows but these. */
  public static double[] without(BitSet rows, double[] values, int width) {
    if (rows.isEmpty()) {
      return values;
    }
    double[] kept = new double[values.length - rows.cardinality() * width];
    int row = -1;
    for (int at = 0; at < kept.length; at += width) {
      row = rows.nextClearBit(row + 1);
      System.arraycopy(values, row * width, kept, at, width);
    }
    return kept;
  }
}
