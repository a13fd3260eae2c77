package org.debacl.api.spi;

import java.util.function.ToDoubleBiFunction;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Items;
import org.debacl.api.data.Points;

/** A plain function of two rows as a metric. */
record FunctionMetric<T>(
    Class<T> rowType,
    ToDoubleBiFunction<? super T, ? super T> function,
    boolean obeysTriangleInequality)
    implements Metric, Geometry.Pairwise<T>, WeightAware {

  @Override
  public Geometry fit(Dataset training, Context context) {
    return this;
  }

  @Override
  public T prepare(Dataset data, int row) {
    Object value;
    if (data instanceof Points points) {
      value = points.row(row);
    } else if (data instanceof Curves curves) {
      value = curves.get(row);
    } else {
      value = ((Items<?>) data).get(row);
    }
    if (!rowType.isInstance(value)) {
      throw new InvalidDataException(
          "Row "
              + row
              + " is a "
              + value.getClass().getSimpleName()
              + ", but the metric measures "
              + rowType.getSimpleName()
              + ". Use a metric for this kind of data.");
    }
    return rowType.cast(value);
  }

  @Override
  public double distance(T a, T b) {
    return function.applyAsDouble(a, b);
  }
}
