/** Data files, JSON configurations and saved models. */
@org.jspecify.annotations.NullMarked
module org.debacl.io {
  requires static org.jspecify;
  requires transitive org.debacl.api;
  requires org.debacl.core;
  requires org.dhatim.fastexcel.reader;
  requires tools.jackson.databind;

  exports org.debacl.io;
  exports org.debacl.io.json;

  opens org.debacl.io.json to
      tools.jackson.databind;

  provides org.debacl.api.format.FileFormat with
      org.debacl.io.excel.XlsxFormat,
      org.debacl.io.fcs.FcsFormat,
      org.debacl.io.numpy.NpyFormat,
      org.debacl.io.numpy.NpzFormat,
      org.debacl.io.records.ArffFormat,
      org.debacl.io.records.JsonFormat,
      org.debacl.io.records.OffFormat,
      org.debacl.io.records.WordVectorFormat,
      org.debacl.io.streamline.TckFormat,
      org.debacl.io.streamline.TrkFormat;
  provides org.debacl.api.spi.SimilarityGraphProvider with
      org.debacl.io.graph.EdgesProvider;
}
