package org.debacl.spark;

import java.util.List;
import java.util.UUID;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.Estimator;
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
 * Fits the geometric level set tree to a DataFrame. The tree and the labels are exactly those of a
 * local fit to the same rows in the same order, for any number of partitions.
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
      List.of(Kind.METRIC, Kind.GRAPH, Kind.ORDERING, Kind.GRID, Kind.LABELER, Kind.BACKGROUND);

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
    String[] pruners =
        changes.get(Kind.PRUNER).stream().map(ComponentSpec::toString).toArray(String[]::new);
    return pruners.length == 0 ? this : setPruner(pruners);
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
    return isSet(pruner()) ? settings.with(Kind.PRUNER, getOrDefault(pruner())) : settings;
  }

  private static DistributedPlan checked(Settings settings) {
    return new DistributedPlan(Debacl.builder().settings(settings).build());
  }

  /** Checks the settings too, so that a pipeline refuses them before it runs its first stage. */
  @Override
  public StructType transformSchema(StructType schema) {
    checked(settings());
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
    DistributedPlan plan = checked(settings());
    Schemas.labeled(dataset.schema(), this);
    String column = Features.quoted(getOrDefault(featuresCol()));
    JavaRDD<double[]> rows = dataset.select(column).javaRDD().map(row -> Features.of(row, 0));
    int regions = isSet(partitions()) ? (Integer) getOrDefault(partitions()) : 0;
    try (DistributedFit fit = new DistributedFit(plan)) {
      fit.buildTree(rows, List.of(), regions);
      return copyValues(new DebaclModel(uid, fit.label()), ParamMap.empty()).setParent(this);
    }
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
