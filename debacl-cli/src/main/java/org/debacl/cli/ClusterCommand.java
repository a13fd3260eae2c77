package org.debacl.cli;

import java.nio.file.Path;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.model.Clustering;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code debacl cluster}. */
@Command(description = "Give each row a cluster, as CSV: row,cluster,foreground,node,mass.")
final class ClusterCommand extends FittingCommand {
  @Mixin private LabelOptions labelOptions = new LabelOptions();

  @Option(
      names = "--summary",
      paramLabel = "FILE",
      description = "Also write a line for each cluster, as CSV.")
  private @Nullable Path summaryPath;

  @Override
  boolean needsText() {
    return labelOptions.appends();
  }

  @Override
  Result prepare(Job job) {
    if (labelOptions.appends() && !hasData()) {
      throw new InvalidSettingException(
          "--append needs the columns of DATA, which a model does not hold. Name the file too.");
    }
    Destination labels = labelOptions.destination(job);
    Destination summary = summaryPath == null ? null : job.destination(summaryPath);
    return (model, file) -> {
      Clustering clustering = model.clustering();
      labels.write(
          file == null
              ? labelOptions.labels(job, clustering, model.data())
              : labelOptions.labels(job, clustering, file));
      if (summary != null || !job.report().isQuiet()) {
        ClusterTable table = new ClusterTable(model);
        if (summary != null) {
          summary.writeText(table.csv());
        }
        job.report().say(table.brief());
      }
    };
  }
}
