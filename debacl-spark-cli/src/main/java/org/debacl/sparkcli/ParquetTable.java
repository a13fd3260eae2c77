package org.debacl.sparkcli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.debacl.api.InvalidDataException;
import org.debacl.api.internal.LabelCsv;
import org.debacl.api.internal.ParquetConventions;
import org.debacl.io.text.CsvBuffer;
import org.debacl.spark.internal.input.Features;
import org.debacl.spark.internal.labels.DistributedModel;
import org.debacl.spark.internal.labels.RowLabel;
import scala.Tuple2;

/** Parquet that only the executors read. Rows are numbered through its files in order of name. */
final class ParquetTable {
  private static final List<DataType> LABEL_TYPES =
      List.of(
          DataTypes.LongType,
          DataTypes.IntegerType,
          DataTypes.BooleanType,
          DataTypes.IntegerType,
          DataTypes.DoubleType);

  private final String location;
  private final Dataset<Row> table;
  private final ParquetColumns columns;
  private final JavaRDD<double[]> points;

  ParquetTable(
      SparkSession spark,
      String location,
      List<String> wanted,
      List<String> excluded,
      boolean refusesMissing) {
    this.location = location;
    if (!exists(spark, location)) {
      throw new InvalidDataException(location + " does not exist. Check the name.");
    }
    Dataset<Row> files = spark.read().parquet(location);
    // Spark reads the largest file first.
    table =
        files.inputFiles().length > 1
            ? files.orderBy("_metadata.file_path", "_metadata.row_index")
            : files;
    columns =
        ParquetColumns.choose(files, wanted, excluded, keysOf(files, location), refusesMissing);
    points =
        table
            .select(names().map(ParquetTable::column).toArray(Column[]::new))
            .javaRDD()
            .map(columns.alone()::valuesOf);
  }

  /** Returns the partition keys and the index of pandas, going by the first file. */
  private static List<String> keysOf(Dataset<Row> files, String location) {
    List<String> keys = new ArrayList<>();
    for (String file : Stream.of(files.inputFiles()).limit(1).toList()) {
      org.apache.hadoop.fs.Path path = new org.apache.hadoop.fs.Path(URI.create(file));
      try (ParquetFileReader reader =
          ParquetFileReader.open(
              HadoopInputFile.fromPath(
                  path, files.sparkSession().sparkContext().hadoopConfiguration()))) {
        keys.addAll(ParquetConventions.partitionsOf(path.toString()).keySet());
        keys.removeIf(reader.getFileMetaData().getSchema()::containsField);
        keys.addAll(
            ParquetConventions.indexColumns(reader.getFileMetaData().getKeyValueMetaData()));
      } catch (IOException unreadable) {
        throw new InvalidDataException(
            location + " cannot be read: " + unreadable.getMessage() + ". Copy or save it again.",
            unreadable);
      }
    }
    return keys;
  }

  static boolean exists(SparkSession spark, String location) {
    org.apache.hadoop.fs.Path path = new org.apache.hadoop.fs.Path(location);
    try {
      return path.getFileSystem(spark.sparkContext().hadoopConfiguration()).exists(path);
    } catch (IOException unreachable) {
      throw new InvalidDataException(
          location + " cannot be reached: " + unreachable.getMessage() + ". Check the name.",
          unreachable);
    }
  }

  Stream<String> names() {
    return IntStream.of(columns.positions()).mapToObj(position -> table.columns()[position]);
  }

  private static Column column(String name) {
    return functions.col(Features.quoted(name));
  }

  String summary() {
    return "Reading "
        + location
        + " as Parquet, using: "
        + names().collect(Collectors.joining(", "))
        + ".";
  }

  JavaRDD<double[]> points() {
    return points;
  }

  /** Returns the lines of each partition in turn. */
  Iterator<byte[]> csv(DistributedModel model) {
    return model
        .label(
            points.zipWithIndex().map(row -> row),
            Tuple2::_1,
            (row, label) -> new Tuple2<>(row._2(), label))
        .mapPartitions(ParquetTable::lines)
        .toLocalIterator();
  }

  private static Iterator<byte[]> lines(Iterator<Tuple2<Long, Optional<RowLabel>>> rows)
      throws IOException {
    CsvBuffer lines = new CsvBuffer();
    rows.forEachRemaining(
        row -> {
          lines.putInteger(row._1());
          row._2()
              .ifPresentOrElse(
                  label ->
                      lines.putLabel(
                          label.cluster(), label.foreground(), label.node(), label.mass()),
                  lines::putNoLabel);
        });
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    lines.drainTo(bytes);
    return List.of(bytes.toByteArray()).iterator();
  }

  /** Returns the labels, perhaps after the table's own columns, whose names they give way to. */
  Dataset<Row> labeled(DistributedModel model, boolean appends) {
    StructType schema = appends ? table.schema() : new StructType();
    int ownCount = schema.length();
    List<String> names = LabelCsv.header(List.of(schema.fieldNames()));
    for (int i = 0; i < LABEL_TYPES.size(); i++) {
      schema = schema.add(names.get(ownCount + i), LABEL_TYPES.get(i));
    }
    ParquetColumns chosen = columns;
    JavaRDD<Row> rows =
        model.label(
            table.javaRDD().zipWithIndex().map(row -> row),
            row -> chosen.valuesOf(row._1()),
            (row, label) -> {
              Object[] cells = new Object[ownCount + 1];
              Arrays.setAll(cells, i -> i < ownCount ? row._1().get(i) : row._2());
              return RowLabel.appendTo(RowFactory.create(cells), label);
            });
    return table.sparkSession().createDataFrame(rows, schema);
  }
}
