/** Five components and a file format. On the class path, META-INF/services lists them instead. */
module com.example.plugin {
  requires org.debacl.api;

  provides org.debacl.api.format.FileFormat with
      com.example.plugin.Libsvm;
  provides org.debacl.api.spi.SimilarityGraphProvider with
      com.example.plugin.ContinuousKnn;
  provides org.debacl.api.spi.MetricProvider with
      com.example.plugin.EditDistance;
  provides org.debacl.api.spi.OrderingFunctionProvider with
      com.example.plugin.BallCount;
  provides org.debacl.api.spi.PrunerProvider with
      com.example.plugin.MassSpan;
  provides org.debacl.api.spi.LabelerProvider with
      com.example.plugin.LargestLeaves;
  provides org.debacl.api.spi.BackgroundClassifierProvider with
      com.example.plugin.Nearby;
}
