package org.debacl.spark;

import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;

/** The columns that the estimator and its model read and add. Only they implement it. */
public interface DebaclColumns extends Params {
  /** The input: Spark ML vectors or arrays of numbers. By default {@code features}. */
  default Param<String> featuresCol() {
    return new Param<>(this, "featuresCol", "the column of vectors or arrays of numbers");
  }

  /** Each row's cluster, or -1. By default {@code cluster}. */
  default Param<String> clusterCol() {
    return new Param<>(this, "clusterCol", "the new column of clusters");
  }

  /** Whether the labeler chose the row. By default {@code foreground}. */
  default Param<String> foregroundCol() {
    return new Param<>(
        this, "foregroundCol", "the new column that says whether the labeler chose a row");
  }

  /** The deepest node that holds the row, or -1. By default {@code node}. */
  default Param<String> nodeCol() {
    return new Param<>(this, "nodeCol", "the new column of deepest nodes");
  }

  /** The share of training rows at or below the row's height. By default {@code mass}. */
  default Param<String> massCol() {
    return new Param<>(this, "massCol", "the new column of masses, near 0 for outliers");
  }

  /** Whether to add {@code strength}, {@code runner_up} and {@code outlier} too. By default not. */
  default BooleanParam scores() {
    return new BooleanParam(
        this, "scores", "whether to add the columns strength, runner_up and outlier");
  }
}
