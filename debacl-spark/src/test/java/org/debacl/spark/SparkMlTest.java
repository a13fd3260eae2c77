package org.debacl.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.streaming.Trigger;
import org.debacl.Debacl;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.spark.internal.labels.RowLabel;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What users of Spark ML expect of any model. */
class SparkMlTest {
  private static final double[][] POINTS = AwkwardData.BLOBS.draw(new Random(1), 300, 2);
  private static final Model LOCAL = Debacl.builder().noise(true).build().fit(POINTS);
  private static final DebaclModel SPREAD =
      new DebaclEstimator().setNoise(true).setPartitions(2).fit(Sessions.frame(POINTS, 2));

  @TempDir Path folder;

  private static Stream<DebaclModel> models() {
    return Stream.of(SPREAD, DebaclModel.of(LOCAL));
  }

  @ParameterizedTest
  @MethodSource("models")
  void transformKeepsTheColumnsOfTheDataFrame(DebaclModel model) {
    Dataset<Row> frame =
        Sessions.spark()
            .sql(
                "select id, array(0.5, 1.0 * id) as features, date'1582-10-10' as day from range(3)");

    List<Row> rows =
        model
            .transform(frame)
            .select(frame.col("id"), frame.col("day").cast("string"), functions.col("cluster"))
            .collectAsList();

    assertThat(rows)
        .extracting(row -> row.getLong(0) + " " + row.getString(1))
        .containsExactly("0 1582-10-10", "1 1582-10-10", "2 1582-10-10");
    assertThat(rows.stream().mapToInt(row -> row.getInt(2)).toArray())
        .isEqualTo(LOCAL.predict(new double[][] {{0.5, 0}, {0.5, 1}, {0.5, 2}}).labels());
  }

  @ParameterizedTest
  @MethodSource("models")
  void aSavedModelGivesItsLabelsAndScores(DebaclModel model) throws IOException {
    double[][] rows =
        Stream.concat(Stream.of(POINTS), Stream.of(new double[] {40, 1}, new double[] {0.1, 0.2}))
            .toArray(double[][]::new);
    model.write().save(folder.resolve("model").toString());

    DebaclModel loaded = DebaclModel.load(folder.resolve("model").toString()).setScores(true);

    assertThat(Sessions.labels(loaded.transform(Sessions.frame(rows, 2))))
        .isEqualTo(Sessions.labels(LOCAL.scores(Points.of(rows))));
    assertThat(loaded.settings()).isEqualTo(LOCAL.settings());
  }

  @ParameterizedTest
  @MethodSource("models")
  void aSerializedCopyKeepsItsTree(DebaclModel model) {
    DebaclModel copy = SerializationUtils.clone(model);

    assertThat(copy.tree().toString()).isEqualTo(LOCAL.tree().toString());
    assertThat(copy.clusterSizes()).isEqualTo(model.clusterSizes());
  }

  @Test
  void aSerializedCopySaysWhereItsRowsAre() {
    assertThatThrownBy(() -> SerializationUtils.clone(SPREAD).transform(Sessions.frame(POINTS, 1)))
        .hasMessageContaining("write()");
  }

  @Test
  void aLocalModelLabelsAStreamWithoutAShuffle() throws Exception {
    String files = folder.resolve("in").toString();
    Sessions.frame(POINTS, 1).write().parquet(files);
    Dataset<Row> stream = Sessions.spark().readStream().schema(Sessions.FEATURES).parquet(files);
    DebaclModel model = DebaclModel.of(LOCAL);

    model
        .transform(stream)
        .writeStream()
        .format("memory")
        .queryName("placed")
        .trigger(Trigger.AvailableNow())
        .start()
        .awaitTermination();

    assertThat(Sessions.labels(Sessions.spark().table("placed")))
        .isEqualTo(Sessions.labels(LOCAL.clustering()));
    assertThat(model.transform(Sessions.frame(POINTS, 2)).rdd().toDebugString())
        .doesNotContain("Shuffle");
    assertThatThrownBy(() -> SPREAD.transform(stream))
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContaining("foreachBatch");
  }

  @Test
  void aLocalModelMayNeedAttributes() {
    Points scored =
        Points.of(POINTS)
            .withAttribute("score", Stream.of(POINTS).mapToDouble(point -> point[0]).toArray());
    Model local = Debacl.builder().k(8).ordering("column:name=score").gamma(10).build().fit(scored);
    Dataset<Row> frame = Sessions.spark().sql("select array(1.0, 2.0) as features, 0.5 as score");

    assertThat(Sessions.labels(DebaclModel.of(local).transform(frame)))
        .isEqualTo(
            Sessions.labels(
                local.predict(
                    Points.of(new double[][] {{1, 2}})
                        .withAttribute("score", new double[] {0.5}))));
  }

  @Test
  void rowsOfManyColumnsAreEmbeddedByWayOfASample() {
    double[][] vectors = AwkwardData.BLOBS.draw(new Random(2), 1200, 30);
    int[] expected = Debacl.cluster(vectors).labels();

    DebaclModel model = new DebaclEstimator().setSampleSize(400).fit(Sessions.frame(vectors, 3));

    List<RowLabel> labels = Sessions.labels(model.transform(Sessions.frame(vectors, 3)));
    assertThat(
            IntStream.range(0, 1200)
                .mapToObj(row -> List.of(expected[row], labels.get(row).cluster()))
                .distinct())
        .hasSize(4);
    assertThat(model.tree().rowCount()).isEqualTo(400);
    assertThat(model.warnings())
        .anyMatch(warning -> warning.contains("a sample of 400 of the 1200 rows"));
  }

  @Test
  void everyStageOfAFitHasAName() throws Exception {
    Set<String> names = ConcurrentHashMap.newKeySet();
    SparkListener listener =
        new SparkListener() {
          @Override
          public void onStageSubmitted(SparkListenerStageSubmitted event) {
            names.add(event.stageInfo().name());
          }
        };
    SparkContext context = Sessions.spark().sparkContext();
    context.listenerBus().waitUntilEmpty();
    context.addSparkListener(listener);

    new DebaclEstimator().setK(8).fit(Sessions.frame(POINTS, 2)).unpersist();

    context.listenerBus().waitUntilEmpty();
    context.removeSparkListener(listener);
    assertThat(names)
        .contains("DeBaCl: Finding neighbors")
        .allMatch(name -> name.startsWith("DeBaCl: "));
    assertThat(context.getLocalProperty("spark.job.description")).isNull();
  }

  @Test
  void aBadWeightIsRefusedByRow() {
    Dataset<Row> frame =
        Sessions.spark().sql("select array(1.0 * id) as features, 2 - id as w from range(5)");

    assertThatThrownBy(() -> new DebaclEstimator().setWeightCol("w").fit(frame))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining("Row 3 has the weight -1");
  }
}
