/** The {@code debacl} command. It exports nothing: its promise is the command line. */
@org.jspecify.annotations.NullMarked
module org.debacl.cli {
  requires static org.jspecify;
  requires info.picocli;
  requires org.debacl.core;
  requires org.debacl.io;
  requires org.debacl.plot;

  uses org.debacl.api.format.FileFormat;
  uses org.debacl.cli.option.SparkRunner;

  provides org.debacl.api.format.FileFormat with
      org.debacl.cli.job.BundledParquet;

  opens org.debacl.cli to
      info.picocli;
  opens org.debacl.cli.command to
      info.picocli;
  opens org.debacl.cli.option to
      info.picocli;
}
