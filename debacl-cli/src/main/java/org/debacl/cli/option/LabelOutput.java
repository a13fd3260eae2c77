package org.debacl.cli.option;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.OutputFile;
import org.debacl.api.data.Dataset;
import org.debacl.api.format.FileFormat;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.RowScores;
import org.debacl.cli.job.Job;
import org.debacl.cli.terminal.Destination;
import org.debacl.io.DataFile;
import org.debacl.io.LabelWriter;
import org.debacl.io.StreamlineWriter;
import org.jspecify.annotations.Nullable;

/** Where labels go, in the format that the file's name asks for. */
public final class LabelOutput {
  /** In the name of a file of streamlines, this asks for a file for each bundle. */
  private static final String EACH_CLUSTER = "{cluster}";

  private final Job job;
  private final String name;
  private final String ending;
  private final boolean appends;
  private final Destination destination;
  private final Optional<FileFormat> format;

  /** Checks the place, before any long work. */
  LabelOutput(Job job, @Nullable Path path, boolean appends, boolean hasScores) {
    this.job = job;
    this.appends = appends;
    name = path == null ? "" : path.toString();
    String lower = name.toLowerCase(Locale.ROOT);
    ending = lower.endsWith(".gz") ? lower.substring(0, lower.length() - ".gz".length()) : lower;
    format =
        path == null
            ? Optional.empty()
            : job.components().formats().stream().filter(one -> one.writes(ending)).findFirst();
    if (format.isEmpty() && ending.endsWith(".parquet")) {
      throw new InvalidSettingException(
          "This installation writes Parquet only with --spark. Name a CSV file for -o.");
    }
    if (isStreamlines() && (appends || hasScores)) {
      throw new InvalidSettingException(
          "--append and --scores add columns, which "
              + name
              + " cannot hold. Name a CSV file for -o.");
    }
    destination = job.destination(path);
  }

  private boolean isStreamlines() {
    return format.isEmpty() && (ending.endsWith(".trk") || ending.endsWith(".tck"));
  }

  /** Writes text that is already formatted. */
  public void write(OutputFile.Content csv) {
    if (isStreamlines() || format.isPresent()) {
      throw new InvalidSettingException(
          name + " cannot be written from Spark. Name a CSV or Parquet file for -o.");
    }
    destination.write(csv);
  }

  /** Writes the labels of the rows of a file, or of a saved model where there is no file. */
  public void write(
      Clustering clustering, @Nullable RowScores scores, Dataset data, @Nullable DataFile file) {
    if (isStreamlines()) {
      writeBundles(
          file == null
              ? StreamlineWriter.of(clustering, data)
              : StreamlineWriter.of(clustering, file),
          clustering);
      return;
    }
    LabelWriter writer =
        (scores == null ? LabelWriter.of(clustering) : LabelWriter.scored(scores))
            .withExecution(job.execution());
    if (appends && file != null) {
      destination.write(
          format.isEmpty()
              ? out -> writer.writeAppended(file, out)
              : out -> writer.writeAppended(file, format.get(), out));
    } else {
      destination.write(
          format.isEmpty()
              ? out -> writer.write(data, out)
              : out -> writer.write(data, format.get(), out));
    }
  }

  private void writeBundles(StreamlineWriter writer, Clustering clustering) {
    boolean isTrk = ending.endsWith(".trk");
    if (!name.contains(EACH_CLUSTER)) {
      destination.write(isTrk ? writer::writeTrk : writer::writeTck);
      if (!isTrk) {
        job.report().say("For a file for each bundle, put " + EACH_CLUSTER + " in the name.");
      }
      return;
    }
    // All places are checked before the first is written.
    Map<Integer, Destination> files = new TreeMap<>();
    for (int cluster : clustering.labels()) {
      files.computeIfAbsent(
          cluster,
          id ->
              job.destination(
                  Path.of(name.replace(EACH_CLUSTER, id < 0 ? "none" : id.toString()))));
    }
    files.forEach(
        (cluster, file) ->
            file.write(
                isTrk ? writer.withOnly(cluster)::writeTrk : writer.withOnly(cluster)::writeTck));
  }
}
