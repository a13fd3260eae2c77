package org.debacl.spark;

import java.util.List;
import java.util.UUID;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWriter;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.settings.Settings;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.spark.internal.input.Features;
import org.debacl.spark.internal.input.NewRows;
import org.debacl.spark.internal.labels.LocalModel;
import org.debacl.spark.internal.labels.RowLabeler;
import org.debacl.spark.internal.storage.ModelStore;

/**
 * A level set tree fitted on Spark. The driver holds the tree's nodes; the training rows stay
 * cached on the executors, because labeling a row takes its nearest ones.
 *
 * <p>The trees have no rows. Printing and pruning them needs no Spark, whereas a cut at a mass or
 * the mass of a new cut runs a small job. A Java-serialized copy has the trees, but cannot
 * transform.
 *
 * <p>A model {@link #of a local one}, and one whose rows were embedded, is broadcast instead. It
 * needs no shuffle, takes streams, and is serialized whole.
 */
public final class DebaclModel extends Model<DebaclModel> implements DebaclColumns, MLWritable {
  private static final long serialVersionUID = 1L;

  private final String uid;
  private final RowLabeler fitted;

  DebaclModel(String uid, RowLabeler fitted) {
    this.uid = uid;
    this.fitted = fitted;
    Schemas.setDefaults(this);
  }

  /**
   * Returns a model that labels DataFrames as a local one predicts. For curves the features are an
   * array of vertices, and for text a string. Attributes are read from the columns of their names.
   *
   * @throws InvalidSettingException if a component that prediction needs was given as a Java object
   */
  public static DebaclModel of(org.debacl.api.model.Model local) {
    return new DebaclModel("debacl_" + UUID.randomUUID(), LocalModel.of(local, List.of()));
  }

  /** Returns the reader that Spark's pipelines use. */
  public static MLReader<DebaclModel> read() {
    return new Reader();
  }

  /** Opens a saved model. Its files must stay in place for as long as it is used. */
  public static DebaclModel load(String path) {
    return read().load(path);
  }

  /** Returns the pruned tree. */
  public LevelSetTree tree() {
    return fitted.driverState().tree();
  }

  /** Returns the tree before any pruner ran. */
  public LevelSetTree unprunedTree() {
    return fitted.driverState().unprunedTree();
  }

  /** Returns the node of each cluster, in the order of their numbers. */
  public List<Node> clusterNodes() {
    return fitted.driverState().clusters().nodes();
  }

  /** Returns the number of training rows in each cluster, those from the background included. */
  public long[] clusterSizes() {
    return fitted.clusterSizes();
  }

  /** Returns the settings with every automatic choice written out. */
  public Settings settings() {
    return fitted.driverState().settings();
  }

  /** Returns the warnings of the fit. */
  public List<String> warnings() {
    return fitted.driverState().warnings();
  }

  /** Frees the executors' caches, for copies of this model too. It still works, but slowly. */
  public void unpersist() {
    fitted.unpersist();
  }

  /** Sets {@link #featuresCol}. */
  public DebaclModel setFeaturesCol(String name) {
    set(featuresCol(), name);
    return this;
  }

  /** Sets {@link #scores}. */
  public DebaclModel setScores(boolean areAdded) {
    set(scores(), areAdded);
    return this;
  }

  /**
   * Adds the cluster, foreground, node and mass of each row, or nulls where its features are null.
   * Rows keep their partitions and order. A row equal to a training row gets that row's answer, and
   * any other is placed as by {@link org.debacl.api.model.Model#predict}.
   *
   * @throws InvalidSettingException for a stream, unless the model is broadcast
   */
  @Override
  public Dataset<Row> transform(Dataset<?> dataset) {
    return LabeledFrames.of(
        dataset.toDF(), getOrDefault(featuresCol()), fitted, transformSchema(dataset.schema()));
  }

  @Override
  public StructType transformSchema(StructType schema) {
    if (fitted instanceof LocalModel local) {
      NewRows.check(schema, getOrDefault(featuresCol()), local.model().data());
    } else {
      Features.positionIn(schema, getOrDefault(featuresCol()));
    }
    return Schemas.labeled(schema, this);
  }

  @Override
  public DebaclModel copy(ParamMap extra) {
    return copyValues(new DebaclModel(uid, fitted), extra).setParent(parent());
  }

  @Override
  public String uid() {
    return uid;
  }

  @Override
  public MLWriter write() {
    return new DefaultParamsWriter(this) {
      @Override
      public void saveImpl(String path) {
        super.saveImpl(path);
        ModelStore.save(fitted, sparkSession(), path);
      }
    };
  }

  private static final class Reader extends MLReader<DebaclModel> {
    @Override
    public DebaclModel load(String path) {
      DefaultParamsReader.Metadata metadata =
          DefaultParamsReader.loadMetadata(path, sparkSession(), DebaclModel.class.getName());
      DebaclModel model = new DebaclModel(metadata.uid(), ModelStore.load(sparkSession(), path));
      metadata.getAndSetParams(model, scala.Option.empty());
      return model;
    }
  }
}
