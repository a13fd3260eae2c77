package org.debacl.sparkcli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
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
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.debacl.api.InvalidDataException;
import org.debacl.api.internal.LabelCsv;
import org.debacl.api.internal.ParquetConventions;
import org.debacl.cli.option.SparkRunner;
import org.debacl.io.text.CsvBuffer;
import org.debacl.spark.internal.input.Features;
import org.debacl.spark.internal.input.InternalRows;
import org.debacl.spark.internal.labels.RowLabel;
import org.debacl.spark.internal.labels.RowLabeler;
import scala.Tuple2;

/** Parquet that only the executors read. Rows are numbered through its files in order of name. */
final class ParquetTable {

  private final String location;
  private final Dataset<Row> table;
  private final ParquetColumns columns;
  private final Optional<String> weights;
  private final List<String> warnings = new ArrayList<>();

  ParquetTable(SparkSession spark, SparkRunner.ParquetInput input) {
    this.location = input.location();
    if (!exists(spark, location)) {
      throw new InvalidDataException(location + " does not exist. Check the name.");
    }
    Dataset<Row> files = spark.read().parquet(location);
    // Spark reads the largest file first.
    table =
        files.inputFiles().length > 1
            ? files.orderBy("_metadata.file_path", "_metadata.row_index")
            : files;
    weights =
        input.weights().map(name -> files.columns()[ParquetColumns.find(files.schema(), name)]);
    weights.ifPresent(name -> Features.checkWeights(files.schema(), name));
    List<String> setAside = keysOf(files, location);
    weights.ifPresent(setAside::add);
    columns = ParquetColumns.choose(files, input, setAside, warnings);
  }

  List<String> warnings() {
    return warnings;
  }

  boolean hasWeights() {
    return weights.isPresent();
  }

  /** Returns the coordinates of each row, and then any weight. */
  JavaRDD<double[]> rowsToFit() {
    if (weights.isEmpty()) {
      return points();
    }
    ParquetColumns own = columns.alone();
    return table
        .select(
            Stream.concat(names(), weights.stream())
                .map(ParquetTable::column)
                .toArray(Column[]::new))
        .javaRDD()
        .map(row -> Features.withWeight(own.valuesOf(row), row, row.length() - 1));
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

  private JavaRDD<double[]> points() {
    return table
        .select(names().map(ParquetTable::column).toArray(Column[]::new))
        .javaRDD()
        .map(columns.alone()::valuesOf);
  }

  /** Returns the lines of each partition in turn. */
  Iterator<byte[]> csv(RowLabeler model, boolean withScores) {
    return model
        .label(
            points().zipWithIndex().map(row -> row),
            Tuple2::_1,
            withScores,
            (row, label) -> new Tuple2<>(row._2(), label))
        .mapPartitions(rows -> lines(rows, withScores))
        .toLocalIterator();
  }

  private static Iterator<byte[]> lines(
      Iterator<Tuple2<Long, Optional<RowLabel>>> rows, boolean withScores) throws IOException {
    CsvBuffer lines = new CsvBuffer();
    rows.forEachRemaining(row -> putLine(lines.putInteger(row._1()), row._2(), withScores));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    lines.drainTo(bytes);
    return List.of(bytes.toByteArray()).iterator();
  }

  private static void putLine(CsvBuffer line, Optional<RowLabel> found, boolean withScores) {
    if (found.isEmpty()) {
      IntStream.range(0, RowLabel.cellCount(withScores)).forEach(cell -> line.put(','));
      line.put('\n');
      return;
    }
    RowLabel label = found.get();
    line.putLabelCells(label.cluster(), label.foreground(), label.node(), label.mass());
    if (withScores) {
      line.putScores(label.score().strength(), label.score().runnerUp(), label.score().outlier());
    } else {
      line.put('\n');
    }
  }

  /** Returns the labels, perhaps after the table's own columns, whose names they give way to. */
  Dataset<Row> labeled(RowLabeler model, boolean appends, boolean withScores) {
    Dataset<Row> source =
        appends ? table : table.select(names().map(ParquetTable::column).toArray(Column[]::new));
    StructType schema = appends ? table.schema() : new StructType();
    List<String> names =
        LabelCsv.header(
            List.of(schema.fieldNames()), withScores ? LabelCsv.SCORED_COLUMNS : LabelCsv.COLUMNS);
    schema = schema.add(names.get(schema.length()), DataTypes.LongType);
    for (DataType type : RowLabel.TYPES.subList(0, RowLabel.cellCount(withScores))) {
      schema = schema.add(names.get(schema.length()), type);
    }
    ParquetColumns chosen = appends ? columns : columns.alone();
    StructType given = source.schema();
    JavaRDD<InternalRow> rows =
        model.label(
            InternalRows.of(source).zipWithIndex().map(row -> row),
            row -> chosen.alone().valuesOf(InternalRows.cells(row._1(), given, chosen.positions())),
            withScores,
            (row, label) ->
                InternalRows.append(
                    InternalRows.append(appends ? row._1() : InternalRow.empty(), row._2()),
                    RowLabel.cells(label, withScores)));
    return InternalRows.toFrame(rows, schema, table.sparkSession());
  }
}
