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
import org.debacl.api.model.Pipeline;
import org.debacl.io.DataFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flag {@code --spark}, and the fit that it asks for. */
public final class SparkOption {
  private static final List<String> LOCAL_ONLY =
      List.of(
          "--model",
          "--save",
          "--summary",
          "--scores",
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
          "Fit on Apache Spark, such as local[4] or spark://HOST:PORT. DATA may be Parquet.")
  private @Nullable String master;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** What a subcommand does with a fit on Spark. */
  @FunctionalInterface
  public interface Result {
    /** Writes the result. The file is null for Parquet, which this process does not read. */
    void write(@Nullable DataFile file);
  }

  public boolean isGiven() {
    return master != null;
  }

  /** Checks the flags and the pipeline, before Spark starts. */
  public SparkRunner.Run prepare(Pipeline pipeline) {
    for (String flag : LOCAL_ONLY) {
      if (typed(flag).isPresent()) {
        throw new InvalidSettingException(
            flag + " needs all rows on one machine. Leave out either it or --spark.");
      }
    }
    return ServiceLoader.load(SparkRunner.class, SparkOption.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidSettingException(
                    "This installation has no Spark. Give the same arguments to spark-submit with the bundle jar of debacl-spark, or to ./debacl in a checkout."))
        .prepare(pipeline, Objects.requireNonNull(master));
  }

  /** Fits a file of the kinds that a local fit reads. */
  public static void fit(SparkRunner.Run run, Dataset data) {
    if (!(data instanceof Points points)) {
      throw new InvalidSettingException(
          "Curves cannot run on Spark, only rows of coordinates. Leave out --spark.");
    }
    run.fit(points);
  }

  /** Returns where DATA is if it is Parquet: a URL, a directory, or a file so named or marked. */
  public Optional<String> parquetData() {
    return typed(Objects.requireNonNull(command).positionalParameters().get(0))
        .filter(text -> isParquetByName(text) || isParquetByContent(Path.of(text)));
  }

  /** Returns where the output goes if it is to be Parquet. */
  public Optional<String> parquetOutput() {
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
