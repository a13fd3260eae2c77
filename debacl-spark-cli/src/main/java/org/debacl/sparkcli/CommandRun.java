package org.debacl.sparkcli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Points;
import org.debacl.api.model.Clustering;
import org.debacl.api.settings.Settings;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.cli.option.SparkRunner;
import org.debacl.core.shared.DistributedPlan;
import org.debacl.io.text.CsvBuffer;
import org.debacl.spark.internal.DistributedFit;
import org.debacl.spark.internal.labels.DistributedModel;
import org.jspecify.annotations.Nullable;

/** One fit for the command. Rows are labeled only if something asks for that. */
final class CommandRun implements SparkRunner.Run {
  private static final int VALUES_PER_SLICE = 1 << 20;

  private final DistributedFit fit;
  private final Connection spark;
  private @Nullable ParquetTable table;
  private @Nullable JavaRDD<double[]> rows;
  private @Nullable DistributedModel model;

  CommandRun(DistributedPlan plan, Connection spark) {
    this.fit = new DistributedFit(plan);
    this.spark = spark;
  }

  @Override
  public void fit(Points points) {
    JavaSparkContext context = spark.context();
    double[] values = points.values();
    int columns = points.columnCount();
    int step = Math.max(1, VALUES_PER_SLICE / columns) * columns;
    List<double[]> slices = new ArrayList<>();
    for (long from = 0; from < values.length; from += step) {
      slices.add(
          Arrays.copyOfRange(values, (int) from, (int) Math.min(values.length, from + step)));
    }
    fit(
        () -> context.parallelize(slices, slices.size()).flatMap(slice -> rowsOf(slice, columns)),
        points.columnNames());
  }

  private static Iterator<double[]> rowsOf(double[] slice, int columns) {
    return IntStream.range(0, slice.length / columns)
        .mapToObj(row -> Arrays.copyOfRange(slice, row * columns, (row + 1) * columns))
        .iterator();
  }

  private void fit(Supplier<JavaRDD<double[]>> source, List<String> columnNames) {
    JavaRDD<double[]> input = Connection.attempt(source);
    rows = input;
    Connection.run(() -> fit.buildTree(input, columnNames, 0));
  }

  @Override
  public String openParquet(
      String location, List<String> columns, List<String> excluded, boolean refusesMissing) {
    ParquetTable opened =
        Connection.attempt(
            () -> new ParquetTable(spark.session(), location, columns, excluded, refusesMissing));
    table = opened;
    return opened.summary();
  }

  @Override
  public void fitParquet() {
    fit(table()::points, table().names().toList());
  }

  @Override
  public void requireAbsent(String location) {
    if (Connection.attempt(() -> ParquetTable.exists(spark.session(), location))) {
      throw new InvalidSettingException(location + " exists. Remove it, or choose another name.");
    }
  }

  @Override
  public LevelSetTree tree() {
    return fit.tree();
  }

  @Override
  public Clustering clustering() {
    DistributedModel labeled = model();
    return Connection.attempt(() -> CollectedClustering.of(labeled, Objects.requireNonNull(rows)));
  }

  @Override
  public void writeLabels(OutputStream out) throws IOException {
    Iterator<byte[]> text = Connection.attempt(() -> table().csv(model()));
    new CsvBuffer().putHeader(List.of()).drainTo(out);
    while (Connection.attempt(text::hasNext)) {
      out.write(text.next());
    }
    out.flush();
  }

  @Override
  public void saveLabels(String location, boolean appends) {
    Connection.run(() -> table().labeled(model(), appends).write().parquet(location));
  }

  @Override
  public long[] clusterSizes() {
    return model().clusterSizes();
  }

  @Override
  public Settings settings() {
    return fit.settings();
  }

  @Override
  public List<String> warnings() {
    return fit.warnings();
  }

  private ParquetTable table() {
    return Objects.requireNonNull(table);
  }

  private DistributedModel model() {
    if (model == null) {
      model = Connection.attempt(fit::label);
    }
    return model;
  }

  @Override
  public void close() {
    fit.close();
    spark.close();
  }
}
