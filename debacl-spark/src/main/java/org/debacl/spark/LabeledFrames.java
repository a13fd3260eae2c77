package org.debacl.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.debacl.api.InvalidSettingException;
import org.debacl.core.shared.DistributedPlan;
import org.debacl.spark.internal.input.Features;
import org.debacl.spark.internal.input.InternalRows;
import org.debacl.spark.internal.input.NewRows;
import org.debacl.spark.internal.labels.LocalModel;
import org.debacl.spark.internal.labels.RowLabel;
import org.debacl.spark.internal.labels.RowLabeler;

/** Adds the label columns to a DataFrame, and leaves its own columns as they are. */
final class LabeledFrames {
  private LabeledFrames() {}

  /** Takes the schema of the result. */
  static Dataset<Row> of(
      Dataset<Row> input, String featuresColumn, RowLabeler model, StructType schema) {
    StructType added =
        new StructType(
            Arrays.copyOfRange(schema.fields(), input.schema().length(), schema.length()));
    boolean withScores = added.length() == RowLabel.cellCount(true);
    // The embedding reads all its rows for each call, so it is far quicker on many rows at once.
    if (model instanceof LocalModel local
        && (input.isStreaming()
            || !DistributedPlan.embeds(local.model().settings())
            || !local.model().data().attributeNames().isEmpty())) {
      return byFunction(input, featuresColumn, local, added, withScores);
    }
    if (input.isStreaming()) {
      throw new InvalidSettingException(
          "This model's training rows lie on the executors, and a stream cannot be shuffled to them. Call transform within foreachBatch, or use DebaclModel.of with a model that was fitted on one machine.");
    }
    return byPartition(input, featuresColumn, model, schema, withScores);
  }

  private static Dataset<Row> byFunction(
      Dataset<Row> input,
      String featuresColumn,
      LocalModel model,
      StructType added,
      boolean withScores) {
    Broadcast<LocalModel.Saved> sent = model.sentTo(input.sparkSession().sparkContext());
    Column[] needed =
        Stream.concat(Stream.of(featuresColumn), model.model().data().attributeNames().stream())
            .map(name -> input.col(Features.quoted(name)))
            .toArray(Column[]::new);
    UDF1<Row, Row> label =
        row ->
            RowFactory.create(
                RowLabel.cells(
                    NewRows.of(row, sent.value().model().data())
                        .map(rows -> sent.value().label(rows, withScores).get(0)),
                    withScores));
    String whole = "debacl_" + UUID.randomUUID().toString().replace("-", "");
    Dataset<Row> labeled =
        input.withColumn(whole, functions.udf(label, added).apply(functions.struct(needed)));
    List<Column> columns = new ArrayList<>(List.of(functions.col("*")));
    Stream.of(added.fieldNames())
        .forEach(name -> columns.add(functions.col(whole).getField(name).as(name)));
    return labeled.select(columns.toArray(Column[]::new)).drop(whole);
  }

  private static Dataset<Row> byPartition(
      Dataset<Row> input,
      String featuresColumn,
      RowLabeler model,
      StructType schema,
      boolean withScores) {
    StructType given = input.schema();
    int position = given.fieldIndex(featuresColumn);
    JavaRDD<InternalRow> labeled =
        model.label(
            InternalRows.of(input),
            row -> Features.of(InternalRows.cells(row, given, position), 0),
            withScores,
            (row, label) -> InternalRows.append(row, RowLabel.cells(label, withScores)));
    return InternalRows.withColumnsOf(
        input, InternalRows.toFrame(labeled, schema, input.sparkSession()));
  }
}
