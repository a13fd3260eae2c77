package org.debacl.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.debacl.api.data.Points;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.RowScores;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.shared.RegionScores;
import org.debacl.spark.internal.labels.RowLabel;

/** The one Spark session of all tests, and the conversions that they share. */
public final class Sessions {
  static final StructType FEATURES = new StructType().add("features", SQLDataTypes.VectorType());
  private static final SparkSession SPARK =
      SparkSession.builder()
          .master("local[2]")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.ui.enabled", "false")
          .config("spark.sql.shuffle.partitions", "2")
          .config("spark.sql.warehouse.dir", "target/warehouse")
          .getOrCreate();

  private Sessions() {}

  /** Returns the session, and starts it if need be. */
  public static SparkSession spark() {
    return SPARK;
  }

  static JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(SPARK.sparkContext());
  }

  static Dataset<Row> frame(double[][] points, int partitions) {
    List<Row> rows = new ArrayList<>();
    for (double[] point : points) {
      rows.add(RowFactory.create(point == null ? null : Vectors.dense(point)));
    }
    return SPARK.createDataFrame(context().parallelize(rows, partitions), FEATURES);
  }

  static Dataset<Row> frame(Points data, int partitions) {
    List<Row> rows =
        IntStream.range(0, data.rowCount())
            .mapToObj(row -> RowFactory.create(Vectors.dense(data.row(row)), data.weight(row)))
            .toList();
    return SPARK.createDataFrame(
        context().parallelize(rows, partitions), FEATURES.add("weight", "double"));
  }

  static List<RowLabel> labels(Dataset<Row> labeled) {
    return labeled.collectAsList().stream()
        .map(
            row ->
                new RowLabel(
                    row.<Integer>getAs("cluster"),
                    row.<Boolean>getAs("foreground"),
                    row.<Integer>getAs("node"),
                    row.<Double>getAs("mass"),
                    List.of(row.schema().fieldNames()).contains("outlier")
                        ? new RegionScores.Score(
                            row.<Double>getAs("strength"),
                            row.<Integer>getAs("runner_up"),
                            row.<Double>getAs("outlier"))
                        : RegionScores.Score.NONE))
        .toList();
  }

  static List<RowLabel> labels(Clustering local) {
    return IntStream.range(0, local.rowCount())
        .mapToObj(row -> RowLabel.of(local, null, row))
        .toList();
  }

  static List<RowLabel> labels(RowScores local) {
    return IntStream.range(0, local.clustering().rowCount())
        .mapToObj(row -> RowLabel.of(local.clustering(), local, row))
        .toList();
  }

  /** Lists all that a tree knows of its nodes, to the last bit. */
  static List<List<?>> nodes(LevelSetTree tree) {
    return tree.nodes().stream()
        .<List<?>>map(
            node ->
                List.of(
                    node.parentId(),
                    node.weight(),
                    node.firstRow(),
                    node.endHeight(),
                    node.endLevel(),
                    node.endMass(),
                    node.endKappa()))
        .toList();
  }
}
