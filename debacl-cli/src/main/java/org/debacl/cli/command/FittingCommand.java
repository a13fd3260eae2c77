package org.debacl.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.cli.job.Job;
import org.debacl.cli.job.Requirements;
import org.debacl.cli.job.TrainingRowCheck;
import org.debacl.cli.option.InputOptions;
import org.debacl.cli.option.SettingsOptions;
import org.debacl.cli.option.SparkOption;
import org.debacl.cli.option.SparkRunner;
import org.debacl.cli.terminal.Destination;
import org.debacl.cli.terminal.Report;
import org.debacl.cli.text.SettingsText;
import org.debacl.io.DataFile;
import org.debacl.io.DataReader;
import org.debacl.io.json.ModelFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A subcommand that fits DATA, or opens a saved model, and then writes something about it. */
@Command(
    footer = {
      "",
      "A component C is name or name:key=value,key=value; 'debacl components' lists them.",
      "Whatever is not set is chosen automatically, and shown in the summary."
    })
abstract class FittingCommand extends DataCommand {
  private static final long SMALL_FILE_BYTES = 4_000_000;

  @Parameters(
      arity = "0..*",
      paramLabel = "DATA",
      description =
          "Delimited text, .xlsx, Parquet, .npy, .npz, JSON, ARFF or FCS; one or more .trk or .tck files; - for standard input.")
  private List<Path> dataPaths = new ArrayList<>();

  @Mixin private SettingsOptions settingsOptions = new SettingsOptions();

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Read settings from a JSON file. Flags win over it.")
  private @Nullable Path configPath;

  @Option(names = "--save", paramLabel = "FILE", description = "Save the model as JSON.")
  private @Nullable Path savePath;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "Use a saved model and do not fit. It can be pruned and labeled anew.")
  private @Nullable Path modelPath;

  @Mixin private InputOptions inputOptions = new InputOptions();

  /** What a subcommand does with the model. */
  @FunctionalInterface
  interface Result {
    /** Writes the result. The file is null for a saved model that was given without DATA. */
    void write(Model model, @Nullable DataFile file);
  }

  /** Checks the flags that name columns of DATA, once it is read and before it is fitted. */
  void checkColumns(Job job, DataFile file) {}

  /** Checks the subcommand's own flags and destinations, before any long work. */
  abstract Result prepare(Job job);

  /** Returns whether the result shows the cells of DATA that are not coordinates. */
  boolean needsText() {
    return false;
  }

  /** Returns whether DATA is a file of at most a few megabytes. */
  final boolean hasSmallData() {
    return dataPaths.size() == 1
        && Files.isRegularFile(dataPaths.get(0))
        && dataPaths.get(0).toFile().length() <= SMALL_FILE_BYTES;
  }

  final boolean hasData() {
    return !dataPaths.isEmpty();
  }

  @Override
  public final void run(Job job) {
    dataPaths.forEach(job::protect);
    job.protect(configPath);
    job.protect(modelPath);
    Settings flags = settingsOptions.settings();
    Settings settings = configPath == null ? flags : job.readConfig(configPath).overriddenBy(flags);
    Requirements.of(settings, job.components()).files().forEach(job::protect);
    DataReader reader = inputOptions.reader().withTextKept(needsText());
    if (this instanceof SparkCommand distributed && distributed.spark().isGiven()) {
      runOnSpark(job, settings, reader, distributed);
      return;
    }
    Result result = prepare(job);
    Destination saved = savePath == null ? null : job.destination(savePath);

    Fitted whole =
        modelPath == null ? fit(job, settings, reader) : reopen(job, modelPath, settings, reader);
    Fitted fitted = new Fitted(settingsOptions.withLeastSize(whole.model()), whole.file());
    fitted.model().notices().forEach(job.report()::say);
    if (saved != null) {
      saved.write(out -> ModelFile.write(fitted.model(), out));
    }
    result.write(fitted.model(), fitted.file());
    Settings resolved = fitted.model().settings();
    job.report()
        .say(
            "Settings: "
                + (modelPath == null && fitted.file() != null
                    ? inputOptions.weightsFlag()
                        + SettingsText.ofFit(resolved, settings, fitted.file().excludedColumns())
                    : SettingsText.of(resolved)));
    job.report().warn(fitted.model().warnings());
  }

  /** A subcommand that also takes {@code --spark}. */
  interface SparkCommand {
    SparkOption spark();

    /** As {@link FittingCommand#prepare}, for a run that has not yet fitted. */
    SparkOption.Result prepareOnSpark(Job job, SparkRunner.Run run);
  }

  private void runOnSpark(Job job, Settings settings, DataReader reader, SparkCommand command) {
    if (settingsOptions.hasLeastSize()) {
      throw new InvalidSettingException("--min-size cannot run on Spark. Use --gamma.");
    }
    try (SparkRunner.Run run = command.spark().prepare(job.pipeline(settings), job)) {
      if (dataPaths.isEmpty()) {
        throw new InvalidSettingException(
            "No data was given. Name a file, or - for standard input.");
      }
      SparkOption.Result result = command.prepareOnSpark(job, run);
      Optional<String> parquet = command.spark().parquetData();
      DataFile file = null;
      if (parquet.isEmpty()) {
        file = readToFit(job, settings, reader);
        SparkOption.use(run, file.data());
      } else if (dataPaths.size() > 1) {
        throw new InvalidSettingException(
            "Several Parquet files were given. Name their directory.");
      } else {
        job.report()
            .say(inputOptions.openParquet(run, parquet.get(), List.of(), !settings.pinsData()));
      }
      run.fit();
      announceTransforms(job, settings, run.settings());
      result.write(file);
      job.report()
          .say(
              "Settings: "
                  + inputOptions.weightsFlag()
                  + SettingsText.ofFit(
                      run.settings(), settings, file == null ? List.of() : file.excludedColumns()));
      job.report().warn(run.warnings());
    }
  }

  private record Fitted(Model model, @Nullable DataFile file) {}

  private Fitted fit(Job job, Settings settings, DataReader reader) {
    if (dataPaths.isEmpty()) {
      throw new InvalidSettingException(
          "No data was given. Name a file, - for standard input, or a saved model with --model.");
    }
    Pipeline pipeline = job.pipeline(settings);
    DataFile file = readToFit(job, settings, reader);
    checkColumns(job, file);
    Model model = pipeline.fit(file.data());
    announceTransforms(job, settings, model.settings());
    return new Fitted(model, file);
  }

  private DataFile readToFit(Job job, Settings settings, DataReader reader) {
    return job.read(
        Requirements.of(settings, job.components())
            .applyTo(reader)
            .withMeasurementsOnly(!settings.pinsData()),
        dataPaths);
  }

  private static void announceTransforms(Job job, Settings given, Settings fitted) {
    if (!given.pinsData()) {
      fitted.get(Kind.TRANSFORM).forEach(spec -> job.report().say(announce(spec.name())));
    }
  }

  private static String announce(String transform) {
    String done =
        switch (transform) {
          case "standardize" -> "Scaled the columns to one spread, as their units differ widely.";
          case "jitter" ->
              "Spread coarsely rounded values over their step, so that they form no stripes.";
          case "arcsinh" -> "Put the channels on the arcsinh scale, as is usual in cytometry.";
          case "geographic" -> "Put the tracks on the globe, so distances are in kilometers.";
          case "embed" ->
              "Embedded the graph of nearest neighbors, as the rows fill many dimensions.";
          default -> "Applied the transform " + transform + ".";
        };
    return done + " To take the columns as they are, give --estimator multiscale.";
  }

  private Fitted reopen(Job job, Path path, Settings settings, DataReader reader) {
    Model model = job.readModel(path).with(settings);
    job.report()
        .say("Read a model of " + Report.count(model.tree().rowCount(), "row", "rows") + ".");
    if (dataPaths.isEmpty()) {
      return new Fitted(model, null);
    }
    DataFile file = job.readLike(model, reader, dataPaths);
    Optional<String> difference = TrainingRowCheck.difference(file.data(), model.data());
    if (difference.isPresent()) {
      throw new InvalidDataException(
          "DATA is not what the model was fitted to: "
              + difference.get()
              + ". To place new rows, use: debacl predict MODEL NEWDATA");
    }
    return new Fitted(model, file);
  }
}
