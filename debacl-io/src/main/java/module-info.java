/** Data files, JSON configurations and saved models. */
@org.jspecify.annotations.NullMarked
module org.debacl.io {
  requires static org.jspecify;
  requires transitive org.debacl.api;
  requires org.dhatim.fastexcel.reader;

  exports org.debacl.io;

  provides org.debacl.api.spi.SimilarityGraphProvider with
      org.debacl.io.graph.EdgesProvider;
}
