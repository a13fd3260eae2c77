package org.debacl.api.weight;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.debacl.api.InvalidDataException;

/** What makes numbers weights, and how messages write them. */
public final class GivenWeights {
  /** The greatest total. Up to it, whole weights need no rounding. */
  public static final double MAX_TOTAL = 0x1p50;

  private GivenWeights() {}

  /**
   * Refuses weights that are all 0, or too large to add exactly, given the sum of their ceilings.
   */
  public static void checkTotal(boolean anyIsPositive, double ceilings) {
    if (!anyIsPositive) {
      throw new InvalidDataException("All weights are 0. Give at least one row a weight above 0.");
    }
    if (ceilings > MAX_TOTAL) {
      throw new InvalidDataException(
          "The weights add up to more than 1e15. Divide them all by one number.");
    }
  }

  /** Returns a copy of one weight for each row, or refuses the first that is no weight. */
  public static double[] checked(double[] given, long rowCount, IntUnaryOperator rowNumbers) {
    if (given.length != rowCount) {
      throw new InvalidDataException(
          given.length + " weights were given for " + rowCount + " rows. Give one for each row.");
    }
    double[] copy = given.clone();
    for (int row = 0; row < copy.length; row++) {
      if (!isAllowed(copy[row])) {
        throw refusal(rowNumbers.applyAsInt(row), copy[row]);
      }
    }
    double ceilings = Arrays.stream(copy).map(Math::ceil).reduce(0, Double::sum);
    checkTotal(ceilings > 0, ceilings);
    return copy;
  }

  public static boolean isAllowed(double weight) {
    return weight >= 0 && weight <= Double.MAX_VALUE;
  }

  /** Returns the error for a weight that is not allowed. */
  public static InvalidDataException refusal(long row, double weight) {
    return new InvalidDataException(
        "Row " + row + " has the weight " + text(weight) + ". Give a finite number from 0 up.");
  }

  /** Writes a sum of weights without the digits that rounding added. */
  public static String text(double weight) {
    if (!Double.isFinite(weight)) {
      return Double.toString(weight);
    }
    BigDecimal exact = new BigDecimal(weight);
    return (weight == Math.rint(weight) ? exact : exact.round(new MathContext(8)))
        .stripTrailingZeros()
        .toPlainString();
  }
}
