package org.debacl.functional.transform;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.debacl.api.Execution;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Dataset;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Context;
import org.debacl.api.spi.Transform;
import org.debacl.api.spi.TransformProvider;
import org.debacl.functional.CurveSource;
import org.debacl.functional.Numbers;
import org.debacl.functional.Samples;
import org.debacl.functional.spline.AdaptiveSpline;
import org.debacl.functional.spline.NaturalSpline;

/** Provides {@code smooth}, which replaces each curve by a cubic spline at the same times. */
public final class SmoothProvider implements TransformProvider {
  private static final Parameter<Double> RSS =
      Parameter.real("rss", "The residual sum of squares of each curve, as SciPy's s.")
          .atLeast(0)
          .optional();
  private static final Parameter<Double> DF =
      Parameter.real("df", "The degrees of freedom of each curve; 2 is a straight line.")
          .atLeast(2)
          .optional();
  private static final Parameter<Double> LAMBDA =
      Parameter.real(
              "lambda",
              "The weight of the integrated squared second derivative. Without rss, df or lambda,"
                  + " one lambda for all curves is chosen by generalized cross-validation.")
          .above(0)
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "smooth", "Smooths each curve with a cubic spline.", RSS, DF, LAMBDA, CurveSource.TIMES);
  }

  @Override
  public Transform create(Arguments arguments) {
    if (Stream.of(RSS, DF, LAMBDA).flatMap(amount -> arguments.find(amount).stream()).count() > 1) {
      throw new InvalidSettingException(
          "'%s' gives the amount of smoothing more than once. Keep one of rss, df and lambda."
              .formatted(arguments.spec()));
    }
    return (training, context) -> {
      CurveSource source = CurveSource.fit(training, arguments, context);
      Supplier<UnaryOperator<Curve>> smoothers = smoothers(arguments, source, training, context);
      Execution execution = context.execution();
      return data -> source.map(data, "smoothing", execution, smoothers);
    };
  }

  private static Supplier<UnaryOperator<Curve>> smoothers(
      Arguments arguments, CurveSource source, Dataset training, Context context) {
    Optional<Double> rss = arguments.find(RSS);
    if (rss.isPresent()) {
      return () -> curve -> withValues(curve, toResidual(curve, rss.get()));
    }
    Optional<Double> df = arguments.find(DF);
    if (df.isPresent()) {
      return () -> natural(new FitCache(spline -> spline.withDegreesOfFreedom(df.get())));
    }
    double lambda =
        arguments
            .find(LAMBDA)
            .orElseGet(() -> CrossValidation.bestLambda(source, training, context.execution()));
    context.resolve(LAMBDA, lambda);
    return () -> natural(new FitCache(spline -> spline.withLambda(lambda)));
  }

  private static UnaryOperator<Curve> natural(FitCache fits) {
    return curve -> {
      Samples samples = Samples.of(curve);
      return withValues(
          curve,
          samples.size() < NaturalSpline.MIN_TIMES ? samples : fits.at(samples).smooth(samples));
    };
  }

  private static Samples toResidual(Curve curve, double rss) {
    Samples samples = Samples.of(curve);
    double scale = Numbers.unitScale(Numbers.magnitude(curve.coordinates()));
    // The scatter at repeated times is a residual that no function of time removes.
    double target = rss * scale * scale - samples.residualSumOfSquares(curve, scale);
    return AdaptiveSpline.smooth(samples.scaled(scale), target).scaled(1 / scale);
  }

  private static Curve withValues(Curve curve, Samples fitted) {
    Curve smooth = Curve.of(fitted.vertices(), curve.dimension());
    return curve.times().map(smooth::withTimes).orElse(smooth);
  }
}
