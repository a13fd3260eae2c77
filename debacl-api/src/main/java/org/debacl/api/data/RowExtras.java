package org.debacl.api.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.weight.GivenWeights;

/**
 * What rows carry beside the values that are compared. No part is ever changed.
 *
 * @param weights as they were given, or empty if every row weighs 1
 */
record RowExtras(
    Map<String, double[]> attributes,
    int[] leftOutRows,
    double[] weights,
    Map<String, String> metadata) {
  static final RowExtras NONE = new RowExtras(Map.of(), new int[0], new double[0], Map.of());

  RowExtras withAttribute(String name, double[] values, int rowCount) {
    if (values.length != rowCount) {
      throw new InvalidDataException(
          "Attribute '%s' has %s values for %s rows. Give one value for each row."
              .formatted(name, values.length, rowCount));
    }
    double[] copy = values.clone();
    for (int row = 0; row < rowCount; row++) {
      if (!Double.isFinite(copy[row])) {
        throw new InvalidDataException(
            "Attribute '%s' is %s in row %s. Give a finite number."
                .formatted(name, copy[row], row));
      }
    }
    Map<String, double[]> more = new LinkedHashMap<>(attributes);
    more.put(name, copy);
    return new RowExtras(more, leftOutRows, weights, metadata);
  }

  RowExtras withLeftOutRows(int[] sourceRows, int rowCount) {
    int[] copy = sourceRows.clone();
    int previous = -1;
    for (int sourceRow : copy) {
      if (sourceRow <= previous || sourceRow >= (long) rowCount + copy.length) {
        throw new InvalidDataException(
            "Left-out row "
                + sourceRow
                + " is out of order or outside the source. List each once, rising.");
      }
      previous = sourceRow;
    }
    return new RowExtras(attributes, copy, weights, metadata);
  }

  RowExtras withWeights(double[] given, Dataset owner) {
    double[] copy = GivenWeights.checked(given, owner.rowCount(), owner::sourceRow);
    boolean areOnes = Arrays.stream(copy).allMatch(weight -> weight == 1);
    return new RowExtras(attributes, leftOutRows, areOnes ? NONE.weights : copy, metadata);
  }

  RowExtras withMetadata(String key, String value) {
    Map<String, String> more = new TreeMap<>(metadata);
    more.put(key, Objects.requireNonNull(value));
    return new RowExtras(attributes, leftOutRows, weights, Collections.unmodifiableMap(more));
  }

  /** Returns the extras of some of the owner's rows; see {@link Dataset#select}. */
  RowExtras select(int[] rows, Dataset owner) {
    for (int row : rows) {
      if (row < 0 || row >= owner.rowCount()) {
        throw new InvalidDataException(
            "There is no row %s to select. The %s rows are numbered from 0."
                .formatted(row, owner.rowCount()));
      }
    }
    Map<String, double[]> picked = new LinkedHashMap<>();
    attributes.forEach((name, values) -> picked.put(name, pick(values, rows)));
    double[] pickedWeights = weights.length == 0 ? weights : pick(weights, rows);
    return new RowExtras(picked, leftOutBeside(rows, owner), pickedWeights, metadata);
  }

  private static int[] leftOutBeside(int[] rows, Dataset owner) {
    if (IntStream.range(1, rows.length).anyMatch(i -> rows[i] <= rows[i - 1])) {
      return NONE.leftOutRows;
    }
    BitSet leftOut = new BitSet();
    leftOut.set(0, owner.sourceRowCount());
    IntStream.of(rows).map(owner::sourceRow).forEach(leftOut::clear);
    return leftOut.stream().toArray();
  }

  private static double[] pick(double[] values, int[] rows) {
    return IntStream.of(rows).mapToDouble(row -> values[row]).toArray();
  }
}
