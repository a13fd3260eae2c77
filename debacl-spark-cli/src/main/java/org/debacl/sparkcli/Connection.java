package org.debacl.sparkcli;

import java.util.Objects;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.debacl.api.DebaclException;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.ProgressListener;
import org.jspecify.annotations.Nullable;

/** Spark, started when first needed. Properties named {@code spark.*} win over the choices here. */
final class Connection implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  private final String master;
  private final StageProgress listener;
  private final boolean isShared = SparkSession.getDefaultSession().isDefined();
  private @Nullable JavaSparkContext context;

  Connection(String master, ProgressListener progress) {
    this.listener = new StageProgress(progress);
    this.master = master;
  }

  JavaSparkContext context() {
    if (context == null) {
      try {
        context = JavaSparkContext.fromSparkContext(SparkContext.getOrCreate(configuration()));
        context.sc().addSparkListener(listener);
      } catch (Exception refused) {
        throw new InvalidSettingException(
            "Spark could not start with the master '"
                + master
                + "': "
                + firstLine(refused)
                + ". Give local[N], or the URL of a master that is running.",
            refused);
      }
    }
    return context;
  }

  /** Spark SQL takes seconds to start, so only Parquet uses it. */
  SparkSession session() {
    return SparkSession.builder().sparkContext(context().sc()).getOrCreate();
  }

  private SparkConf configuration() {
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "debacl")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            // The labels of a partition pass through the driver on their way to CSV.
            .setIfMissing("spark.sql.files.maxPartitionBytes", "16m")
            .setIfMissing("spark.sql.adaptive.advisoryPartitionSizeInBytes", "16m");
    boolean isLocal = master.startsWith("local");
    if (isLocal || master.matches("spark://(127\\.0\\.0\\.1|localhost):\\d+")) {
      conf.setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.driver.bindAddress", LOOPBACK);
    }
    if (!isLocal) {
      conf.setIfMissing(
          "spark.jars", String.join(",", JavaSparkContext.jarOfClass(Connection.class)));
    }
    return conf;
  }

  /** Runs Spark jobs. Their failures are checked exceptions, undeclared and pages long. */
  static <T> T attempt(Supplier<T> jobs) {
    try {
      return jobs.get();
    } catch (Exception failure) {
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (cause instanceof DebaclException own) {
          throw own;
        }
      }
      throw new InvalidDataException(
          "Spark failed: "
              + firstLine(failure)
              + ". Add --debug, or JAVA_OPTS=-Ddebacl.spark.log=warn, to see more.",
          failure);
    }
  }

  static void run(Runnable jobs) {
    attempt(
        () -> {
          jobs.run();
          return true;
        });
  }

  private static String firstLine(Exception failure) {
    String text = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    return text.lines().findFirst().orElse("").replaceFirst("\\.$", "");
  }

  @Override
  public void close() {
    if (context != null && isShared) {
      context.sc().removeSparkListener(listener);
    } else if (context != null) {
      context.stop();
    }
  }
}
