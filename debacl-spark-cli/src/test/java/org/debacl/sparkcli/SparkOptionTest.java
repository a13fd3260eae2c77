package org.debacl.sparkcli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.debacl.cli.Main;
import org.debacl.cli.terminal.StandardOutput;
import org.debacl.cli.terminal.Terminal;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command gives the same output with {@code --spark} as without. */
class SparkOptionTest {
  /** The commands share it, as it is started before them. */
  static final SparkSession SPARK =
      new Connection("local[2]", (stage, done, total) -> {}).session();

  @TempDir private static Path directory;
  private static String csv;
  private static String parquet;

  record Outcome(int status, String out, String err) {}

  /** The second Parquet file is the larger, so Spark would read it first. */
  @BeforeAll
  static void writeData() throws IOException {
    double[][] points = AwkwardData.BLOBS.draw(new Random(9), 300, 2);
    StringBuilder text = new StringBuilder("node,x,y.mm\n");
    List<Row> rows = new ArrayList<>();
    for (double[] point : points) {
      Double y = rows.size() == 7 ? null : point[1];
      text.append("a,").append(point[0]).append(',').append(y == null ? "" : y).append('\n');
      rows.add(RowFactory.create("a", point[0], y));
    }
    csv = Files.writeString(directory.resolve("points.csv"), text).toString();
    parquet = Files.createDirectory(directory.resolve("table")).toString();
    writePart(rows.subList(0, 50), "1.parquet");
    writePart(rows.subList(50, rows.size()), "2.parquet");
  }

  private static void writePart(List<Row> rows, String name) throws IOException {
    Path draft = directory.resolve("draft" + name);
    SPARK
        .createDataFrame(rows, StructType.fromDDL("node string, x double, `y.mm` double"))
        .coalesce(1)
        .write()
        .parquet(draft.toString());
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(draft, "part-*")) {
      Files.move(parts.iterator().next(), Path.of(parquet, name));
    }
  }

  static Outcome run(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new StandardOutput(out),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false);
    int status = Main.run(terminal, arguments);
    return new Outcome(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  private static Outcome onSpark(String... arguments) {
    return run(
        Stream.concat(Stream.of(arguments), Stream.of("--spark", "local[2]"))
            .toArray(String[]::new));
  }

  private static void assertSameOutput(Outcome spark, Outcome local) {
    assertThat(spark.status()).as(spark.err()).isZero();
    assertThat(spark.out()).isNotEmpty().isEqualTo(local.out());
  }

  @Test
  void readsWhatTheLocalCommandReads() {
    assertSameOutput(
        onSpark("cluster", csv, "--append", "--noise", "--scores"),
        run("cluster", csv, "--append", "--noise", "--scores"));
    assertSameOutput(
        onSpark("tree", csv, "--k", "8", "--gamma", "4"),
        run("tree", csv, "--k", "8", "--gamma", "4"));
  }

  @Test
  void readsParquetInOrderOfFileName() {
    assertSameOutput(
        onSpark("cluster", parquet, "--k", "8", "--scores"),
        run("cluster", csv, "--k", "8", "--scores"));
    assertSameOutput(
        onSpark("tree", "file://" + parquet, "--exclude", "X", "--k", "8"),
        run("tree", csv, "--exclude", "X", "--k", "8"));
  }

  @Test
  void aPartitionKeyIsNoCoordinateAndTheLongestVectorIs() {
    String parts = directory + "/parts";
    Dataset<Row> table =
        SPARK
            .range(40)
            .selectExpr(
                "id % 2 as k",
                "id * 0.5d as x", "array(1d * id, 2d) as a", "array(1d, 2d, sin(id)) as b");
    table.write().partitionBy("k").parquet(parts);
    assertThat(onSpark("tree", parts).err()).contains("using: b.");
    assertThat(onSpark("tree", parts, "--exclude", "a,b").err()).contains("using: x.");
  }

  @Test
  void predictsParquetByALocalModel() {
    String model = directory + "/model-of-csv.json";
    Outcome fit = run("cluster", csv, "--noise", "--save", model);
    assertThat(fit.status()).as(fit.err()).isZero();

    assertSameOutput(
        onSpark("predict", model, parquet, "--scores"), run("predict", model, csv, "--scores"));
  }

  @Test
  void takesWeightsAndSetsAnEmptyColumnAside() throws IOException {
    String table = directory + "/weighted.parquet";
    SPARK
        .sql(
            "select sin(id) + 9 * (id % 2) as x, cast(null as double) as empty, id % 3 as w from range(0, 60, 1, 1)")
        .write()
        .parquet(table);
    Path same =
        Files.writeString(
            directory.resolve("weighted.csv"),
            SPARK.read().parquet(table).collectAsList().stream()
                .map(row -> row.get(0) + "," + row.get(2))
                .collect(Collectors.joining("\n", "x,w\n", "\n")));

    Outcome outcome = onSpark("cluster", table, "--weights", "w", "--k", "8");

    assertSameOutput(outcome, run("cluster", same.toString(), "--weights", "w", "--k", "8"));
    assertThat(outcome.err()).contains("Set aside the column 'empty'");
  }

  @Test
  void writesParquetOnceOnly() {
    String output = directory + "/labels.parquet";
    assertThat(onSpark("cluster", parquet, "--k", "8", "--append", "-o", output).status()).isZero();

    Dataset<Row> labeled = SPARK.read().parquet(output);
    assertThat(labeled.columns())
        .containsExactly(
            "node", "x", "y.mm", "row", "cluster", "foreground", "debacl_node", "mass");
    assertThat(
            labeled.collectAsList().stream()
                .map(row -> row.get(3) + "," + Objects.toString(row.get(4), "")))
        .containsExactlyInAnyOrderElementsOf(
            run("cluster", csv, "--k", "8")
                .out()
                .lines()
                .skip(1)
                .map(line -> line.replaceFirst("(,[^,]*){3}$", ""))
                .toList());
    assertThat(onSpark("cluster", parquet, "-o", output).err()).contains("labels.parquet exists.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | cluster CSV --estimator cd           | The estimator 'cd' cannot run on Spark.
          2 | cluster CSV --curve-id node          | Curves cannot run on Spark
          2 | tree CSV --save DIR/model.json       | --save needs all rows on one machine.
          2 | cluster CSV -o DIR/labels2.parquet   | only where DATA is Parquet
          2 | cluster PARQUET --append             | Add -o NAME.parquet.
          2 | tree PARQUET --columns z             | no column 'z'. Its columns are node, x, y.mm.
          2 | tree PARQUET --columns 1,2           | The column 'node' holds string.
          1 | tree PARQUET --missing error         | Row 7, column 1 is NaN.
          1 | tree DIR/absent.parquet              | absent.parquet does not exist.
          """)
  void explainsWhatItRefuses(int status, String line, String message) {
    Outcome outcome =
        onSpark(
            Stream.of(line.split(" +"))
                .map(
                    word ->
                        word.replace("CSV", csv)
                            .replace("PARQUET", parquet)
                            .replace("DIR", directory.toString()))
                .toArray(String[]::new));
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.status()).isEqualTo(status);
    assertThat(outcome.out()).isEmpty();
  }
}
