package org.debacl.api.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.debacl.api.data.Dataset;
import org.debacl.api.weight.GivenWeights;
import org.jspecify.annotations.Nullable;

/**
 * The weights of some rows. Each is rounded up to a multiple of one power of two, so fine that the
 * total just fits a double's 53 bits. Every sum of them is then exact, whatever its order, and ten
 * weights of 0.1 do reach 1. Whole weights stay as they are. Immutable.
 */
public final class Weights implements Serializable {
  private static final long serialVersionUID = 1L;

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
      GivenWeights.checkTotal(positiveCount > 0, ceilings);
    }

    public double round(double weight) {
      double bound = Math.min(ceilings, (double) positiveCount * greatest);
      double step =
          Math.max(Double.MIN_VALUE, Math.scalb(1.0, Math.getExponent(bound) - BITS_OF_TOTAL));
      return Math.ceil(weight / step) * step + 0.0;
    }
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
