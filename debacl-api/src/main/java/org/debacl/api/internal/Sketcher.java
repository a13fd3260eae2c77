package org.debacl.api.internal;

import java.util.Optional;

/**
 * Sums up a row in a sketch of {@link #POINTS} points in space. The distances between the matching
 * points of two sketches add up to no more than the distance between their rows.
 *
 * @param <R> the form in which the metric compares rows
 */
public interface Sketcher<R> {
  /** The number of points in a sketch. */
  int POINTS = 4;

  /** The number of coordinates of each. */
  int AXES = 3;

  /** The number of values in a sketch, point after point. */
  int WIDTH = POINTS * AXES;

  /**
   * Writes a sketch, whose values are at most half the greatest double.
   *
   * @return how far rounding can raise a sum for this row, beside a millionth of the distance
   */
  double sketch(R row, double[] out);

  /** Returns whether the points may also match in reverse order, and the lesser sum counts. */
  boolean flips();

  /** A pairwise geometry that may have sketches. */
  interface Source<R> {
    /** Returns the sketcher, if the metric has one. */
    Optional<Sketcher<R>> sketcher();
  }
}
