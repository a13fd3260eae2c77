package org.debacl.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.debacl.Debacl;
import org.debacl.api.DebaclException;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.PluginException;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.io.fcs.FcsFormatTest;
import org.debacl.io.json.ConfigFile;
import org.debacl.io.json.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Any input ends in a result or a clear error. Set {@code -Dfuzz.runs} for a longer search. */
class FuzzTest {
  private static final int RUNS = Integer.getInteger("fuzz.runs", 5_000);

  private static final List<String> OTHER_TEXTS =
      List.of(
          "@relation r\n@attribute x real\n@attribute 'c' {a,b}\n@data\n1.5,a\n{0 2, 1 b},{3}\n",
          "[{\"x\": 1, \"e\": [1.5, null], \"p\": {\"y\": \"2\"}}, {\"x\": 2}]",
          "{\"columns\": [\"x\", \"y\"], \"data\": [[1, 2], [3, 4]]}",
          "{\"x\": {\"0\": 1, \"1\": 2}, \"y\": {\"0\": 3}}",
          "[[[1, 2], [3, 4]], [[5, 6], [7, 8]]]",
          "2 2\na 0.5 1\nb 2 3\n",
          "OFF\n2 0 0\n1 2 3\n4 5 6\n",
          "n,e,b\n1 mm,\"[1.5, 2]\",True\n2 mm,array([3 4]),no\n\nSource: none\n",
          "id,t,v\na,2020-01-02T03:04:05Z,1\na,2020-01-03,2\n",
          "3\n1.5\n2,3\n4,5,6\n");

  @TempDir Path directory;
  private int seedCount;

  @Test
  void findsNoCrash() throws IOException, InterruptedException {
    List<String> tables = TextFormsTest.formsWithHeader().toList();
    for (int i = 0; i < tables.size(); i++) {
      seed(i % Target.READERS.size(), tables.get(i).getBytes(StandardCharsets.UTF_8));
    }
    seed(0, "x,y\n1,2\n".getBytes(StandardCharsets.UTF_16));
    seed(0, NpyTest.npy("<f8", true, "2, 2", NpyTest.doubles(1, 2, 3, Double.NaN)));
    seed(0, CurvesTest.trk(ByteOrder.BIG_ENDIAN, 2, 2, 1));
    seed(0, NpyTest.npy("<f8", false, "1, 2, 2", NpyTest.doubles(1, 2, 3, 4)));
    seed(0, NpyTest.npz());
    seed(0, XlsxTest.withIsoDates());
    seed(0, StreamlinesTest.trk("LAS", 2));
    seed(0, StreamlinesTest.tck());
    seed(0, FcsFormatTest.panel());
    for (String text : OTHER_TEXTS) {
      for (int reader : new int[] {0, 1, 2, Target.READERS.size() - 1}) {
        seed(reader, text.getBytes(StandardCharsets.UTF_8));
      }
    }
    seed(1, ",0,1\n0,0,5\n1,5,0\n".getBytes(StandardCharsets.UTF_8));
    Model model =
        Debacl.builder()
            .k(2)
            .gamma(1)
            .transform("standardize")
            .build()
            .fit(new double[][] {{0}, {1}, {9}, {11}});
    seed(Target.CONFIG, Reading.bytes(out -> ConfigFile.write(model.settings(), out)));
    seed(Target.MODEL, Reading.bytes(out -> ModelFile.write(model, out)));
    String output =
        ChildJvm.run(
            directory,
            List.of(
                "-Xmx512m",
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Target.class.getName(),
                "--instrumentation_includes=org.debacl.io.**",
                "--custom_hook_includes=org.debacl.io.**",
                "-seed=" + Integer.getInteger("fuzz.seed", 1),
                "-runs=" + RUNS,
                "-max_len=2048",
                "-verbosity=0",
                "-print_final_stats=1",
                "-timeout=60",
                "corpus"));
    assertThat(output).contains("number_of_executed_units: " + RUNS);
  }

  private void seed(int reader, byte[] content) throws IOException {
    Path file = Files.createDirectories(directory.resolve("corpus")).resolve("seed" + seedCount++);
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(reader);
      out.write(content);
    }
  }

  /** Lets the first byte pick a reader for the rest. */
  public static final class Target {
    private static final DataReader KEEPING =
        DataReader.automatic()
            .withTextKept(true)
            .withExecution(Execution.defaults().withThreads(1));
    static final List<DataReader> READERS =
        List.of(
            KEEPING,
            KEEPING.withMatrix(true),
            KEEPING.withCurveId("1").withCurveTime("2"),
            KEEPING.withHeader(true).withSkippedLines(1).withDecimalMark(','),
            KEEPING.withHeader(false).withDelimiter(' ').withMissingMarks(List.of("6")),
            KEEPING.withColumnsOf(
                Points.of(new double[][] {{1, 2}}).withColumnNames(List.of("x", "y"))),
            KEEPING.withSeries(true).withBooleans(true));
    static final int CONFIG = READERS.size();
    static final int MODEL = CONFIG + 1;
    private static final Pipeline PIPELINE = Debacl.builder().threads(1).build();

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      InputStream in = new ByteArrayInputStream(input);
      int reader = Math.floorMod(in.read(), MODEL + 1);
      try {
        if (reader == CONFIG) {
          ConfigFile.write(ConfigFile.read(in, "fuzz"), OutputStream.nullOutputStream());
        } else if (reader == MODEL) {
          Model model = ModelFile.read(in, "fuzz", PIPELINE);
          TreeWriter.writeJson(model.tree(), OutputStream.nullOutputStream());
          ModelFile.write(model, OutputStream.nullOutputStream());
        } else {
          DataFile file = READERS.get(reader).read(in, "fuzz");
          if (file.cells(file.data().rowCount() - 1).size() != file.header().size()) {
            throw new AssertionError(file.summary());
          }
        }
      } catch (PluginException crash) {
        throw new AssertionError("A format failed.", crash);
      } catch (DebaclException refusal) {
        if (refusal instanceof InvalidDataException
            && !String.valueOf(refusal.getMessage()).contains("fuzz")) {
          throw new AssertionError("The message does not name the file.", refusal);
        }
      }
    }
  }
}
