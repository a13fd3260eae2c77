package org.debacl.api.spi;

import java.util.function.ToDoubleBiFunction;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Dataset;

/** Defines the distance between rows. */
@FunctionalInterface
public interface Metric {
  /**
   * Learns what it needs from the training rows, and returns how to measure them and new rows.
   *
   * @throws InvalidSettingException if it cannot measure this kind of data
   */
  Geometry fit(Dataset training, Context context);

  /**
   * Returns the metric of a symmetric, non-negative function; the search evaluates all pairs. Rows
   * reach it as {@code double[]}, {@link Curve} or the caller's own objects, as the data has them.
   */
  static <T> Metric of(Class<T> rowType, ToDoubleBiFunction<? super T, ? super T> distance) {
    return new FunctionMetric<>(rowType, distance, false);
  }

  /**
   * As {@link #of}, for a function that obeys the triangle inequality, so that pairs are skipped.
   */
  static <T> Metric withTriangleInequality(
      Class<T> rowType, ToDoubleBiFunction<? super T, ? super T> distance) {
    return new FunctionMetric<>(rowType, distance, true);
  }
}
