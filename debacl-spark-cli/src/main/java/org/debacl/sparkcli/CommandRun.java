package org.debacl.sparkcli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Points;
import org.debacl.api.internal.LabelCsv;
import org.debacl.api.internal.Metadata;
import org.debacl.api.model.RowScores;
import org.debacl.api.settings.Settings;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.cli.option.SparkRunner;
import org.debacl.io.text.CsvBuffer;
import org.debacl.spark.internal.DistributedFit;
import org.debacl.spark.internal.labels.RowLabeler;
import org.jspecify.annotations.Nullable;

/** One fit or prediction for the command. Rows are labeled only if something asks for that. */
final class CommandRun implements SparkRunner.Run {
  private static final int VALUES_PER_SLICE = 1 << 20;

  private final @Nullable DistributedFit fit;
  private final int sampleSize;
  private final Connection spark;
  private @Nullable RowLabeler model;
  private @Nullable ParquetTable table;
  private @Nullable Points points;

  /** Takes either a fit that is still to run, or a model. */
  CommandRun(
      @Nullable DistributedFit fit, int sampleSize, @Nullable RowLabeler model, Connection spark) {
    this.fit = fit;
    this.sampleSize = sampleSize;
    this.model = model;
    this.spark = spark;
  }

  @Override
  public void use(Points rows) {
    points = rows;
  }

  private JavaRDD<double[]> spread(Points rows, boolean withWeights) {
    int width = rows.columnCount() + (withWeights ? 1 : 0);
    int step = Math.max(1, VALUES_PER_SLICE / width);
    List<double[]> slices = new ArrayList<>();
    for (int from = 0; from < rows.rowCount(); from += step) {
      double[] slice = new double[Math.min(step, rows.rowCount() - from) * width];
      for (int cell = 0; cell < slice.length; cell++) {
        int row = from + cell / width;
        slice[cell] =
            cell % width < rows.columnCount() ? rows.get(row, cell % width) : rows.weight(row);
      }
      slices.add(slice);
    }
    return spark
        .context()
        .parallelize(slices, slices.size())
        .flatMap(slice -> rowsOf(slice, width));
  }

  private static Iterator<double[]> rowsOf(double[] slice, int width) {
    return IntStream.range(0, slice.length / width)
        .mapToObj(row -> Arrays.copyOfRange(slice, row * width, (row + 1) * width))
        .iterator();
  }

  @Override
  public String openParquet(SparkRunner.ParquetInput input) {
    ParquetTable opened = Connection.attempt(() -> new ParquetTable(spark.session(), input));
    table = opened;
    return opened.summary();
  }

  @Override
  public void fit() {
    Connection.run(() -> fitting().buildTree(source()));
  }

  private DistributedFit.Source source() {
    Points own = points;
    if (own != null) {
      return new DistributedFit.Source(
          spread(own, own.isWeighted()),
          own.isWeighted(),
          rows -> Metadata.withColumnsOf(own, rows),
          0,
          sampleSize);
    }
    List<String> names = table().names().toList();
    return new DistributedFit.Source(
        table().rowsToFit(),
        table().hasWeights(),
        rows -> names.size() == rows.columnCount() ? rows.withColumnNames(names) : rows,
        0,
        sampleSize);
  }

  @Override
  public void requireAbsent(String location) {
    if (Connection.attempt(() -> ParquetTable.exists(spark.session(), location))) {
      throw new InvalidSettingException(location + " exists. Remove it, or choose another name.");
    }
  }

  @Override
  public LevelSetTree tree() {
    return fitting().tree();
  }

  @Override
  public RowScores labels(boolean withScores) {
    Points own = Objects.requireNonNull(points);
    return Connection.attempt(
        () -> new CollectedLabels(model(), spread(own, false), own.rowCount(), withScores));
  }

  @Override
  public void writeLabels(OutputStream out, boolean withScores) throws IOException {
    Iterator<byte[]> text = Connection.attempt(() -> table().csv(model(), withScores));
    new CsvBuffer().putLine(withScores ? LabelCsv.SCORED_COLUMNS : LabelCsv.COLUMNS).drainTo(out);
    while (Connection.attempt(text::hasNext)) {
      out.write(text.next());
    }
    out.flush();
  }

  @Override
  public void saveLabels(String location, boolean appends, boolean withScores) {
    Connection.run(() -> table().labeled(model(), appends, withScores).write().parquet(location));
  }

  @Override
  public long[] clusterSizes() {
    return model().clusterSizes();
  }

  @Override
  public Settings settings() {
    return fitting().settings();
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(
            table == null ? Stream.empty() : table.warnings().stream(),
            fit == null ? Stream.empty() : fit.warnings().stream())
        .toList();
  }

  private DistributedFit fitting() {
    return Objects.requireNonNull(fit);
  }

  private ParquetTable table() {
    return Objects.requireNonNull(table);
  }

  private RowLabeler model() {
    if (model == null) {
      model = Connection.attempt(fitting()::label);
    }
    return model;
  }

  @Override
  public void close() {
    if (fit != null) {
      fit.close();
    }
    spark.close();
  }
}
