package org.debacl.spark.internal.input;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.CatalystTypeConverters;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Spark's own form of rows. Columns that pass through stay in it, because converting them would
 * change some values, such as dates around 1582.
 */
public final class InternalRows {
  private InternalRows() {}

  /** Returns copies, as Spark reuses its rows. */
  public static JavaRDD<InternalRow> of(Dataset<Row> frame) {
    return frame.queryExecution().toRdd().toJavaRDD().map(InternalRow::copy);
  }

  /** Converts some cells of a row. */
  public static Row cells(InternalRow row, StructType schema, int... positions) {
    return RowFactory.create(
        IntStream.of(positions)
            .mapToObj(
                at -> {
                  DataType type = schema.fields()[at].dataType();
                  return CatalystTypeConverters.convertToScala(row.get(at, type), type);
                })
            .toArray());
  }

  /** Adds numbers, booleans or nulls. */
  public static InternalRow append(InternalRow row, Object... cells) {
    return new JoinedRow(row, new GenericInternalRow(cells));
  }

  public static Dataset<Row> toFrame(
      JavaRDD<InternalRow> rows, StructType schema, SparkSession spark) {
    return classic(spark).internalCreateDataFrame(rows.rdd(), schema, false);
  }

  /**
   * Gives a frame's first columns the identity of another's, so that its {@code col} names them
   * too.
   */
  public static Dataset<Row> withColumnsOf(Dataset<Row> source, Dataset<Row> frame) {
    LogicalPlan plan = frame.queryExecution().logical();
    List<Attribute> fresh = CollectionConverters.asJava(plan.output());
    List<Attribute> own = CollectionConverters.asJava(source.queryExecution().analyzed().output());
    return org.apache.spark.sql.classic.Dataset.ofRows(
        classic(source.sparkSession()),
        plan.mapExpressions(
            column -> {
              int at = fresh.indexOf(column);
              return at >= 0 && at < own.size() ? own.get(at) : column;
            }));
  }

  private static org.apache.spark.sql.classic.SparkSession classic(SparkSession spark) {
    return (org.apache.spark.sql.classic.SparkSession) spark;
  }
}
