package org.debacl.core.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Dataset;
import org.debacl.api.settings.Kind;
import org.debacl.api.spi.Transform;
import org.debacl.core.registry.Step;

/** The plan's transforms, fitted to the training rows. */
final class Preparation {
  private final List<UnaryOperator<Dataset>> transforms = new ArrayList<>();
  private final Dataset original;
  private Dataset transformed;

  Preparation(Plan plan, Dataset training, StepRunner runner) {
    original = training;
    transformed = training;
    for (Step step : plan.steps(Kind.TRANSFORM)) {
      UnaryOperator<Dataset> fitted =
          runner.run(
              step, Transform.class, (transform, context) -> transform.fit(transformed, context));
      UnaryOperator<Dataset> checked =
          data ->
              withExtrasOf(
                  data,
                  Contracts.checkRowCount(
                      step.blame().call(() -> fitted.apply(data)), data, step.blame()));
      transforms.add(checked);
      transformed = checked.apply(transformed);
    }
  }

  Dataset training() {
    return transformed;
  }

  /** Lines new rows up with the training rows, and transforms them. */
  Dataset apply(Dataset rows) {
    if (!rows.getClass().equals(original.getClass())) {
      throw new InvalidDataException(
          "The model was fitted to "
              + original.getClass().getSimpleName()
              + ", but the new rows are "
              + rows.getClass().getSimpleName()
              + ". Give the same kind of data.");
    }
    Dataset result = withExtrasOf(rows, ColumnMatch.lineUp(rows, original));
    for (UnaryOperator<Dataset> transform : transforms) {
      result = transform.apply(result);
    }
    return result;
  }

  private static Dataset withExtrasOf(Dataset source, Dataset target) {
    Dataset result = target.withLeftOutRows(source.leftOutRows());
    for (String name : source.attributeNames()) {
      double[] values = new double[source.rowCount()];
      Arrays.setAll(values, row -> source.attribute(name, row));
      result = result.withAttribute(name, values);
    }
    return result;
  }
}
