package org.debacl.core.component.transform;

import java.util.List;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Points;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Transform;
import org.debacl.api.spi.TransformProvider;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.primitive.Moments;

/** Shifts and scales each column. */
public final class Standardize implements TransformProvider {
  /** The name of this transform. */
  public static final String NAME = "standardize";

  private static final Parameter<List<Double>> CENTER =
      Parameter.reals("center", "What to subtract from each column. By default its mean.")
          .optional();
  private static final Parameter<List<Double>> SCALE =
      Parameter.reals(
              "scale",
              "What to divide each column by. By default its standard deviation, or 1 if that is 0.")
          .above(0)
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
            NAME, "Gives every column mean 0 and standard deviation 1.", CENTER, SCALE)
        .withAlias("standardise");
  }

  @Override
  public Transform create(Arguments arguments) {
    return new ColumnTransform(
        NAME,
        (rows, columnCount, context) -> {
          Lazy<List<Moments>> moments = new Lazy<>(() -> Moments.ofColumns(rows, columnCount));
          List<Double> centers =
              arguments
                  .find(CENTER)
                  .orElseGet(() -> moments.get().stream().map(Moments::mean).toList());
          List<Double> scales =
              arguments
                  .find(SCALE)
                  .orElseGet(
                      () ->
                          moments.get().stream()
                              .map(column -> column.deviation() > 0 ? column.deviation() : 1)
                              .toList());
          context.resolve(CENTER, centers);
          context.resolve(SCALE, scales);
          return data -> apply(Columns.of(data, NAME), centers, scales);
        });
  }

  private static Points apply(Points points, List<Double> centers, List<Double> scales) {
    int columns = points.columnCount();
    if (centers.size() != columns || scales.size() != columns) {
      throw new InvalidSettingException(
          "'standardize' has "
              + centers.size()
              + " centers and "
              + scales.size()
              + " scales for "
              + columns
              + " columns. Give one of each for every column.");
    }
    double[] values = points.values();
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = (values[cell] - centers.get(cell % columns)) / scales.get(cell % columns);
    }
    return Columns.withValues(points, values);
  }
}
