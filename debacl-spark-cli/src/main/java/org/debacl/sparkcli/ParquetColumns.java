package org.debacl.sparkcli;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.spark.internal.input.Features;

/**
 * The columns of Parquet that are coordinates: numbers, and arrays or vectors of them.
 *
 * @param positions their positions in the schema
 * @param refusesMissing whether a null or NaN is an error, and does not just leave its row out
 */
record ParquetColumns(int[] positions, boolean refusesMissing) implements Serializable {
  /**
   * Takes the columns that are named, or else the longest vector, or else the numbers that are no
   * keys.
   */
  static ParquetColumns choose(
      Dataset<Row> table,
      List<String> columns,
      List<String> excluded,
      List<String> keys,
      boolean refusesMissing) {
    StructType schema = table.schema();
    List<Integer> unwanted = excluded.stream().map(name -> find(schema, name)).toList();
    IntStream wanted =
        columns.isEmpty()
            ? IntStream.range(0, schema.length())
                .filter(
                    position ->
                        isNumeric(schema.fields()[position])
                            && !keys.contains(schema.fieldNames()[position]))
            : columns.stream().mapToInt(name -> find(schema, name));
    int[] candidates = wanted.filter(position -> !unwanted.contains(position)).toArray();
    int[] positions = columns.isEmpty() ? longestVectorAmong(candidates, table) : candidates;
    for (int position : positions) {
      StructField field = schema.fields()[position];
      if (!isNumeric(field)) {
        throw new InvalidSettingException(
            "The column '"
                + field.name()
                + "' holds "
                + field.dataType().simpleString()
                + ". Name columns of numbers.");
      }
    }
    if (positions.length == 0) {
      throw new InvalidDataException(
          "None of the columns "
              + names(schema)
              + " is left to be a coordinate. Give one of numbers.");
    }
    return new ParquetColumns(positions, refusesMissing);
  }

  private static int[] longestVectorAmong(int[] positions, Dataset<Row> table) {
    return IntStream.of(positions)
        .filter(position -> Features.holdsCoordinates(table.schema().fields()[position].dataType()))
        .boxed()
        .max(Comparator.comparingInt(position -> firstLength(table, position)))
        .map(position -> new int[] {position})
        .orElse(positions);
  }

  private static int firstLength(Dataset<Row> table, int position) {
    Column column = functions.col(Features.quoted(table.columns()[position]));
    return table.select(column).where(column.isNotNull()).takeAsList(1).stream()
        .mapToInt(row -> Features.of(row, 0).length)
        .sum();
  }

  private static boolean isNumeric(StructField field) {
    return field.dataType() instanceof NumericType || Features.holdsCoordinates(field.dataType());
  }

  private static int find(StructType schema, String name) {
    String[] names = schema.fieldNames();
    return IntStream.concat(
            IntStream.range(0, names.length).filter(i -> names[i].equalsIgnoreCase(name.strip())),
            IntStream.range(0, names.length)
                .filter(i -> Integer.toString(i + 1).equals(name.strip())))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidSettingException(
                    "The data has no column '"
                        + name
                        + "'. Its columns are "
                        + names(schema)
                        + "."));
  }

  private static String names(StructType schema) {
    return String.join(", ", schema.fieldNames());
  }

  /** Returns the same columns, for rows that have no others. */
  ParquetColumns alone() {
    return new ParquetColumns(IntStream.range(0, positions.length).toArray(), refusesMissing);
  }

  /** Returns a row's coordinates, or none if it is left out. */
  double[] valuesOf(Row row) {
    DoubleStream.Builder cells = DoubleStream.builder();
    for (int position : positions) {
      if (row.isNullAt(position)) {
        cells.add(Double.NaN);
      } else if (row.get(position) instanceof Number number) {
        cells.add(number.doubleValue());
      } else {
        DoubleStream.of(Features.of(row, position)).forEach(cells);
      }
    }
    double[] values = cells.build().toArray();
    return refusesMissing || DoubleStream.of(values).noneMatch(Double::isNaN)
        ? values
        : new double[0];
  }
}
