package org.debacl.spark;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeoutException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.scheduler.AccumulableInfo;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Fits and labels six Gaussian clouds with the defaults; debacl-spark/scripts/benchmark runs it.
 */
public final class SparkBenchmark {
  private static final int CLOUDS = 6;
  private static final int ROWS_PER_INPUT_PARTITION = 500_000;

  private SparkBenchmark() {}

  /** Runs each size, written ROWSxCOLUMNS, after a small one that warms the JVMs up. */
  public static void main(String[] sizes) throws IOException, TimeoutException {
    try (SparkSession spark = SparkSession.builder().appName("debacl benchmark").getOrCreate()) {
      measure(spark, 100_000, 2);
      System.out.println(
          "rows,columns,partitions,fit_s,fit_shuffled_mb,leaving_percent,unpruned_nodes,driver_live_mb,clusters,transform_s,transform_shuffled_mb");
      for (String size : sizes) {
        String[] parts = size.split("x", -1);
        System.out.println(measure(spark, Long.parseLong(parts[0]), Integer.parseInt(parts[1])));
      }
    }
  }

  private static String measure(SparkSession spark, long rows, int columns)
      throws TimeoutException {
    JavaRDD<Row> points =
        spark
            .range(0, rows, 1, (int) Math.max(2, rows / ROWS_PER_INPUT_PARTITION))
            .javaRDD()
            .map(row -> point(row, columns));
    Dataset<Row> data =
        spark.createDataFrame(points, new StructType().add("features", SQLDataTypes.VectorType()));

    Meter fit = new Meter(spark);
    DebaclModel model = new DebaclEstimator().fit(data);
    fit.stop();
    System.gc();
    long liveBytes = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();

    Meter transform = new Meter(spark);
    long inFirstCluster = model.transform(data).where("cluster = 0").count();
    transform.stop();
    if (inFirstCluster != model.clusterSizes()[0]) {
      throw new AssertionError("The fit and the transform disagree.");
    }
    model.unpersist();
    return String.format(
        Locale.ROOT,
        "%d,%d,%d,%.1f,%.1f,%.2f,%d,%d,%d,%.1f,%.1f",
        rows,
        columns,
        fit.partitions,
        fit.seconds,
        fit.shuffledBytes / 1e6,
        100.0 * fit.leaving / rows,
        model.unprunedTree().nodeCount(),
        liveBytes / 1_000_000,
        model.clusterNodes().size(),
        transform.seconds,
        transform.shuffledBytes / 1e6);
  }

  private static Row point(long row, int columns) {
    SplittableRandom noise = new SplittableRandom(row).split();
    double angle = 2 * Math.PI * (row % CLOUDS) / CLOUDS;
    double[] values = new double[columns];
    Arrays.setAll(values, axis -> noise.nextGaussian() + 6 * Math.cos(angle + axis * Math.PI / 2));
    return RowFactory.create(Vectors.dense(values));
  }

  /** Adds up what Spark reports of the tasks that end while it listens. */
  private static final class Meter extends SparkListener {
    private final SparkSession spark;
    private final long start = System.nanoTime();
    private double seconds;
    private long shuffledBytes;
    private long leaving;
    private int partitions;

    Meter(SparkSession spark) {
      this.spark = spark;
      spark.sparkContext().addSparkListener(this);
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd task) {
      shuffledBytes += task.taskMetrics().shuffleWriteMetrics().bytesWritten();
      for (AccumulableInfo counter : CollectionConverters.asJava(task.taskInfo().accumulables())) {
        if (counter.name().contains("queries that left their partition")) {
          leaving += (Long) counter.update().get();
          partitions++;
        }
      }
    }

    void stop() throws TimeoutException {
      seconds = (System.nanoTime() - start) / 1e9;
      spark.sparkContext().listenerBus().waitUntilEmpty();
      spark.sparkContext().removeSparkListener(this);
    }
  }
}
