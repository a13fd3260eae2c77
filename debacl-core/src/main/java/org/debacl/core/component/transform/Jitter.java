package org.debacl.core.component.transform;

import java.util.List;
import java.util.stream.DoubleStream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Transform;
import org.debacl.api.spi.TransformProvider;
import org.debacl.core.primitive.Bits;
import org.debacl.core.scale.RoundingStep;

/**
 * Moves each rounded value by up to a step. The offsets have a triangular distribution, which joins
 * the bars of a histogram by lines and leaves no edge. They come from a hash of the row, so equal
 * rows stay equal and row order does not matter.
 */
public final class Jitter implements TransformProvider {
  /** The name of this transform. */
  public static final String NAME = "jitter";

  private static final Parameter<List<Double>> STEP =
      Parameter.reals(
              "step",
              "The step that each column was rounded to, or 0 to leave it alone. By default the"
                  + " gap between most of its adjacent values.")
          .atLeast(0)
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        NAME,
        "Moves rounded values by up to a step, so that they form no stripes. Equal rows stay equal.",
        STEP);
  }

  @Override
  public Transform create(Arguments arguments) {
    return new ColumnTransform(
        NAME,
        (rows, columnCount, context) -> {
          List<Double> steps =
              arguments
                  .find(STEP)
                  .orElseGet(() -> DoubleStream.of(RoundingStep.ofColumns(rows)).boxed().toList());
          context.resolve(STEP, steps);
          return data -> apply(data, steps.stream().mapToDouble(Double::doubleValue).toArray());
        });
  }

  private static Points apply(Dataset data, double[] steps) {
    Points points = Columns.of(data, NAME);
    int columns = points.columnCount();
    if (steps.length != columns) {
      throw new InvalidSettingException(
          "'jitter' has "
              + steps.length
              + " steps for "
              + columns
              + " columns. Give one for every column, and 0 for those to leave alone.");
    }
    double[] values = points.values();
    for (int start = 0; start < values.length; start += columns) {
      long hash = Bits.hash(values, start, columns);
      for (int column = 0; column < columns; column++) {
        long bits = Bits.mix(hash + column);
        values[start + column] +=
            steps[column] * (Bits.fraction(bits) - Bits.fraction(Bits.mix(bits)));
      }
    }
    return Columns.withValues(points, values);
  }
}
