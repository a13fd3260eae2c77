package org.debacl.spark;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.StringArrayParam;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.debacl.Debacl;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.core.shared.DistributedPlan;
import org.debacl.spark.internal.DistributedFit;
import org.debacl.spark.internal.input.Features;

/**
 * Fits a level set tree to a DataFrame. The tree and the labels are exactly those of a local fit to
 * the same rows in the same order, for any number of partitions. The exception is rows that are
 * embedded, of which a {@link #sampleSize sample} is fitted.
 *
 * <p>Components are named as everywhere else, {@code name:key=value,key=value}, and whatever is not
 * set is chosen automatically. One that cannot run distributed is refused with {@link
 * InvalidSettingException}: before any job starts, or, if it is a plugin that asks for single rows,
 * when it does. Rows whose features are null are left out.
 */
public final class DebaclEstimator extends Estimator<DebaclModel>
    implements DebaclColumns, DefaultParamsWritable {
  private static final long serialVersionUID = 1L;
  private static final List<Kind> SINGLE_COMPONENTS =
      List.of(
          Kind.METRIC,
          Kind.GRAPH,
          Kind.ORDERING,
          Kind.ESTIMATOR,
          Kind.GRID,
          Kind.LABELER,
          Kind.BACKGROUND);

  private final String uid;

  /** Creates an estimator in which everything is automatic. */
  public DebaclEstimator() {
    this("debacl_" + UUID.randomUUID());
  }

  /** Creates an estimator with this identity, as Spark does when it copies or loads one. */
  public DebaclEstimator(String uid) {
    this.uid = uid;
    Schemas.setDefaults(this);
  }

  /** Returns the reader that Spark's pipelines use. */
  public static MLReader<DebaclEstimator> read() {
    return new DefaultParamsReader<>();
  }

  /** Opens a saved estimator. */
  public static DebaclEstimator load(String path) {
    return read().load(path);
  }

  /** The number of neighbors, counting the row itself; below 1, a share of the rows. */
  public DoubleParam k() {
    return new DoubleParam(
        this, "k", "the number of neighbors, counting the row itself; below 1, a share");
  }

  /**
   * The transforms, which run in turn: {@code standardize}, {@code jitter}, {@code arcsinh} or
   * {@code embed}.
   */
  public StringArrayParam transforms() {
    return new StringArrayParam(
        this, "transforms", "the transforms, each as name:key=value,key=value");
  }

  /** The metric: {@code euclidean}, {@code cosine} or {@code haversine}. */
  public Param<String> metric() {
    return component(Kind.METRIC);
  }

  /** The similarity graph: {@code knn}, {@code mutual-knn} or {@code epsilon:epsilon=D}. */
  public Param<String> graph() {
    return component(Kind.GRAPH);
  }

  /** The ordering function: {@code knn-density} or {@code pseudo-density}. */
  public Param<String> ordering() {
    return component(Kind.ORDERING);
  }

  /** The tree estimator: {@code multiscale} or {@code geometric}. */
  public Param<String> estimator() {
    return component(Kind.ESTIMATOR);
  }

  /** The grid, such as {@code mass:levels=100}. */
  public Param<String> grid() {
    return component(Kind.GRID);
  }

  /** The pruners, which run in turn. */
  public StringArrayParam pruner() {
    return new StringArrayParam(this, "pruner", "the pruners, each as name:key=value,key=value");
  }

  /** The labeler, such as {@code first-k:k=3}. */
  public Param<String> labeler() {
    return component(Kind.LABELER);
  }

  /** The background classifier: {@code climb} or {@code none}. */
  public Param<String> background() {
    return component(Kind.BACKGROUND);
  }

  /** Whether rows that belong to no cluster get -1. By default they do not. */
  public BooleanParam noise() {
    return new BooleanParam(this, "noise", "whether rows that belong to no cluster get -1");
  }

  /** The column of the rows' weights. By default each weighs 1. */
  public Param<String> weightCol() {
    return new Param<>(this, "weightCol", "the column of the rows' weights");
  }

  /**
   * How many rows an embedding is fitted to. By default 8 million values, within 2,000 and 100,000
   * rows.
   */
  public IntParam sampleSize() {
    return new IntParam(
        this, "sampleSize", "how many rows an embedding is fitted to", ParamValidators.gtEq(1));
  }

  /** Into how many regions space is cut. It affects speed and memory, and never the result. */
  public IntParam partitions() {
    return new IntParam(
        this, "partitions", "into how many regions space is cut", ParamValidators.gtEq(1));
  }

  private Param<String> component(Kind kind) {
    return new Param<>(this, kind.toString(), "the " + kind + ", as name:key=value,key=value");
  }

  /** Sets {@link #featuresCol}. */
  public DebaclEstimator setFeaturesCol(String name) {
    return with(featuresCol(), name);
  }

  /** Sets {@link #clusterCol}. */
  public DebaclEstimator setClusterCol(String name) {
    return with(clusterCol(), name);
  }

  /** Sets {@link #foregroundCol}. */
  public DebaclEstimator setForegroundCol(String name) {
    return with(foregroundCol(), name);
  }

  /** Sets {@link #nodeCol}. */
  public DebaclEstimator setNodeCol(String name) {
    return with(nodeCol(), name);
  }

  /** Sets {@link #massCol}. */
  public DebaclEstimator setMassCol(String name) {
    return with(massCol(), name);
  }

  /** Sets {@link #k}. */
  public DebaclEstimator setK(double neighbors) {
    return with(k(), neighbors);
  }

  /** Sets {@link #metric}. */
  public DebaclEstimator setMetric(String spec) {
    return with(metric(), spec);
  }

  /** Sets {@link #graph}. */
  public DebaclEstimator setGraph(String spec) {
    return with(graph(), spec);
  }

  /** Sets {@link #ordering}. */
  public DebaclEstimator setOrdering(String spec) {
    return with(ordering(), spec);
  }

  /** Sets {@link #grid}. */
  public DebaclEstimator setGrid(String spec) {
    return with(grid(), spec);
  }

  /** Sets {@link #pruner}. */
  public DebaclEstimator setPruner(String... specs) {
    return with(pruner(), specs.clone());
  }

  /** Sets {@link #labeler}. */
  public DebaclEstimator setLabeler(String spec) {
    return with(labeler(), spec);
  }

  /** Sets {@link #background}. */
  public DebaclEstimator setBackground(String spec) {
    return with(background(), spec);
  }

  /** Sets {@link #transforms}. */
  public DebaclEstimator setTransforms(String... specs) {
    return with(transforms(), specs.clone());
  }

  /** Sets {@link #estimator}. */
  public DebaclEstimator setEstimator(String spec) {
    return with(estimator(), spec);
  }

  /** Sets {@link #noise}. */
  public DebaclEstimator setNoise(boolean isMarked) {
    return with(noise(), isMarked);
  }

  /** Sets {@link #weightCol}. */
  public DebaclEstimator setWeightCol(String name) {
    return with(weightCol(), name);
  }

  /** Sets {@link #sampleSize}. */
  public DebaclEstimator setSampleSize(int rows) {
    return with(sampleSize(), rows);
  }

  /** Sets {@link #scores}. */
  public DebaclEstimator setScores(boolean areAdded) {
    return with(scores(), areAdded);
  }

  /** Sets {@link #partitions}. */
  public DebaclEstimator setPartitions(int count) {
    return with(partitions(), count);
  }

  /**
   * Sets whatever these settings set, such as those of a local model or a configuration file.
   *
   * @throws InvalidSettingException if one of them cannot run distributed
   */
  public DebaclEstimator setSettings(Settings changes) {
    checked(settings().overriddenBy(changes));
    changes.k().ifPresent(this::setK);
    for (Kind kind : SINGLE_COMPONENTS) {
      changes.get(kind).forEach(spec -> with(component(kind), spec.toString()));
    }
    changes.noise().ifPresent(this::setNoise);
    chains()
        .forEach(
            (kind, param) -> {
              if (!changes.get(kind).isEmpty()) {
                with(
                    param,
                    changes.get(kind).stream().map(ComponentSpec::toString).toArray(String[]::new));
              }
            });
    return this;
  }

  private Map<Kind, StringArrayParam> chains() {
    return Map.of(Kind.TRANSFORM, transforms(), Kind.PRUNER, pruner());
  }

  private <T> DebaclEstimator with(Param<T> param, T value) {
    set(param, value);
    return this;
  }

  private Settings settings() {
    Settings settings = Settings.automatic();
    settings = isSet(k()) ? settings.withK((Double) getOrDefault(k())) : settings;
    for (Kind kind : SINGLE_COMPONENTS) {
      settings =
          isSet(component(kind)) ? settings.with(kind, getOrDefault(component(kind))) : settings;
    }
    for (Map.Entry<Kind, StringArrayParam> chain : chains().entrySet()) {
      settings =
          isSet(chain.getValue())
              ? settings.with(chain.getKey(), getOrDefault(chain.getValue()))
              : settings;
    }
    return isSet(noise()) ? settings.withNoise((Boolean) getOrDefault(noise())) : settings;
  }

  private static DistributedPlan checked(Settings settings) {
    return new DistributedPlan(Debacl.builder().settings(settings).build());
  }

  /** Checks the settings too, so that a pipeline refuses them before it runs its first stage. */
  @Override
  public StructType transformSchema(StructType schema) {
    checked(settings());
    Features.positionIn(schema, getOrDefault(featuresCol()));
    if (isSet(weightCol())) {
      Features.checkWeights(schema, getOrDefault(weightCol()));
    }
    return Schemas.labeled(schema, this);
  }

  /**
   * Builds the tree and labels the rows.
   *
   * @throws InvalidDataException if there are no rows, their lengths differ or a value is not
   *     finite
   */
  @Override
  public DebaclModel fit(Dataset<?> dataset) {
    transformSchema(dataset.schema());
    if (dataset.isStreaming()) {
      throw new InvalidSettingException(
          "A stream cannot be fitted. Fit a DataFrame of the rows so far.");
    }
    boolean hasWeights = isSet(weightCol());
    String features = Features.quoted(getOrDefault(featuresCol()));
    JavaRDD<double[]> rows =
        hasWeights
            ? dataset
                .select(features, Features.quoted(getOrDefault(weightCol())))
                .javaRDD()
                .map(row -> Features.withWeight(Features.of(row, 0), row, 1))
            : dataset.select(features).javaRDD().map(row -> Features.of(row, 0));
    try (DistributedFit fit = new DistributedFit(checked(settings()))) {
      fit.buildTree(
          new DistributedFit.Source(
              rows, hasWeights, table -> table, orZero(partitions()), orZero(sampleSize())));
      return copyValues(new DebaclModel(uid, fit.label()), ParamMap.empty()).setParent(this);
    }
  }

  private int orZero(IntParam param) {
    return isSet(param) ? (Integer) getOrDefault(param) : 0;
  }

  @Override
  public DebaclEstimator copy(ParamMap extra) {
    return copyValues(new DebaclEstimator(uid), extra);
  }

  @Override
  public String uid() {
    return uid;
  }
}
