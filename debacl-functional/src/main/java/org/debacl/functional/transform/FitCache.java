package org.debacl.functional.transform;

import java.util.function.Function;
import org.debacl.functional.Samples;
import org.debacl.functional.spline.NaturalSpline;
import org.debacl.functional.spline.SplineFit;
import org.jspecify.annotations.Nullable;

/** One thread's latest spline fit, which serves again as long as curves share their times. */
final class FitCache {
  private final Function<NaturalSpline, SplineFit> amount;
  private @Nullable Samples design;
  private @Nullable SplineFit fit;

  FitCache(Function<NaturalSpline, SplineFit> amount) {
    this.amount = amount;
  }

  SplineFit at(Samples samples) {
    if (fit == null || design == null || !samples.hasDesignOf(design)) {
      design = samples;
      fit = amount.apply(new NaturalSpline(samples));
    }
    return fit;
  }
}
