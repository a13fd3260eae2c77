package org.debacl.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.debacl.api.model.Variable;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.cli.job.Job;
import org.debacl.cli.option.BranchOptions;
import org.debacl.cli.option.SparkOption;
import org.debacl.cli.option.SparkRunner;
import org.debacl.cli.terminal.Destination;
import org.debacl.cli.terminal.Report;
import org.debacl.cli.text.TextColumns;
import org.debacl.io.TreeWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code debacl tree}. */
@Command(description = "Print the level set tree, a line for each node.")
public final class TreeCommand extends FittingCommand implements FittingCommand.SparkCommand {
  enum Format {
    TABLE,
    CSV,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "table|csv|json",
      description = "Default: as the output file's name ends, or else table.")
  private @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here and not to standard output.")
  private @Nullable Path output;

  @Mixin private BranchOptions branchOptions = new BranchOptions();

  @Mixin private SparkOption spark = new SparkOption();

  @Override
  Result prepare(Job job) {
    Destination destination = job.destination(output);
    return (model, file) ->
        write(model.tree(), branchOptions.columns(model, job.report()), destination, job);
  }

  @Override
  public SparkOption spark() {
    return spark;
  }

  @Override
  public SparkOption.Result prepareOnSpark(Job job, SparkRunner.Run run) {
    Destination destination = job.destination(output);
    return file -> write(run.tree(), List.of(), destination, job);
  }

  private void write(LevelSetTree tree, List<Variable> more, Destination destination, Job job) {
    switch (format == null ? formatOfOutput() : format) {
      case TABLE ->
          destination.writeText(more.isEmpty() ? tree.toString() : TextColumns.ofTree(tree, more));
      case CSV -> destination.write(out -> TreeWriter.writeCsv(tree, more, out));
      case JSON -> destination.write(out -> TreeWriter.writeJson(tree, more, out));
    }
    job.report().say(describe(tree));
  }

  private Format formatOfOutput() {
    String name = output == null ? "" : output.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".csv") || name.endsWith(".csv.gz")) {
      return Format.CSV;
    }
    return name.endsWith(".json") || name.endsWith(".json.gz") ? Format.JSON : Format.TABLE;
  }

  private static String describe(LevelSetTree tree) {
    return "The tree has "
        + Report.count(tree.nodeCount(), "node", "nodes")
        + ": "
        + Report.count(tree.roots().size(), "root", "roots")
        + " and "
        + Report.count(tree.leaves().size(), "leaf", "leaves")
        + ".";
  }
}
