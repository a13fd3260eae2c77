package org.debacl.spark.internal.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Items;
import org.debacl.api.data.Points;

/** Reads one row of a DataFrame as data of the kind that a local model was fitted to. */
public final class NewRows {
  private NewRows() {}

  /**
   * Checks that a column can hold such rows.
   *
   * @throws InvalidSettingException if it is absent or of another type
   */
  public static void check(StructType schema, String column, Dataset training) {
    if (training instanceof Points) {
      Features.positionIn(schema, column);
      return;
    }
    DataType type = schema.fields()[Features.find(schema, column)].dataType();
    boolean isCurves = training instanceof Curves;
    if (isCurves
        ? !(type instanceof ArrayType array && Features.holdsCoordinates(array.elementType()))
        : !(type instanceof StringType)) {
      throw new InvalidSettingException(
          "The column '%s' holds %s. For this model, give %s."
              .formatted(
                  column,
                  type.simpleString(),
                  isCurves ? "arrays of vertices, each an array of numbers" : "strings"));
    }
  }

  /** Takes the features and then the training rows' attributes. Gives nothing if one is null. */
  public static Optional<Dataset> of(Row row, Dataset training) {
    if (row.anyNull()) {
      return Optional.empty();
    }
    Dataset data;
    if (training instanceof Points) {
      double[] values = Features.of(row, 0);
      if (values.length == 0) {
        return Optional.empty();
      }
      data = Points.wrap(values, values.length);
    } else if (training instanceof Curves curves) {
      Row vertices = RowFactory.create(row.getList(0).toArray());
      double[] values =
          IntStream.range(0, vertices.length())
              .mapToObj(vertex -> Features.of(vertices, vertex))
              .flatMapToDouble(DoubleStream::of)
              .toArray();
      if (values.length != vertices.length() * curves.dimension()) {
        throw new InvalidDataException(
            "A curve has a vertex without %s coordinates. Give the model's columns."
                .formatted(curves.dimension()));
      }
      data = Curves.of(List.of(Curve.of(values, curves.dimension())));
    } else {
      data = Items.of(List.of(row.getString(0)));
    }
    List<String> attributes = training.attributeNames();
    for (int i = 0; i < attributes.size(); i++) {
      data =
          data.withAttribute(
              attributes.get(i), new double[] {row.<Number>getAs(i + 1).doubleValue()});
    }
    return Optional.of(data);
  }
}
