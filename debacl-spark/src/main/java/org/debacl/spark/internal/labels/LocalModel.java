package org.debacl.spark.internal.labels;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.Debacl;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.model.ClusterSummary;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.model.RowScores;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.spi.Selection;
import org.debacl.io.json.ModelFile;
import org.debacl.spark.internal.input.RowBatch;
import org.debacl.spark.internal.shuffle.StageNames;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * A model that was fitted on one machine. Each executor gets a copy, so labeling needs no shuffle.
 */
public final class LocalModel implements RowLabeler {
  private static final long serialVersionUID = 1L;

  private final Saved saved;
  private final List<String> moreWarnings;
  private transient @Nullable Broadcast<Saved> sent;
  private transient @Nullable SparkContext sentTo;

  /** The model's file, which is opened once in each process. */
  public static final class Saved implements Serializable {
    private static final long serialVersionUID = 1L;

    private final byte[] file;
    private transient volatile @Nullable Model opened;

    private Saved(byte[] file) {
      this.file = file;
    }

    public Model model() {
      Model known = opened;
      return known != null ? known : open();
    }

    /** Spark runs a task for each core, so a task keeps to its own thread. */
    private synchronized Model open() {
      Model known = opened;
      if (known == null) {
        known =
            ModelFile.read(
                new ByteArrayInputStream(file), "The model", Debacl.builder().threads(1).build());
        opened = known;
      }
      return known;
    }

    /** Labels the rows of some data. */
    public List<RowLabel> label(Dataset rows, boolean withScores) {
      RowScores scores = withScores ? model().scores(rows) : null;
      Clustering placed = scores == null ? model().predict(rows) : scores.clustering();
      return IntStream.range(0, rows.rowCount())
          .mapToObj(row -> RowLabel.of(placed, scores, row))
          .toList();
    }
  }

  /** Takes a model's file, and warnings to give before its own. */
  public LocalModel(byte[] file, List<String> moreWarnings) {
    this.saved = new Saved(file);
    this.moreWarnings = List.copyOf(moreWarnings);
  }

  /** Refuses a model that has lost a component or its rows by the time it reaches an executor. */
  public static LocalModel of(Model model, List<String> moreWarnings) {
    for (Kind kind : List.of(Kind.TRANSFORM, Kind.METRIC, Kind.ORDERING, Kind.ESTIMATOR)) {
      if (model.settings().get(kind).contains(ComponentSpec.CUSTOM)) {
        throw new InvalidSettingException(
            "The model's %s is a Java object, which cannot go to the executors. Make it a plugin, and name it."
                .formatted(kind));
      }
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try {
      ModelFile.write(model, file);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return new LocalModel(file.toByteArray(), moreWarnings);
  }

  /** Returns the model's file, which must not be changed. */
  public byte[] file() {
    return saved.file;
  }

  public List<String> moreWarnings() {
    return moreWarnings;
  }

  public Model model() {
    return saved.model();
  }

  public synchronized Broadcast<Saved> sentTo(SparkContext context) {
    if (sent == null || !context.equals(sentTo)) {
      sent = JavaSparkContext.fromSparkContext(context).broadcast(saved);
      sentTo = context;
    }
    return sent;
  }

  @Override
  public DriverState driverState() {
    Model model = model();
    return new DriverState(
        model.unprunedTree(),
        model.tree(),
        Selection.of(model.clustering().nodes()),
        model.settings(),
        Stream.concat(moreWarnings.stream(), model.warnings().stream()).toList());
  }

  @Override
  public long[] clusterSizes() {
    return model().clusterSummaries().stream().mapToLong(ClusterSummary::size).toArray();
  }

  @Override
  public <T, R> JavaRDD<R> label(
      JavaRDD<T> input,
      Function<T, double[]> values,
      boolean withScores,
      Function2<T, Optional<RowLabel>, R> attach) {
    Broadcast<Saved> model = sentTo(input.context());
    try (StageNames stages = new StageNames(input.context())) {
      stages.begin("Placing rows");
      return input
          .map(row -> new Tuple2<>(row, values.call(row)))
          .mapPartitions(
              own ->
                  RowBatch.inChunks(
                      own,
                      row -> row._2().length,
                      (start, chunk) -> label(chunk, model.value(), withScores)))
          .flatMap(List::iterator)
          .map(pair -> attach.call(pair._1(), pair._2()));
    }
  }

  private static <T> List<Tuple2<T, Optional<RowLabel>>> label(
      List<Tuple2<T, double[]>> rows, Saved model, boolean withScores) {
    double[][] filled =
        rows.stream().map(Tuple2::_2).filter(values -> values.length > 0).toArray(double[][]::new);
    Iterator<RowLabel> labels =
        (filled.length == 0 ? List.<RowLabel>of() : model.label(Points.of(filled), withScores))
            .iterator();
    List<Tuple2<T, Optional<RowLabel>>> labeled = new ArrayList<>();
    rows.forEach(
        row ->
            labeled.add(
                new Tuple2<>(
                    row._1(),
                    row._2().length == 0 ? Optional.empty() : Optional.of(labels.next()))));
    return labeled;
  }

  @Override
  public synchronized void unpersist() {
    if (sent != null && sentTo != null && !sentTo.isStopped()) {
      sent.unpersist();
    }
  }
}
