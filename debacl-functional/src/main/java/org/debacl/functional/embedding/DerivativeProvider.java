package org.debacl.functional.embedding;

import java.util.Arrays;
import java.util.Optional;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;
import org.debacl.functional.CurveSource;
import org.debacl.functional.Samples;
import org.debacl.functional.spline.SplineDerivative;

/** Provides {@code derivative}, Ferraty and Vieu's semimetric on the derivatives of splines. */
public final class DerivativeProvider implements MetricProvider {
  private static final Parameter<Integer> ORDER =
      Parameter.integer("order", "The derivative: 1 compares slopes, 2 curvatures.")
          .atLeast(1)
          .atMost(SplineDerivative.MAX_ORDER)
          .withDefault(1);
  private static final Parameter<Integer> KNOTS =
      Parameter.integer(
              "knots",
              "The inner knots of a least-squares spline; fewer smooth more."
                  + " Without it, the spline passes through every value.")
          .atLeast(0)
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "derivative",
        "The L2 distance between spline derivatives of curves on a common grid.",
        ORDER,
        KNOTS,
        CurveSource.TIMES);
  }

  @Override
  public Metric create(Arguments arguments) {
    int order = arguments.get(ORDER);
    return (training, context) -> {
      CommonGrid grid = new CommonGrid(training, arguments, context);
      grid.requireTimes(order + 1L);
      SplineDerivative derivative = derivative(grid.design(), order, arguments.find(KNOTS));
      return grid.embedding(
          samples ->
              CommonGrid.concatenated(
                  Arrays.stream(samples.means()).map(derivative::embed).toArray(double[][]::new)),
          StrictMath.pow(grid.design().step(), 0.5 - order));
    };
  }

  private static SplineDerivative derivative(Samples design, int order, Optional<Integer> knots) {
    if (knots.isEmpty()) {
      return SplineDerivative.interpolating(design, order);
    }
    long needed = SplineDerivative.timesNeeded(order, knots.get());
    if (design.size() < needed) {
      throw new InvalidSettingException(
          "derivative:knots=%s needs %s different times, but the curves have %s."
                  .formatted(knots.get(), needed, design.size())
              + " Give fewer knots, or leave the parameter out.");
    }
    return SplineDerivative.regressing(design, order, knots.get());
  }
}
