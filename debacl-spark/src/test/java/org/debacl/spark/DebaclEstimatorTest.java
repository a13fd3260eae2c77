package org.debacl.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.debacl.Debacl;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.plot.Figure;
import org.debacl.plot.ImageFormat;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DebaclEstimatorTest {
  private static final double[][] POINTS = AwkwardData.BLOBS.draw(new Random(5), 400, 2);

  @Test
  void worksInAPipelineThatIsSavedAndLoaded(@TempDir Path directory) throws IOException {
    Model local =
        Debacl.builder().k(9).gamma(15).labeler("upper-set:threshold=0.3").build().fit(POINTS);
    DebaclEstimator estimator =
        new DebaclEstimator()
            .setK(9)
            .setPruner("size-merge:gamma=15")
            .setLabeler("upper-set:threshold=0.3")
            .setPartitions(3)
            .setFeaturesCol("xy");
    VectorAssembler assembler =
        new VectorAssembler().setInputCols(new String[] {"x", "y"}).setOutputCol("xy");
    new Pipeline()
        .setStages(new PipelineStage[] {assembler, estimator})
        .save(directory + "/pipeline");
    Pipeline.load(directory + "/pipeline").fit(table(POINTS)).save(directory + "/model");
    PipelineModel loaded = PipelineModel.load(directory + "/model");

    DebaclModel model = (DebaclModel) loaded.stages()[1];
    assertThat(model.tree()).hasToString(local.tree().toString());
    assertThat(Sessions.nodes(model.unprunedTree()))
        .isEqualTo(Sessions.nodes(local.unprunedTree()));
    assertThat(model.clusterNodes()).hasSize(local.clustering().clusterCount());
    assertThat(model.settings()).isEqualTo(local.settings());
    double[][] oldAndNew = AwkwardData.BLOBS.draw(new Random(5), 500, 2);
    assertThat(Sessions.labels(loaded.transform(table(oldAndNew))))
        .isEqualTo(Sessions.labels(local.predict(oldAndNew)));
  }

  private static Dataset<Row> table(double[][] points) {
    return Sessions.spark()
        .createDataFrame(
            Stream.of(points).map(point -> RowFactory.create(point[0], point[1])).toList(),
            StructType.fromDDL("x double, y double"));
  }

  @Test
  void theSmallTreeIsCutPrunedAndDrawnLikeAnyOther() throws IOException {
    LevelSetTree local = Debacl.builder().k(6).build().fit(POINTS).unprunedTree();
    Dataset<Row> arrays = table(POINTS).selectExpr("array(x, y) as features");
    DebaclModel model = new DebaclEstimator().setK(6).setBackground("none").fit(arrays);
    LevelSetTree small = model.unprunedTree();

    assertThat(small.hasRows()).isFalse();
    assertThat(Sessions.nodes(small.prune(node -> node.size() > 20)))
        .isEqualTo(Sessions.nodes(local.prune(node -> node.size() > 20)));
    for (double mass : new double[] {0.001, 0.37, 1}) {
      assertThat(small.heightAtMass(mass)).isEqualTo(local.heightAtMass(mass));
      assertThat(small.massAt(-mass)).isEqualTo(local.massAt(-mass));
    }
    assertThat(dendrogram(small)).isEqualTo(dendrogram(withoutRows(local)));
    model.unpersist();
  }

  private static LevelSetTree withoutRows(LevelSetTree tree) {
    List<Node> nodes = tree.nodes();
    return LevelSetTree.withoutRows(
        nodes.stream().mapToInt(Node::parentId).toArray(),
        nodes.stream().mapToDouble(Node::endHeight).toArray(),
        nodes.stream().mapToLong(Node::size).toArray(),
        nodes.stream().mapToLong(Node::firstRow).toArray(),
        tree.ranks(),
        tree.levelMap());
  }

  private static byte[] dendrogram(LevelSetTree tree) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    Figure.of(tree).write(png, ImageFormat.PNG);
    return png.toByteArray();
  }

  @Test
  void leavesOutNullsAndLabelsRowsThatComeInAnyOrder() {
    double[][] withNull = Arrays.copyOf(POINTS, POINTS.length + 1);
    DebaclModel model = new DebaclEstimator().fit(Sessions.frame(withNull, 3));
    assertThat(model.warnings()).contains("Rows left out for missing values: 1.");

    JavaRDD<Row> restless =
        Sessions.frame(withNull, 2)
            .javaRDD()
            .glom()
            .flatMap(
                rows -> {
                  List<Row> shuffled = new ArrayList<>(rows);
                  Collections.shuffle(shuffled, new Random(TaskContext.get().taskAttemptId()));
                  return shuffled.iterator();
                });
    Map<Vector, Integer> expected = new HashMap<>();
    Clustering local = Debacl.builder().settings(model.settings()).build().fit(POINTS).clustering();
    for (int row = 0; row < POINTS.length; row++) {
      expected.put(Vectors.dense(POINTS[row]), local.cluster(row));
    }
    assertThat(
            model
                .transform(Sessions.spark().createDataFrame(restless, Sessions.FEATURES))
                .collectAsList())
        .hasSize(withNull.length)
        .allSatisfy(row -> assertThat(row.get(1)).isEqualTo(expected.get(row.<Vector>getAs(0))));
    assertThat(model.transform(Sessions.frame(POINTS, 1).limit(0)).count()).isZero();
    model.unpersist();
  }

  @ParameterizedTest
  @CsvSource({
    "METRIC, manhattan",
    "GRAPH, epsilon:quantile=0.1",
    "ORDERING, dtm",
    "LABELER, excess-of-mass",
    "BACKGROUND, centers"
  })
  void refusesByNameBeforeAnyJob(Kind kind, String spec) {
    DebaclEstimator estimator = new DebaclEstimator();
    estimator.set(kind.toString(), spec);
    Dataset<Row> unreadable =
        table(POINTS).selectExpr("array(x, cast(raise_error('a job ran') as double)) as features");
    assertThatThrownBy(() -> estimator.fit(unreadable))
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageStartingWith("The " + kind + " '" + spec + "' cannot run on Spark.");
  }

  @ParameterizedTest
  @CsvSource({"ESTIMATOR, geometric-ward", "PRUNER, contrast:leaves=3"})
  void refusesSettingsThatAreGivenTogether(Kind kind, String spec) {
    assertThatThrownBy(
            () -> new DebaclEstimator().setSettings(Settings.automatic().with(kind, spec)))
        .hasMessageContaining("'" + spec + "' cannot run on Spark");
  }

  @Test
  void namesTheRowAtFaultAndKeepsNothingCached() {
    int cached = Sessions.context().getPersistentRDDs().size();
    assertRefused(new double[] {1, Double.NaN}, 300, "Row 300, column 1 is NaN.");
    assertRefused(new double[] {1, 2, 3}, 300, "Row 300 has 3 values, but 2 were expected.");
    assertRefused(new double[] {1, 2, 3}, 200, "Row 200 has 3 values, but 2 were expected.");
    assertThatThrownBy(() -> new DebaclEstimator().fit(Sessions.frame(new double[0][], 2)))
        .hasMessageContaining("no rows");
    assertThatThrownBy(
            () -> new DebaclEstimator().setLabeler("nodes:ids=999").fit(Sessions.frame(POINTS, 1)))
        .hasMessageContaining("no node 999");
    assertThat(Sessions.context().getPersistentRDDs()).hasSizeLessThanOrEqualTo(cached);
  }

  private static void assertRefused(double[] bad, int row, String message) {
    double[][] points = POINTS.clone();
    points[row] = bad;
    assertThatThrownBy(() -> new DebaclEstimator().fit(Sessions.frame(points, 2)))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void checksItsColumns() {
    assertThatThrownBy(() -> new DebaclEstimator().fit(table(POINTS)))
        .hasMessageContaining("no column 'features'; it has x, y");
    assertThatThrownBy(() -> new DebaclEstimator().setFeaturesCol("x").fit(table(POINTS)))
        .hasMessageContaining("'x' holds double");
    assertThatThrownBy(
            () -> new DebaclEstimator().setMassCol("Features").fit(Sessions.frame(POINTS, 1)))
        .hasMessageContaining("give massCol another name");
  }
}
