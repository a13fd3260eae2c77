/** Neighbor search, the tree builder, the built-in components and the entry point. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // the modules that it exports to are built after it
module org.debacl.core {
  requires transitive org.debacl.api;
  requires static org.jspecify;

  exports org.debacl;

  // Shared with the project's own modules only, and no promise to anyone else.
  exports org.debacl.core.component.background to
      org.debacl.io;
  exports org.debacl.core.embedding to
      org.debacl.io;
  exports org.debacl.core.model to
      org.debacl.io;
  exports org.debacl.core.index to
      org.debacl.cd;
  exports org.debacl.core.neighbors to
      org.debacl.cd;
  exports org.debacl.core.primitive to
      org.debacl.cd,
      org.debacl.io;
  exports org.debacl.core.scale to
      org.debacl.io;
  exports org.debacl.core.search to
      org.debacl.cd;
  exports org.debacl.core.tree to
      org.debacl.cd;

  uses org.debacl.api.format.FileFormat;
  uses org.debacl.api.spi.BackgroundClassifierProvider;
  uses org.debacl.api.spi.TreeEstimatorProvider;
  uses org.debacl.api.spi.SimilarityGraphProvider;
  uses org.debacl.api.spi.GridProvider;
  uses org.debacl.api.spi.LabelerProvider;
  uses org.debacl.api.spi.MetricProvider;
  uses org.debacl.api.spi.OrderingFunctionProvider;
  uses org.debacl.api.spi.PrunerProvider;
  uses org.debacl.api.spi.TransformProvider;

  provides org.debacl.api.spi.BackgroundClassifierProvider with
      org.debacl.core.component.background.Climb,
      org.debacl.core.component.background.NearestCenter,
      org.debacl.core.component.background.NeighborVote,
      org.debacl.core.component.background.NoBackground,
      org.debacl.core.component.background.BorderPoints;
  provides org.debacl.api.spi.TreeEstimatorProvider with
      org.debacl.core.component.estimator.Geometric,
      org.debacl.core.component.estimator.GeometricWard,
      org.debacl.core.component.estimator.Multiscale;
  provides org.debacl.api.spi.SimilarityGraphProvider with
      org.debacl.core.component.graph.DistinctKnnGraph,
      org.debacl.core.component.graph.EpsilonGraph,
      org.debacl.core.component.graph.KnnGraph,
      org.debacl.core.component.graph.MutualKnnGraph;
  provides org.debacl.api.spi.GridProvider with
      org.debacl.core.component.grid.LevelGrid,
      org.debacl.core.component.grid.MassGrid;
  provides org.debacl.api.spi.LabelerProvider with
      org.debacl.core.component.labeler.AllMode,
      org.debacl.core.component.labeler.ExcessOfMass,
      org.debacl.core.component.labeler.FirstK,
      org.debacl.core.component.labeler.GivenNodes,
      org.debacl.core.component.labeler.KLevel,
      org.debacl.core.component.labeler.UpperSet,
      org.debacl.core.component.labeler.CorePoints;
  provides org.debacl.api.spi.MetricProvider with
      org.debacl.core.component.metric.Chebyshev,
      org.debacl.core.component.metric.Cosine,
      org.debacl.core.component.metric.Euclidean,
      org.debacl.core.component.metric.Hamming,
      org.debacl.core.component.metric.Haversine,
      org.debacl.core.component.metric.Jaccard,
      org.debacl.core.component.metric.Manhattan,
      org.debacl.core.component.metric.Precomputed;
  provides org.debacl.api.spi.OrderingFunctionProvider with
      org.debacl.core.component.ordering.ColumnOrdering,
      org.debacl.core.component.ordering.DistanceToMeasure,
      org.debacl.core.component.ordering.KernelDensity,
      org.debacl.core.component.ordering.KnnDensity,
      org.debacl.core.component.ordering.PseudoDensity;
  provides org.debacl.api.spi.PrunerProvider with
      org.debacl.core.component.pruner.ContrastPruner,
      org.debacl.core.component.pruner.NoPruning,
      org.debacl.core.component.pruner.PersistencePruner,
      org.debacl.core.component.pruner.Prominence,
      org.debacl.core.component.pruner.SignificancePruner,
      org.debacl.core.component.pruner.SizeMerge;
  provides org.debacl.api.spi.TransformProvider with
      org.debacl.core.component.transform.Jitter,
      org.debacl.core.component.transform.Arcsinh,
      org.debacl.core.component.transform.NeighborEmbedding,
      org.debacl.core.component.transform.Standardize;
}
