package org.debacl.cli.option;

import java.nio.file.Path;
import org.debacl.cli.job.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where and how labels are written. */
public final class LabelOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write here and not to standard output: CSV, or as the name ends .parquet, .trk or .tck.")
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

  public LabelOutput output(Job job) {
    return new LabelOutput(job, output, append, scores);
  }
}
