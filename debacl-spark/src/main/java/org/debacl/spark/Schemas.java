package org.debacl.spark;

import java.util.stream.Stream;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.debacl.api.InvalidSettingException;
import org.debacl.spark.internal.input.Features;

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

  static int featuresIn(StructType schema, DebaclColumns stage) {
    return Features.positionIn(schema, stage.getOrDefault(stage.featuresCol()));
  }

  /** Checks the input, and returns it with the new columns. */
  static StructType labeled(StructType input, DebaclColumns stage) {
    featuresIn(input, stage);
    StructType schema = add(input, stage, stage.clusterCol(), DataTypes.IntegerType);
    schema = add(schema, stage, stage.foregroundCol(), DataTypes.BooleanType);
    schema = add(schema, stage, stage.nodeCol(), DataTypes.IntegerType);
    return add(schema, stage, stage.massCol(), DataTypes.DoubleType);
  }

  private static StructType add(
      StructType schema, Params stage, Param<String> column, DataType type) {
    String name = stage.getOrDefault(column);
    if (Stream.of(schema.fieldNames()).anyMatch(name::equalsIgnoreCase)) {
      throw new InvalidSettingException(
          "The data already has a column '"
              + name
              + "'. Drop it, or give "
              + column.name()
              + " another name.");
    }
    return schema.add(name, type);
  }
}
