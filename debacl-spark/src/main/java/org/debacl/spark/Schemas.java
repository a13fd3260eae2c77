package org.debacl.spark;

import java.util.stream.Stream;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.internal.LabelCsv;
import org.debacl.spark.internal.labels.RowLabel;

/** What the estimator and its model do alike with their columns. */
final class Schemas {
  private Schemas() {}

  static void setDefaults(DebaclColumns stage) {
    stage.setDefault(stage.featuresCol(), "features");
    stage.setDefault(stage.clusterCol(), "cluster");
    stage.setDefault(stage.foregroundCol(), "foreground");
    stage.setDefault(stage.nodeCol(), "node");
    stage.setDefault(stage.massCol(), "mass");
  }

  /** Returns the input with the new columns. */
  static StructType labeled(StructType input, DebaclColumns stage) {

    StructType schema = add(input, stage, stage.clusterCol(), DataTypes.IntegerType);
    schema = add(schema, stage, stage.foregroundCol(), DataTypes.BooleanType);
    schema = add(schema, stage, stage.nodeCol(), DataTypes.IntegerType);
    schema = add(schema, stage, stage.massCol(), DataTypes.DoubleType);
    boolean withScores =
        stage.isSet(stage.scores()) && (Boolean) stage.getOrDefault(stage.scores());
    for (int cell = RowLabel.cellCount(false); cell < RowLabel.cellCount(withScores); cell++) {
      schema =
          add(schema, LabelCsv.SCORED_COLUMNS.get(cell + 1), RowLabel.TYPES.get(cell), "rename it");
    }
    return schema;
  }

  private static StructType add(
      StructType schema, Params stage, Param<String> column, DataType type) {
    return add(schema, stage.getOrDefault(column), type, "give " + column.name() + " another name");
  }

  private static StructType add(StructType schema, String name, DataType type, String remedy) {
    if (Stream.of(schema.fieldNames()).anyMatch(name::equalsIgnoreCase)) {
      throw new InvalidSettingException(
          "The data already has a column '" + name + "'. Drop it, or " + remedy + ".");
    }
    return schema.add(name, type);
  }
}
