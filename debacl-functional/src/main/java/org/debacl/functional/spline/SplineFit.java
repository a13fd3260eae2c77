package org.debacl.functional.spline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.debacl.functional.Samples;

/** Fits splines of one basis by penalized least squares to any values at one set of times. */
public final class SplineFit {
  private final double[] weights;
  private final List<BandRow> observations = new ArrayList<>();
  private final BandedQr factors;

  /** The penalty is the sum of squares of its rows, each multiplied by the factor. */
  SplineFit(SplineBasis basis, Samples design, List<BandRow> penalty, double factor) {
    double[] positions = design.positions();
    weights = Arrays.stream(design.counts()).mapToDouble(Math::sqrt).toArray();
    for (int sample = 0; sample < positions.length; sample++) {
      observations.add(basis.valueAt(positions[sample]).times(weights[sample]));
    }
    List<BandRow> rows = new ArrayList<>(observations);
    for (BandRow row : penalty) {
      rows.add(row.times(factor));
    }
    factors = new BandedQr(rows, basis.size());
  }

  SplineFit(SplineBasis basis, Samples design) {
    this(basis, design, List.of(), 0);
  }

  /** Returns the fitted values of samples that have this fit's times. */
  public Samples smooth(Samples samples) {
    return samples.withMeans(
        Arrays.stream(samples.means()).map(this::fitted).toArray(double[][]::new));
  }

  /** Returns the trace of the matrix that takes values to fitted values. */
  public double degreesOfFreedom() {
    return factors.leverage(observations);
  }

  double meanPivot() {
    return factors.meanPivot();
  }

  /** Returns the coefficients of the fit less the first value, so that no offset costs digits. */
  double[] relativeCoefficients(double[] values) {
    double[] targets = new double[values.length];
    Arrays.setAll(targets, i -> (values[i] - values[0]) * weights[i]);
    return factors.solve(targets);
  }

  private double[] fitted(double[] values) {
    double[] coefficients = relativeCoefficients(values);
    double[] fitted = new double[values.length];
    Arrays.setAll(fitted, i -> values[0] + observations.get(i).dot(coefficients) / weights[i]);
    return fitted;
  }
}
