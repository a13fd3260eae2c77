package org.debacl.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Points;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.model.RowScores;
import org.debacl.cli.job.Job;
import org.debacl.cli.option.InputOptions;
import org.debacl.cli.option.LabelOptions;
import org.debacl.cli.option.LabelOutput;
import org.debacl.cli.option.SparkOption;
import org.debacl.cli.option.SparkRunner;
import org.debacl.cli.terminal.Report;
import org.debacl.io.DataFile;
import org.debacl.io.DataReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code debacl predict}. */
@Command(description = "Place new rows in a saved model's clusters, as CSV like that of cluster.")
public final class PredictCommand extends DataCommand {
  @Parameters(index = "0", paramLabel = "MODEL", description = "A file written by --save.")
  private Path modelPath = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "NEWDATA",
      description = "The rows, with the model's columns in any order; - for standard input.")
  private List<Path> dataPaths = new ArrayList<>();

  @Mixin private LabelOptions labelOptions = new LabelOptions();
  @Mixin private InputOptions inputOptions = new InputOptions();

  @Mixin private SparkOption spark = new SparkOption();

  @Override
  public void run(Job job) {
    job.protect(modelPath);
    dataPaths.forEach(job::protect);
    DataReader reader = inputOptions.reader().withTextKept(labelOptions.appends());
    if (spark.isGiven()) {
      runOnSpark(job, reader);
      return;
    }
    LabelOutput labels = labelOptions.output(job);

    Model model = job.readModel(modelPath);
    DataFile file = job.readLike(model, reader, dataPaths);
    RowScores scores = labelOptions.scores() ? model.scores(file.data()) : null;
    Clustering clustering = scores == null ? model.predict(file.data()) : scores.clustering();
    labels.write(clustering, scores, file.data(), file);
    job.report().say(describe(clustering));
  }

  private void runOnSpark(Job job, DataReader reader) {
    Model model = job.readModel(modelPath);
    try (SparkRunner.Run run = spark.predict(model, job)) {
      SparkOption.Result labels = spark.labelsOf(run, labelOptions, job);
      Optional<String> parquet = spark.parquetData();
      DataFile file = null;
      if (parquet.isEmpty()) {
        file = job.readLike(model, reader, dataPaths);
        SparkOption.use(run, file.data());
      } else if (dataPaths.size() > 1 || !(model.data() instanceof Points points)) {
        throw new InvalidSettingException(
            "On Spark, predict takes a model of points and one Parquet file or directory. Name one, or leave out --spark.");
      } else {
        job.report().say(inputOptions.openParquet(run, parquet.get(), points.columnNames(), false));
      }
      labels.write(file);
      job.report().warn(run.warnings());
    }
  }

  private static String describe(Clustering clustering) {
    int foreground = 0;
    int unassigned = 0;
    for (int row = 0; row < clustering.rowCount(); row++) {
      foreground += clustering.isForeground(row) ? 1 : 0;
      unassigned += clustering.cluster(row) == Clustering.NO_CLUSTER ? 1 : 0;
    }
    return "Placed "
        + Report.count(clustering.rowCount(), "row", "rows")
        + ": "
        + foreground
        + " in the foreground, "
        + unassigned
        + " without a cluster.";
  }
}
