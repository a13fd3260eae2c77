package org.debacl.functional;

import java.util.Arrays;
import org.debacl.api.internal.WeightedRanks;
import org.debacl.api.internal.Weights;

/** Small operations on arrays of doubles. */
public final class Numbers {
  private Numbers() {}

  /** Returns 0, 1, ..., count - 1. */
  public static double[] counting(int count) {
    double[] numbers = new double[count];
    Arrays.setAll(numbers, i -> i);
    return numbers;
  }

  /** Returns the greatest absolute value, or 0 if there are no values. */
  public static double magnitude(double[] values) {
    double magnitude = 0;
    for (double value : values) {
      magnitude = Math.max(magnitude, Math.abs(value));
    }
    return magnitude;
  }

  /** Returns the power of two that brings a magnitude near 1, where squares stay in range. */
  public static double unitScale(double magnitude) {
    return magnitude == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(magnitude));
  }

  /** Returns a copy multiplied by a factor. */
  public static double[] scaled(double[] values, double factor) {
    double[] product = new double[values.length];
    Arrays.setAll(product, i -> values[i] * factor);
    return product;
  }

  /** Returns a sum whose rounding does not depend on the order of the terms. */
  public static double sortedSum(double[] terms) {
    return Arrays.stream(terms).sorted().sum();
  }

  /** Returns the least value that is not below the given share, from 0 to 1, of the others. */
  public static double quantile(double[] values, Weights weights, double share) {
    double total = weights.total();
    return new WeightedRanks(values, weights)
        .valueAt(weights.areWhole() ? Math.ceil(share * (total - 1)) + 1 : share * total);
  }

  /** Writes a number so that it reads back exactly, and a whole one without a fraction. */
  public static String text(double number) {
    String text = Double.toString(number);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}
