/** Smoothing, resampling, metrics and a pseudo-density for curves; all are used by name. */
@org.jspecify.annotations.NullMarked
module org.debacl.functional {
  requires static org.jspecify;
  requires org.debacl.api;
  requires ejml.core;
  requires ejml.ddense;

  provides org.debacl.api.spi.MetricProvider with
      org.debacl.functional.embedding.L2Provider,
      org.debacl.functional.embedding.DerivativeProvider,
      org.debacl.functional.embedding.PcaProvider,
      org.debacl.functional.polyline.HausdorffProvider,
      org.debacl.functional.polyline.MaxAverageMinProvider,
      org.debacl.functional.polyline.MdfProvider,
      org.debacl.functional.polyline.FrechetProvider,
      org.debacl.functional.polyline.DtwProvider;
  provides org.debacl.api.spi.OrderingFunctionProvider with
      org.debacl.functional.ordering.KernelPseudoDensityProvider;
  provides org.debacl.api.spi.TransformProvider with
      org.debacl.functional.transform.GeographicProvider,
      org.debacl.functional.transform.SmoothProvider,
      org.debacl.functional.transform.ResampleProvider;
}
