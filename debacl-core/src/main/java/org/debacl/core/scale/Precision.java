package org.debacl.core.scale;

/**
 * How exact a density estimate is: its logarithm has a standard error of about 1 / √k.
 *
 * @param k the number of independent rows that would give such an error
 * @param dimension the power of the radius by which the density falls, at the estimate's scale
 * @param copies the number of rows that make one independent row; 1 unless rows are repeated
 */
public record Precision(double k, double dimension, double copies) {
  /** Rounds an automatic choice before use, so that what is printed is short and yet exact. */
  public static double rounded(double value) {
    return Math.max(0.01, Math.rint(100 * value) / 100);
  }

  /** Returns the precision with all parts {@link #rounded}. */
  public static Precision of(double k, double dimension, double copies) {
    return new Precision(rounded(k), rounded(dimension), rounded(copies));
  }
}
