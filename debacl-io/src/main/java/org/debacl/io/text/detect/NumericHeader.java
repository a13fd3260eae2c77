package org.debacl.io.text.detect;

import java.util.Arrays;
import java.util.List;
import org.debacl.io.table.CellKind;

/** Judges whether a first line of numbers names the columns, as wavelengths or years do. */
enum NumericHeader {
  NO,
  /** Odd for data, but kept as data. */
  POSSIBLY,
  PROBABLY,
  SURELY;

  private static final int MIN_TELLING_ROWS = 10;

  static NumericHeader judge(ParsedRecord first, FirstRecords sample) {
    List<ParsedRecord> rest =
        sample.rows.subList(sample.rows.indexOf(first) + 1, sample.rows.size());
    double[] numbers = numbers(first);
    if (rest.isEmpty() || numbers.length == 0) {
      return NO;
    }
    int count = numbers.length;
    boolean countsFromZero = numbers[0] == 0 && isEven(numbers) && numbers[count - 1] == count - 1;
    boolean hasBlankCorner =
        first.is(0, CellKind.EMPTY) && rest.stream().noneMatch(row -> row.is(0, CellKind.EMPTY));
    boolean aloneHasUnits =
        first.count(CellKind.WITH_UNIT) > 0
            && rest.stream().allMatch(row -> row.count(CellKind.WITH_UNIT) == 0);
    if ((hasBlankCorner && countsFromZero) || aloneHasUnits || isQuotedUnlike(first, rest)) {
      return SURELY;
    }
    if (!isMonotone(numbers)) {
      return NO;
    }
    boolean hasName = hasBlankCorner || sample.countInNumericColumns(first, CellKind.TEXT) > 0;
    boolean isFar = rest.size() >= 3 && liesFarFrom(first, rest);
    boolean isOnlyWhole = isWholeUnlike(first, rest);
    boolean isOnlyEven =
        count >= 3
            && isEven(numbers)
            && rest.stream().filter(row -> isEven(numbers(row))).count() * 10 < rest.size();
    boolean isOnlyMonotone =
        count >= 10 && rest.stream().noneMatch(row -> isMonotone(numbers(row)));
    // No one sign is enough: an outlier lies far away, and a row can rise evenly by chance.
    int signs =
        (hasName ? 1 : 0)
            + (isFar ? 1 : 0)
            + (isOnlyEven ? 1 : 0)
            + (count >= 5 ? 1 : 0)
            + (isOnlyWhole && rest.size() >= MIN_TELLING_ROWS ? 1 : 0);
    boolean isDefaultOfPandas =
        countsFromZero
            && rest.size() >= MIN_TELLING_ROWS
            && ((isOnlyWhole && count >= 2) || (isOnlyEven && count >= 4));
    boolean isWrittenAsData =
        count < 5 && first.cells().stream().anyMatch(cell -> cell.contains("e+"));
    if (isOnlyMonotone
        || isDefaultOfPandas
        || (!isWrittenAsData && signs >= 2 && (isFar || isOnlyEven) && (count >= 3 || hasName))) {
      return PROBABLY;
    }
    return isFar || (countsFromZero && (isOnlyWhole || isOnlyEven)) || (isOnlyEven && isOnlyWhole)
        ? POSSIBLY
        : NO;
  }

  private static double[] numbers(ParsedRecord line) {
    double[] numbers = new double[line.width];
    int count = 0;
    for (double value : line.values) {
      if (!Double.isNaN(value)) {
        numbers[count++] = value;
      }
    }
    return Arrays.copyOf(numbers, count);
  }

  private static boolean isMonotone(double[] numbers) {
    for (int i = 1; i < numbers.length; i++) {
      if (!((numbers[i] - numbers[i - 1]) * Math.signum(numbers[1] - numbers[0]) > 0)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isEven(double[] numbers) {
    for (int i = 2; i < numbers.length; i++) {
      double step = numbers[1] - numbers[0];
      if (Math.abs(numbers[i] - numbers[i - 1] - step) > 1e-3 * Math.abs(step)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the line alone puts its numbers in quotes, which they did not need. */
  private static boolean isQuotedUnlike(ParsedRecord first, List<ParsedRecord> rest) {
    return first.quotedNumbers() == first.count(CellKind.NUMBER)
        && first.cells().stream().noneMatch(cell -> cell.contains(","))
        && rest.stream().allMatch(row -> row.quotedNumbers() < row.count(CellKind.NUMBER));
  }

  /** Returns whether the line has whole numbers where nearly all others have fractions. */
  private static boolean isWholeUnlike(ParsedRecord first, List<ParsedRecord> rest) {
    long whole = 0;
    for (ParsedRecord row : rest) {
      whole += row.count(CellKind.PLAIN) == row.count(CellKind.NUMBER) ? 1 : 0;
    }
    return first.count(CellKind.PLAIN) == first.count(CellKind.NUMBER) && whole * 50 < rest.size();
  }

  /** Returns whether each number is further from its column's others than they are spread. */
  private static boolean liesFarFrom(ParsedRecord first, List<ParsedRecord> rest) {
    for (int cell = 0; cell < first.width; cell++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (ParsedRecord row : rest) {
        if (row.is(cell, CellKind.NUMBER)) {
          low = Math.min(low, row.values[cell]);
          high = Math.max(high, row.values[cell]);
        }
      }
      if (first.values[cell] >= 2 * low - high && first.values[cell] <= 2 * high - low) {
        return false;
      }
    }
    return true;
  }
}
