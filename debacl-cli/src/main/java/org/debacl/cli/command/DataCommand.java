package org.debacl.cli.command;

import org.debacl.api.Execution;
import org.debacl.cli.job.Job;
import org.debacl.cli.terminal.Report;
import org.debacl.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A subcommand that works on data, and so runs as a {@link Job}. */
abstract class DataCommand extends Subcommand {
  @Option(
      names = "--threads",
      paramLabel = "N",
      order = LAST,
      description = "The most threads to use. Default: one for each core.")
  private @Nullable Integer threads;

  @Option(
      names = {"-q", "--quiet"},
      order = LAST + 1,
      description = "Show no progress or summary, only warnings and errors.")
  private boolean quiet;

  public abstract void run(Job job);

  @Override
  public final void run(Terminal terminal) {
    Execution execution =
        threads == null ? Execution.defaults() : Execution.defaults().withThreads(threads);
    try (Report report = new Report(terminal, quiet)) {
      run(new Job(terminal, report, components(), execution.withProgress(report.progress())));
    }
  }
}
