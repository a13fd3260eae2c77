package org.debacl.core.component.transform;

import java.util.function.UnaryOperator;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Parts;
import org.debacl.api.spi.Context;
import org.debacl.api.spi.Transform;

/**
 * A transform that learns only a few numbers from the columns, and so can learn them from rows in
 * parts. With those numbers as its arguments, it treats each row alone.
 */
public record ColumnTransform(String name, Learner learner) implements Transform {
  /** Resolves what the arguments leave open, and returns the function of rows. */
  @FunctionalInterface
  public interface Learner {
    UnaryOperator<Dataset> fit(Parts<Points> rows, int columnCount, Context context);
  }

  @Override
  public UnaryOperator<Dataset> fit(Dataset training, Context context) {
    Points points = Columns.of(training, name);
    return learner.fit(Parts.of(points), points.columnCount(), context);
  }
}
