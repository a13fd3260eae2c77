package org.debacl.spark.command;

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
import org.debacl.cli.SparkRunner;
import org.debacl.spark.internal.DistributedFit;
import org.debacl.spark.internal.DistributedModel;
import org.debacl.spark.internal.Recipe;
import org.jspecify.annotations.Nullable;

/** One fit for the command. Rows are labeled only if something asks for that. */
final class CommandRun implements SparkRunner.Run {
  private static final int VALUES_PER_SLICE = 1 << 20;

  private final Recipe recipe;
  private final Connection spark;
  private @Nullable ParquetTable table;
  private @Nullable JavaRDD<double[]> rows;
  private @Nullable DistributedFit fit;
  private @Nullable DistributedModel model;

  CommandRun(Recipe recipe, Connection spark) {
    this.recipe = recipe;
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
    fit(() -> context.parallelize(slices, slices.size()).flatMap(slice -> rowsOf(slice, columns)));
  }

  private static Iterator<double[]> rowsOf(double[] slice, int columns) {
    return IntStream.range(0, slice.length / columns)
        .mapToObj(row -> Arrays.copyOfRange(slice, row * columns, (row + 1) * columns))
        .iterator();
  }

  private void fit(Supplier<JavaRDD<double[]>> source) {
    JavaRDD<double[]> input = Connection.attempt(source);
    rows = input;
    fit = Connection.attempt(() -> DistributedFit.of(input, recipe, 0));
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
    fit(table()::points);
  }

  @Override
  public void requireAbsent(String location) {
    if (Connection.attempt(() -> ParquetTable.exists(spark.session(), location))) {
      throw new InvalidSettingException(location + " exists. Remove it, or choose another name.");
    }
  }

  @Override
  public LevelSetTree tree() {
    return fitted().tree();
  }

  @Override
  public Clustering clustering() {
    DistributedModel labeled = model();
    return Connection.attempt(() -> CollectedClustering.of(labeled, Objects.requireNonNull(rows)));
  }

  @Override
  public void writeLabels(OutputStream out) throws IOException {
    Iterator<byte[]> text = Connection.attempt(() -> table().csv(model()));
    out.write(ParquetTable.csvHeader());
    while (Connection.attempt(text::hasNext)) {
      out.write(text.next());
    }
    out.flush();
  }

  @Override
  public void saveLabels(String location, boolean appends) {
    Connection.attempt(
        () -> {
          table().labeled(model(), appends).write().parquet(location);
          return location;
        });
  }

  @Override
  public long[] clusterSizes() {
    return model().clusterSizes();
  }

  @Override
  public Settings settings() {
    return fitted().settings();
  }

  @Override
  public List<String> warnings() {
    return fitted().warnings();
  }

  private ParquetTable table() {
    return Objects.requireNonNull(table);
  }

  private DistributedFit fitted() {
    return Objects.requireNonNull(fit);
  }

  private DistributedModel model() {
    if (model == null) {
      model = Connection.attempt(fitted()::label);
    }
    return model;
  }

  @Override
  public void close() {
    spark.close();
  }
}
