/** The Chaudhuri–Dasgupta estimator, found by the name {@code cd}. */
@org.jspecify.annotations.NullMarked
module org.debacl.cd {
  requires org.debacl.core;
  requires static org.jspecify;

  provides org.debacl.api.spi.TreeEstimatorProvider with
      org.debacl.cd.ChaudhuriDasgupta;
}
