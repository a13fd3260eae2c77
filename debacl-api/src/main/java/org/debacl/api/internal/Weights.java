package org.debacl.api.internal;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * The weights of some rows. Each is rounded up to a multiple of one power of two, so fine that the
 * total just fits a double's 53 bits. Every sum of them is then exact, whatever its order, and ten
 * weights of 0.1 do reach 1. Whole weights stay as they are. Immutable.
 */
public final class Weights implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The greatest total. Up to it, whole weights need no rounding. */
  public static final double MAX_TOTAL = 0x1p50;

  private static final int BITS_OF_TOTAL = 51;

  private final double @Nullable [] values;
  private final int count;
  private final double total;
  private final boolean areWhole;

  private Weights(double @Nullable [] values, int count, double total, boolean areWhole) {
    this.values = values;
    this.count = count;
    this.total = total;
    this.areWhole = areWhole;
  }

  /** Returns this many weights of 1, which take no memory. */
  public static Weights ones(int count) {
    return new Weights(null, count, count, true);
  }

  public static Weights of(Dataset data) {
    return data.isWeighted() ? of(givenIn(data)) : ones(data.rowCount());
  }

  /** Rounds a copy of checked weights. */
  public static Weights of(double[] given) {
    Extent extent = Extent.of(given);
    return ofRounded(Arrays.stream(given).map(extent::round).toArray());
  }

  /** Returns the weights of the rows as they were given. */
  public static double[] givenIn(Dataset data) {
    return IntStream.range(0, data.rowCount()).mapToDouble(data::weight).toArray();
  }

  /** Adopts weights that are rounded already, or are sums of such. */
  public static Weights ofRounded(double[] values) {
    double total = 0;
    boolean areWhole = true;
    boolean areOnes = true;
    for (double value : values) {
      total += value;
      areWhole &= value == Math.rint(value);
      areOnes &= value == 1;
    }
    return new Weights(areOnes ? null : values, values.length, total, areWhole);
  }

  /**
   * What the rounding of weights depends on. Parts of the rows can be summarized apart.
   *
   * @param positiveCount the number of weights above 0
   * @param ceilings the sum of the weights, each rounded up to a whole number
   */
  public record Extent(long positiveCount, double greatest, double ceilings)
      implements Serializable {
    public static Extent of(double[] given) {
      return new Extent(
          Arrays.stream(given).filter(weight -> weight > 0).count(),
          Arrays.stream(given).max().orElse(0),
          Arrays.stream(given).map(Math::ceil).reduce(0, Double::sum));
    }

    public Extent plus(Extent other) {
      return new Extent(
          positiveCount + other.positiveCount,
          Math.max(greatest, other.greatest),
          ceilings + other.ceilings);
    }

    /** Refuses weights that are all 0, or too large to add exactly. */
    public void check() {
      if (positiveCount == 0) {
        throw new InvalidDataException(
            "All weights are 0. Give at least one row a weight above 0.");
      }
      if (ceilings > MAX_TOTAL) {
        throw new InvalidDataException(
            "The weights add up to more than 1e15. Divide them all by one number.");
      }
    }

    public double round(double weight) {
      double bound = Math.min(ceilings, (double) positiveCount * greatest);
      double step =
          Math.max(Double.MIN_VALUE, Math.scalb(1.0, Math.getExponent(bound) - BITS_OF_TOTAL));
      return Math.ceil(weight / step) * step + 0.0;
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
    Extent.of(copy).check();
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

  public double get(int row) {
    return values == null ? 1 : values[row];
  }

  public int count() {
    return count;
  }

  public double total() {
    return total;
  }

  public boolean areOnes() {
    return values == null;
  }

  /** Returns whether each weight is a number of copies. */
  public boolean areWhole() {
    return areWhole;
  }

  /** Returns the weights of these rows, in this order. */
  public Weights select(int[] rows) {
    return areOnes()
        ? ones(rows.length)
        : ofRounded(Arrays.stream(rows).mapToDouble(this::get).toArray());
  }

  /**
   * Lists each row as often as its whole weight from 1 up says: all rows, then the further copies.
   */
  public int[] copies() {
    return IntStream.concat(
            IntStream.range(0, count),
            IntStream.range(0, count)
                .flatMap(row -> IntStream.range(1, (int) get(row)).map(copy -> row)))
        .toArray();
  }
}
