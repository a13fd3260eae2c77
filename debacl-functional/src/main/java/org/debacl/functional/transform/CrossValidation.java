package org.debacl.functional.transform;

import java.util.List;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Dataset;
import org.debacl.api.internal.Weights;
import org.debacl.functional.CurveSource;
import org.debacl.functional.Numbers;
import org.debacl.functional.Samples;
import org.debacl.functional.spline.NaturalSpline;
import org.debacl.functional.spline.SplineFit;

/**
 * Chooses lambda by generalized cross-validation, pooled over the curves. One lambda serves them
 * all, as smoothing each by its own amount would add noise to their distances.
 */
final class CrossValidation {
  /** Candidates are these numbers times powers of ten, so that the choice prints briefly. */
  private static final List<String> RUNGS = List.of("1", "1.5", "2", "3", "5", "7");

  private static final int MAX_DECADE = 300;

  private final List<Curve> curves;
  private final Weights weights;
  private final double scale;
  private final Execution execution;

  private CrossValidation(List<Curve> curves, Weights weights, Execution execution) {
    this.weights = weights;
    this.curves = curves;
    this.execution = execution;
    double[] magnitudes =
        curves.stream().mapToDouble(curve -> Numbers.magnitude(curve.coordinates())).toArray();
    this.scale = Numbers.unitScale(Numbers.magnitude(magnitudes));
  }

  static double bestLambda(CurveSource source, Dataset training, Execution execution) {
    int[] rows =
        IntStream.range(0, training.rowCount())
            .filter(
                row -> Samples.of(source.curve(training, row)).size() >= NaturalSpline.MIN_TIMES)
            .toArray();
    List<Curve> curves = IntStream.of(rows).mapToObj(row -> source.curve(training, row)).toList();
    return curves.isEmpty()
        ? 1
        : new CrossValidation(curves, Weights.of(training).select(rows), execution).search();
  }

  /** Tries every power of ten from near interpolation to near a line, then refines the best. */
  private double search() {
    double step =
        Numbers.quantile(
            curves.stream().mapToDouble(c -> Samples.of(c).step()).toArray(), weights, 0.5);
    int longest = curves.stream().mapToInt(Curve::vertexCount).max().orElseThrow();
    double stepCubed = 3 * StrictMath.log10(step);
    if (!(Math.abs(stepCubed) + 4 * StrictMath.log10(longest) < MAX_DECADE)) {
      throw new InvalidSettingException(
          "'smooth' cannot express lambda for times in steps of %s. Give df, or rescale the times."
              .formatted(step));
    }
    int lowest = (int) Math.floor(stepCubed) - 3;
    int highest = (int) Math.ceil(stepCubed + 4 * StrictMath.log10(longest));
    int coarse = best(IntStream.rangeClosed(lowest, highest).map(decade -> decade * RUNGS.size()));
    return lambda(best(IntStream.range(coarse - RUNGS.size() + 1, coarse + RUNGS.size())));
  }

  private int best(IntStream candidates) {
    int[] rungs = candidates.toArray();
    int best = rungs[0];
    double bestScore = Double.POSITIVE_INFINITY;
    for (int rung : rungs) {
      double score = score(lambda(rung));
      if (score < bestScore) {
        best = rung;
        bestScore = score;
      }
    }
    return best;
  }

  private static double lambda(int rung) {
    return Double.parseDouble(
        RUNGS.get(Math.floorMod(rung, RUNGS.size())) + "e" + Math.floorDiv(rung, RUNGS.size()));
  }

  private double score(double lambda) {
    double[] residuals = new double[curves.size()];
    double[] residualFreedom = new double[curves.size()];
    execution.forEachRange(
        "cross-validation",
        curves.size(),
        32,
        () -> {
          FitCache fits = new FitCache(spline -> spline.withLambda(lambda));
          return (from, to) -> {
            for (int row = from; row < to; row++) {
              Curve curve = curves.get(row);
              Samples samples = Samples.of(curve);
              SplineFit fit = fits.at(samples);
              residuals[row] =
                  weights.get(row) * fit.smooth(samples).residualSumOfSquares(curve, scale);
              residualFreedom[row] =
                  weights.get(row) * (curve.vertexCount() - fit.degreesOfFreedom());
            }
          };
        });
    double freedom = Numbers.sortedSum(residualFreedom);
    return Numbers.sortedSum(residuals) / (freedom * freedom);
  }
}
