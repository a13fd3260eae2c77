package org.debacl.spark.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructType;
import org.debacl.api.InvalidSettingException;
import org.jspecify.annotations.Nullable;

/** Reads the coordinates of rows from a column of Spark ML vectors or of arrays of numbers. */
public final class Features {
  private Features() {}

  /**
   * Returns the position of the column.
   *
   * @throws InvalidSettingException if it is absent or of another type
   */
  public static int positionIn(StructType schema, String name) {
    int position = find(schema, name);
    DataType type = schema.fields()[position].dataType();
    if (!holdsCoordinates(type)) {
      throw new InvalidSettingException(
          "The column '"
              + name
              + "' holds "
              + type.simpleString()
              + ". Give vectors or arrays of numbers, as VectorAssembler makes them.");
    }
    return position;
  }

  /** Quotes a column's name, so that Spark SQL does not read a dot in it as a path. */
  public static String quoted(String name) {
    return "`" + name.replace("`", "``") + "`";
  }

  /** Returns whether a column of this type holds several numbers in each row. */
  public static boolean holdsCoordinates(DataType type) {
    return type.equals(SQLDataTypes.VectorType())
        || (type instanceof ArrayType array && array.elementType() instanceof NumericType);
  }

  /** Returns a row's coordinates: none for a null, and NaN for a null within an array. */
  public static double[] of(Row row, int position) {
    if (row.isNullAt(position)) {
      return new double[0];
    }
    if (row.get(position) instanceof Vector vector) {
      return vector.toArray();
    }
    List<@Nullable Number> values = row.getList(position);
    return values.stream()
        .mapToDouble(value -> value == null ? Double.NaN : value.doubleValue())
        .toArray();
  }

  static int find(StructType schema, String name) {
    int position = List.of(schema.fieldNames()).indexOf(name);
    if (position < 0) {
      throw new InvalidSettingException(
          "The data has no column '%s'; it has %s. Name the column of vectors with setFeaturesCol."
              .formatted(name, String.join(", ", schema.fieldNames())));
    }
    return position;
  }

  /**
   * Returns a row's coordinates with its weight after them, or none if it has none. A null is no
   * weight.
   */
  public static double[] withWeight(double[] values, Row row, int position) {
    if (values.length == 0) {
      return values;
    }
    double[] both = Arrays.copyOf(values, values.length + 1);
    both[values.length] =
        row.isNullAt(position) ? Double.NaN : row.<Number>getAs(position).doubleValue();
    return both;
  }

  /** Throws {@link InvalidSettingException} unless there is such a column of numbers. */
  public static void checkWeights(StructType schema, String name) {
    if (Stream.of(schema.fields())
        .noneMatch(field -> field.name().equals(name) && field.dataType() instanceof NumericType)) {
      throw new InvalidSettingException(
          "The data has no column of numbers '%s' for the weights; it has %s."
              .formatted(name, String.join(", ", schema.fieldNames())));
    }
  }
}
