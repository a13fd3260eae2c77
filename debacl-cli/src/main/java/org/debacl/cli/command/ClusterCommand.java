package org.debacl.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.model.Model;
import org.debacl.api.model.Variable;
import org.debacl.cli.job.Job;
import org.debacl.cli.option.BranchOptions;
import org.debacl.cli.option.LabelOptions;
import org.debacl.cli.option.LabelOutput;
import org.debacl.cli.option.SparkOption;
import org.debacl.cli.option.SparkRunner;
import org.debacl.cli.terminal.Destination;
import org.debacl.cli.text.ClusterTable;
import org.debacl.io.DataFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code debacl cluster}. */
@Command(description = "Give each row a cluster, as CSV: row,cluster,foreground,node,mass.")
public final class ClusterCommand extends FittingCommand implements FittingCommand.SparkCommand {
  @Mixin private LabelOptions labelOptions = new LabelOptions();

  @Option(
      names = "--summary",
      paramLabel = "FILE",
      description = "Also write a line for each cluster, as CSV.")
  private @Nullable Path summaryPath;

  @Mixin private ProfileOptions profileOptions = new ProfileOptions();

  @Mixin private BranchOptions branchOptions = new BranchOptions();

  @Mixin private SparkOption spark = new SparkOption();

  @Override
  boolean needsText() {
    // The summary tells of the other columns too, where keeping them costs little.
    return labelOptions.appends()
        || profileOptions.needsText()
        || (!spark.isGiven() && hasSmallData());
  }

  @Override
  void checkColumns(Job job, DataFile file) {
    profileOptions.check(job, file);
  }

  @Override
  Result prepare(Job job) {
    if (labelOptions.appends() && !hasData()) {
      throw new InvalidSettingException(
          "--append needs the columns of DATA, which a model does not hold. Name the file too.");
    }
    LabelOutput labels = labelOptions.output(job);
    Destination summary = summaryPath == null ? null : job.destination(summaryPath);
    BiConsumer<Model, @Nullable DataFile> profiles = profileOptions.prepare(job);
    return (model, file) -> {
      labels.write(
          model.clustering(),
          labelOptions.scores() ? model.scores() : null,
          file == null ? model.data() : file.data(),
          file);
      List<Variable> ofNodes = branchOptions.columns(model, job.report());
      if (summary != null || !job.report().isQuiet()) {
        ClusterTable table = new ClusterTable(model, ofNodes);
        if (summary != null) {
          summary.writeText(table.csv());
        }
        job.report().say(table.brief());
      }
      profiles.accept(model, file);
    };
  }

  @Override
  public SparkOption spark() {
    return spark;
  }

  @Override
  public SparkOption.Result prepareOnSpark(Job job, SparkRunner.Run run) {
    SparkOption.Result labels = spark.labelsOf(run, labelOptions, job);
    return file -> {
      labels.write(file);
      job.report().say(ClusterTable.brief(run.clusterSizes(), run.tree().rowCount()));
    };
  }
}
