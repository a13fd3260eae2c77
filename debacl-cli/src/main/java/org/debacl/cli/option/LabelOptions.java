package org.debacl.cli.option;

import java.nio.file.Path;
import org.debacl.api.OutputFile;
import org.debacl.api.data.Dataset;
import org.debacl.cli.job.Job;
import org.debacl.cli.terminal.Destination;
import org.debacl.io.DataFile;
import org.debacl.io.LabelWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where and how labels are written. */
public final class LabelOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here and not to standard output.")
  private @Nullable Path output;

  @Option(names = "--append", description = "Write the input's own columns before the labels.")
  private boolean append;

  @Option(
      names = "--scores",
      description =
          "Add the columns strength, runner_up and outlier: how sure and how odd each row is.")
  private boolean scores;

  public boolean scores() {
    return scores;
  }

  public boolean appends() {
    return append;
  }

  public Destination destination(Job job) {
    return job.destination(output);
  }

  /** Returns the labels of a file's rows, ready to write. */
  public OutputFile.Content labels(Job job, LabelWriter writer, DataFile file) {
    return append
        ? out -> writer.withExecution(job.execution()).writeAppended(file, out)
        : labels(job, writer, file.data());
  }

  /** Returns the labels of rows that came from no file. */
  public OutputFile.Content labels(Job job, LabelWriter writer, Dataset data) {
    return out -> writer.withExecution(job.execution()).write(data, out);
  }
}
