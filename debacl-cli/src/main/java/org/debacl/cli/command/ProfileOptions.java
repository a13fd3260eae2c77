package org.debacl.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.lookup.Variables;
import org.debacl.api.model.ClusterProfile;
import org.debacl.api.model.LabelComparison;
import org.debacl.api.model.Model;
import org.debacl.api.model.Variable;
import org.debacl.cli.job.Job;
import org.debacl.cli.option.VariableOptions;
import org.debacl.cli.terminal.Destination;
import org.debacl.cli.terminal.Report;
import org.debacl.cli.text.ProfileText;
import org.debacl.io.DataFile;
import org.debacl.io.ProfileWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that describe clusters, and compare them with the user's labels. */
final class ProfileOptions {
  // The summary is a glance, and must not slow a large job.
  private static final int SAMPLE_ROWS = 20_000;
  private static final int SAMPLE_CELLS = 1_000_000;
  private static final int LEAST_SAMPLE_ROWS = 1000;

  @Option(
      names = "--profile",
      paramLabel = "FILE",
      description = "Also write what sets each cluster apart, as CSV.")
  private @Nullable Path profilePath;

  @Option(
      names = "--compare",
      paramLabel = "COLUMN",
      description = "Compare the clusters with this column's labels: cross-table, ARI and NMI.")
  private @Nullable String compared;

  @Option(
      names = "--cross-table",
      paramLabel = "FILE",
      description = "Also write the cross-table of --compare, as CSV.")
  private @Nullable Path crossTablePath;

  @Mixin private VariableOptions variables = new VariableOptions();

  /** Returns whether a flag asks about the columns of DATA that were not fitted. */
  boolean needsText() {
    return profilePath != null || compared != null || variables.namesColumn();
  }

  /**
   * Checks the flags and destinations, and returns what reports on a model and its file, if any.
   */
  BiConsumer<Model, @Nullable DataFile> prepare(Job job) {
    if (crossTablePath != null && compared == null) {
      throw new InvalidSettingException(
          "--cross-table needs labels to count. Add --compare COLUMN.");
    }
    variables.protect(job);
    Optional<Destination> profiles = Optional.ofNullable(profilePath).map(job::destination);
    Optional<Destination> crossTable = Optional.ofNullable(crossTablePath).map(job::destination);
    return (model, file) -> {
      if (needsText() || !job.report().isQuiet()) {
        List<Variable> others = variables.read(job, model.data(), file);
        describe(model, others, profiles, job.report());
        labels(others, model.data())
            .ifPresent(
                labels -> {
                  LabelComparison comparison = model.compare(labels);
                  job.report().answer(ProfileText.brief(comparison, labels.name()));
                  crossTable.ifPresent(
                      table -> table.write(out -> ProfileWriter.writeCrossTable(comparison, out)));
                });
      }
    };
  }

  /** Refuses a column that the file lacks. */
  void check(Job job, DataFile file) {
    if (needsText() || !job.report().isQuiet()) {
      labels(variables.read(job, file.data(), file), file.data());
    }
  }

  private Optional<Variable> labels(List<Variable> others, Dataset data) {
    return Optional.ofNullable(compared)
        .map(name -> Variables.find(name, Variables.with(data, others), "to compare with"));
  }

  private static void describe(
      Model model, List<Variable> others, Optional<Destination> destination, Report report) {
    boolean isShown = !report.isQuiet() && model.clustering().clusterCount() > 1;
    if (isShown || destination.isPresent()) {
      int columns = Math.max(1, Variables.with(model.data(), others).size());
      int rows =
          destination.isPresent()
              ? Integer.MAX_VALUE
              : Math.max(LEAST_SAMPLE_ROWS, Math.min(SAMPLE_ROWS, SAMPLE_CELLS / columns));
      List<ClusterProfile> profiles = model.profiles(others, rows);
      if (isShown) {
        report.say(ProfileText.brief(profiles, rows < model.data().rowCount()));
      }
      destination.ifPresent(file -> file.write(out -> ProfileWriter.writeProfiles(profiles, out)));
    }
  }
}
