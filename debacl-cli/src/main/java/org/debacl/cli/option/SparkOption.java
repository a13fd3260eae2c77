package org.debacl.cli.option;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.model.RowScores;
import org.debacl.cli.job.Job;
import org.debacl.io.DataFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flag {@code --spark}, and the fit that it asks for. */
public final class SparkOption {
  private static final List<String> LOCAL_ONLY =
      List.of(
          "--model",
          "--save",
          "--summary",
          "--profile",
          "--compare",
          "--cross-table",
          "--annotations",
          "--name",
          "--significance",
          "--resamples");

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description =
          "Run on Apache Spark, such as local[4] or spark://HOST:PORT. DATA may be Parquet.")
  private @Nullable String master;

  @Option(
      names = "--sample-size",
      paramLabel = "N",
      description = "With --spark, how many rows an embedding is fitted to.")
  private @Nullable Integer sampleSize;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** What a subcommand does with a fit on Spark. */
  @FunctionalInterface
  public interface Result {
    /** Writes the result. The file is null for Parquet, which this process does not read. */
    void write(@Nullable DataFile file);
  }

  public boolean isGiven() {
    if (sampleSize != null && (master == null || sampleSize < 1)) {
      throw new InvalidSettingException(
          "--sample-size is a number of rows for --spark. Give at least 1 and --spark, or leave it out.");
    }
    return master != null;
  }

  /** Checks the flags and the pipeline, before Spark starts. */
  public SparkRunner.Run prepare(Pipeline pipeline, Job job) {
    for (String flag : LOCAL_ONLY) {
      if (typed(flag).isPresent()) {
        throw new InvalidSettingException(
            flag + " needs all rows on one machine. Leave out either it or --spark.");
      }
    }
    return runner()
        .prepare(
            pipeline,
            Objects.requireNonNull(master),
            sampleSize == null ? 0 : sampleSize,
            job.report().progress());
  }

  /** Prepares to place rows in a saved model. */
  public SparkRunner.Run predict(Model model, Job job) {
    return runner().predict(model, Objects.requireNonNull(master), job.report().progress());
  }

  private static SparkRunner runner() {
    return ServiceLoader.load(SparkRunner.class, SparkOption.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidSettingException(
                    "This installation has no Spark. Give the same arguments to spark-submit with the bundle jar of debacl-spark, or to ./debacl in a checkout."));
  }

  /** Hands over a file of the kinds that a local fit reads. */
  public static void use(SparkRunner.Run run, Dataset data) {
    if (!(data instanceof Points points)) {
      throw new InvalidSettingException(
          "Curves cannot run on Spark, only rows of coordinates. Leave out --spark.");
    }
    run.use(points);
  }

  /** Returns where DATA is if it is Parquet: a URL, a directory, or a file so named or marked. */
  public Optional<String> parquetData() {
    List<PositionalParamSpec> parameters = Objects.requireNonNull(command).positionalParameters();
    return typed(parameters.get(parameters.size() - 1))
        .filter(text -> isParquetByName(text) || isParquetByContent(Path.of(text)));
  }

  /** Checks where the labels of a run are to go, before any long work. */
  public Result labelsOf(SparkRunner.Run run, LabelOptions options, Job job) {
    boolean readsParquet = parquetData().isPresent();
    Optional<String> parquet = parquetOutput();
    if (parquet.isPresent()) {
      if (!readsParquet) {
        throw new InvalidSettingException(
            "Labels are written as Parquet only where DATA is Parquet. Name a CSV file for -o.");
      }
      run.requireAbsent(parquet.get());
      return file -> {
        run.saveLabels(parquet.get(), options.appends(), options.scores());
        job.report().say("Wrote " + parquet.get() + ".");
      };
    }
    if (readsParquet && options.appends()) {
      throw new InvalidSettingException(
          "--append writes the columns of Parquet as Parquet. Add -o NAME.parquet.");
    }
    LabelOutput labels = options.output(job);
    return file -> {
      if (file == null) {
        labels.write(out -> run.writeLabels(out, options.scores()));
      } else {
        RowScores scores = run.labels(options.scores());
        labels.write(scores.clustering(), options.scores() ? scores : null, file.data(), file);
      }
    };
  }

  /** Returns where the output goes if it is to be Parquet. */
  private Optional<String> parquetOutput() {
    return typed("--output").filter(SparkOption::isParquetByName);
  }

  private static boolean isParquetByName(String text) {
    return text.contains("://") || text.toLowerCase(Locale.ROOT).endsWith(".parquet");
  }

  private static boolean isParquetByContent(Path path) {
    if (!Files.isRegularFile(path)) {
      return Files.isDirectory(path);
    }
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(5), StandardCharsets.ISO_8859_1).equals("PAR1\u0015");
    } catch (IOException unreadable) {
      return false; // the reader of other files says why
    }
  }

  private Optional<String> typed(String flag) {
    return Optional.ofNullable(Objects.requireNonNull(command).findOption(flag))
        .flatMap(SparkOption::typed);
  }

  /** A URL does not survive being made a path, so this is the text as it was given. */
  private static Optional<String> typed(ArgSpec argument) {
    return argument.originalStringValues().stream().findFirst();
  }
}
