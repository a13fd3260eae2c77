package org.debacl.sparkcli;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.IntegralType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.cli.option.SparkRunner;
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
      SparkRunner.ParquetInput input,
      List<String> keys,
      List<String> warnings) {
    StructType schema = table.schema();
    boolean hasModelColumns =
        input.modelColumns().stream()
            .allMatch(name -> Stream.of(schema.fieldNames()).anyMatch(name::equalsIgnoreCase));
    List<String> columns =
        input.columns().isEmpty() && hasModelColumns ? input.modelColumns() : input.columns();
    List<Integer> unwanted = input.excluded().stream().map(name -> find(schema, name)).toList();
    IntStream wanted =
        columns.isEmpty()
            ? IntStream.range(0, schema.length())
                .filter(
                    position ->
                        isNumeric(schema.fields()[position])
                            && !keys.contains(schema.fieldNames()[position]))
            : columns.stream().mapToInt(name -> find(schema, name));
    int[] candidates = wanted.filter(position -> !unwanted.contains(position)).toArray();
    int[] filled = withValues(candidates, table, columns.isEmpty(), warnings);
    int[] positions = columns.isEmpty() ? longestVectorAmong(filled, table) : filled;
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
    if (columns.isEmpty()) {
      checkUnnamed(
          IntStream.of(positions).mapToObj(position -> schema.fields()[position]).toList(),
          input,
          warnings);
    }
    return new ParquetColumns(positions, input.refusesMissing());
  }

  /**
   * Drops the columns that hold only nulls, which would leave out every row; or refuses a named
   * one.
   */
  private static int[] withValues(
      int[] positions, Dataset<Row> table, boolean mayDrop, List<String> warnings) {
    if (positions.length == 0) {
      return positions;
    }
    Row counts =
        table
            .agg(
                functions.count("*"),
                IntStream.of(positions)
                    .mapToObj(
                        position ->
                            functions.count(
                                functions.col(Features.quoted(table.columns()[position]))))
                    .toArray(Column[]::new))
            .first();
    IntStream.Builder kept = IntStream.builder();
    for (int i = 0; i < positions.length; i++) {
      String name = table.columns()[positions[i]];
      if (counts.getLong(i + 1) > 0 || counts.getLong(0) == 0) {
        kept.add(positions[i]);
      } else if (mayDrop) {
        warnings.add("Set aside the column '" + name + "', which has no values.");
      } else {
        throw new InvalidDataException("The column '" + name + "' has no values. Leave it out.");
      }
    }
    return kept.build().toArray();
  }

  private static void checkUnnamed(
      List<StructField> chosen, SparkRunner.ParquetInput input, List<String> warnings) {
    List<String> names = chosen.stream().map(StructField::name).toList();
    if (!input.modelColumns().isEmpty() && !Features.holdsCoordinates(chosen.get(0).dataType())) {
      throw new InvalidDataException(
          "The model needs the columns %s, but the data has %s. Rename them, or list those to use, in the model's order, with --columns."
              .formatted(input.modelColumns(), names));
    }
    List<String> whole =
        chosen.stream()
            .filter(field -> field.dataType() instanceof IntegralType)
            .map(StructField::name)
            .toList();
    if (input.warnsOfIds() && !whole.isEmpty()) {
      warnings.add(
          "On Spark no column of Parquet is left out as an id, a class or a year. If one of %s is, name it with --exclude."
              .formatted(String.join(", ", whole)));
    }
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

  static int find(StructType schema, String name) {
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
