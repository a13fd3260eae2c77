package org.debacl.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.debacl.Debacl;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Points;
import org.debacl.api.format.FileFormat;
import org.debacl.api.format.OutputColumn;
import org.debacl.io.DataFile;
import org.debacl.io.DataReader;
import org.debacl.io.LabelWriter;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParquetFormatTest {
  private static final DataReader READER = DataReader.automatic().withTextKept(true);
  private static final FileFormat FORMAT = new ParquetFormat();

  @TempDir Path directory;

  private static byte[] write(int rows, OutputColumn... columns) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FORMAT.write(List.of(columns), rows, out);
    return out.toByteArray();
  }

  private static byte[] embeddings(int rows) throws IOException {
    return write(
        rows,
        new OutputColumn("id", OutputColumn.Type.LONG, row -> Long.MAX_VALUE - row),
        new OutputColumn("zip", OutputColumn.Type.TEXT, row -> "1000" + row),
        new OutputColumn(
            "e", OutputColumn.Type.VECTOR, row -> row == 1 ? null : new double[] {row, 0.1}));
  }

  private static DataFile read(byte[] bytes) {
    return READER.read(new ByteArrayInputStream(bytes), "data");
  }

  private static Path shared(String name) {
    Path file =
        Path.of(
            System.getProperty("debacl.root"),
            "..",
            "shared",
            "data",
            "formats",
            name + ".parquet");
    Assumptions.assumeTrue(Files.exists(file), file + " is absent");
    return file;
  }

  @Test
  void aListColumnGoesInAndComesOutBesideTheLabels() throws IOException {
    DataFile file = read(embeddings(4));
    assertThat(((Points) file.data()).values()).containsExactly(0, 0.1, 2, 0.1, 3, 0.1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    LabelWriter.of(Debacl.builder().k(3).gamma(1).build().fit(file.data()).clustering())
        .writeAppended(file, FORMAT, out);

    DataFile labeled =
        READER
            .withColumns(List.of("row"))
            .read(new ByteArrayInputStream(out.toByteArray()), "labels");
    assertThat(labeled.header())
        .containsExactly("id", "zip", "e", "row", "cluster", "foreground", "node", "mass");
    assertThat(labeled.cells(0))
        .startsWith("9223372036854775807", "10000", "[0, 0.1]", "0", "0", "true");
    assertThat(labeled.cells(1))
        .containsExactly("9223372036854775806", "10001", "", "1", "", "", "", "");
  }

  @Test
  void aDirectoryIsReadInOrderOfNameWithoutItsPartitionKey() throws IOException {
    for (int year : new int[] {2, 1}) {
      Path part = Files.createDirectory(directory.resolve("k=" + year));
      Files.write(
          part.resolve("a.parquet"),
          write(2, new OutputColumn("x", OutputColumn.Type.DOUBLE, row -> year + row / 2.0)));
      Files.writeString(part.resolve(".hidden.parquet"), "not Parquet");
    }
    DataFile file = READER.read(directory);
    assertThat(((Points) file.data()).values()).containsExactly(1, 1.5, 2, 2.5);
    assertThat(file.cells(3)).containsExactly("2.5", "2");
  }

  @Test
  void theIndexOfPandasIsNoCoordinate() throws IOException {
    Path file = directory.resolve("indexed.parquet");
    MessageType schema =
        MessageTypeParser.parseMessageType("message m { required double x; required int64 key; }");
    write(
        file,
        schema,
        Map.of("pandas", "{\"index_columns\": [\"k\\u0065y\"]}"),
        new SimpleGroup(schema).append("x", 1.5).append("key", 70L));
    assertThat(((Points) READER.read(file).data()).values()).containsExactly(1.5);
  }

  @Test
  void readsTheDenseAndSparseVectorsOfSpark() throws IOException {
    MessageType schema =
        MessageTypeParser.parseMessageType(
            "message m { optional group features { required int32 type; optional int32 size;"
                + " optional group indices (LIST) { repeated group list { required int32 element; } }"
                + " optional group values (LIST) { repeated group list { required double element; } } } }");
    Group dense = new SimpleGroup(schema);
    Group values = dense.addGroup("features").append("type", 1).addGroup("values");
    DoubleStream.of(1, 2, 3).forEach(value -> values.addGroup("list").append("element", value));
    Group sparse = new SimpleGroup(schema);
    Group vector = sparse.addGroup("features").append("type", 0).append("size", 3);
    vector.addGroup("indices").addGroup("list").append("element", 1);
    vector.addGroup("values").addGroup("list").append("element", 7.0);
    Path file = directory.resolve("spark.parquet");
    write(file, schema, Map.of(), dense, sparse);
    assertThat(((Points) READER.read(file).data()).values()).containsExactly(1, 2, 3, 0, 7, 0);
  }

  private static void write(
      Path file, MessageType schema, Map<String, String> metadata, Group... rows)
      throws IOException {
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(new LocalOutputFile(file))
            .withConf(new PlainParquetConfiguration())
            .withType(schema)
            .withExtraMetaData(metadata)
            .build()) {
      for (Group row : rows) {
        writer.write(row);
      }
    }
  }

  @Test
  void readsTheTestFilesOfTheFormat() {
    assertThat(READER.read(shared("alltypes_plain.snappy")).cells(1))
        .containsExactly(
            "7",
            "false",
            "1",
            "1",
            "1",
            "10",
            "1.100000023841858",
            "10.1",
            "04/01/09",
            "1",
            "2009-04-01T00:01");
    assertThat(READER.read(shared("alltypes_tiny_pages")).data().rowCount()).isEqualTo(7300);
    assertThat(((Points) READER.read(shared("byte_stream_split.zstd")).data()).row(0))
        .containsExactly(1.7640524f, -1.3065268517353166);
    assertThat(((Points) READER.read(shared("float16_nonzeros_and_nans")).data()).values())
        .containsExactly(1, -2, 0, -1, -0.0, 2);
    assertThat(((Points) READER.read(shared("int64_decimal")).data()).values())
        .startsWith(1, 2)
        .endsWith(24);
    DataFile lists = READER.withSeries(true).read(shared("list_columns"));
    assertThat(lists.cells(0)).containsExactly("[1, 2, 3]", "[abc, efg, hij]");
    assertThat(((Curves) lists.data()).get(1).coordinates()).containsExactly(4);
  }

  @Test
  void refusesAFileThatIsCutOff() throws IOException {
    byte[] whole = embeddings(20);
    for (int length = 5; length < whole.length; length += 13) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(part))
          .isInstanceOf(InvalidDataException.class)
          .hasMessageContaining("cut off");
    }
  }

  /** Set {@code -Dfuzz.runs} for a longer search. */
  @Test
  void anyDamageEndsInAResultOrAClearError() throws IOException {
    byte[] whole = embeddings(20);
    Random random = new Random(Integer.getInteger("fuzz.seed", 1));
    int refusals = 0;
    for (int run = Integer.getInteger("fuzz.runs", 1000); run > 0; run--) {
      byte[] damaged = whole.clone();
      random
          .ints(1 + random.nextInt(3), 5, whole.length)
          .forEach(at -> damaged[at] = (byte) random.nextInt());
      try {
        assertThat(read(damaged).data().sourceRowCount()).isBetween(1, 20);
      } catch (InvalidDataException refusal) {
        assertThat(refusal).hasMessageContaining("data");
        refusals++;
      }
    }
    assertThat(refusals).isPositive();
  }
}
