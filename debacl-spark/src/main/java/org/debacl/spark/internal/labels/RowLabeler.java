package org.debacl.spark.internal.labels;

import java.io.Serializable;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function2;

/** A fitted model, as Spark uses it. A serialized copy keeps what the driver holds. */
public sealed interface RowLabeler extends Serializable permits DistributedModel, LocalModel {
  DriverState driverState();

  /** Returns the number of training rows in each cluster, the background's included. */
  long[] clusterSizes();

  /**
   * Labels rows, old or new, and keeps their partitions and order.
   *
   * @param values gives a row's values; a row without any gets no label
   * @param attach makes the result of a row and its label
   */
  <T, R> JavaRDD<R> label(
      JavaRDD<T> input,
      Function<T, double[]> values,
      boolean withScores,
      Function2<T, Optional<RowLabel>, R> attach);

  /** Frees the executors' memory. The model still works, by filling it again. */
  void unpersist();
}
