package org.debacl.core.kernel;

/**
 * How the gaps along the axes add up to a <em>key</em>, which rises with the distance. Rounding
 * keeps the order: smaller gaps never give a greater key.
 */
public enum Norm {
  /** The key is the sum of squares. */
  EUCLIDEAN,
  /** The key is the distance. */
  MANHATTAN,
  /** The key is the distance. */
  CHEBYSHEV;

  /** Returns the key of one axis alone. */
  public double ofGap(double gap) {
    return this == EUCLIDEAN ? gap * gap : Math.abs(gap);
  }

  /** Returns the key with one more axis. */
  public double add(double key, double gap) {
    return this == CHEBYSHEV ? Math.max(key, ofGap(gap)) : key + ofGap(gap);
  }

  /** Returns the key between the points that start at two cells. */
  public double key(double[] a, int startA, double[] b, int startB, int dimension) {
    double key = 0;
    for (int axis = 0; axis < dimension; axis++) {
      key = add(key, a[startA + axis] - b[startB + axis]);
    }
    return key;
  }
}
