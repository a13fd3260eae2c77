package org.debacl.core.component.transform;

import java.util.List;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Points;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Transform;
import org.debacl.api.spi.TransformProvider;

/** The inverse hyperbolic sine, which is linear near 0 and logarithmic far from it. */
public final class Arcsinh implements TransformProvider {
  private static final String NAME = "arcsinh";

  /** Beyond this the 1 under the root is lost to rounding, and the square may overflow. */
  private static final double LARGE = 1e9;

  private static final Parameter<List<Double>> COFACTOR =
      Parameter.reals(
              "cofactor",
              "What to divide by first, for all columns or for each. Mass cytometry uses 5, and flow cytometry about 150.")
          .above(0)
          .withDefault(List.of(5.0));

  @Override
  public Declaration declaration() {
    return Declaration.of(
            NAME, "Replaces x by asinh(x / cofactor), as is usual in cytometry.", COFACTOR)
        .withAlias("asinh");
  }

  @Override
  public Transform create(Arguments arguments) {
    double[] cofactors =
        arguments.get(COFACTOR).stream().mapToDouble(Double::doubleValue).toArray();
    return new ColumnTransform(
        NAME, (rows, columnCount, context) -> data -> apply(Columns.of(data, NAME), cofactors));
  }

  private static Points apply(Points points, double[] cofactors) {
    if (cofactors.length != 1 && cofactors.length != points.columnCount()) {
      throw new InvalidSettingException(
          "'arcsinh' has %s cofactors for %s columns. Give one for all, or one for each."
              .formatted(cofactors.length, points.columnCount()));
    }
    double[] values = points.values();
    for (int cell = 0; cell < values.length; cell++) {
      double magnitude = Math.abs(values[cell]);
      double cofactor = cofactors[cell % cofactors.length];
      double x = magnitude / cofactor;
      double result =
          x > LARGE
              ? StrictMath.log(2 * magnitude) - StrictMath.log(cofactor)
              : StrictMath.log1p(x + x * x / (1 + Math.sqrt(1 + x * x)));
      values[cell] = Math.copySign(result, values[cell]);
    }
    return Columns.withValues(points, values);
  }
}
