package org.debacl.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.debacl.api.InvalidDataException;
import org.debacl.io.fcs.FcsFormatTest;
import org.debacl.io.json.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmallHeapTest {
  private static final String NEEDS_HEAP = "needs a heap of about";

  @TempDir Path directory;
  private final Map<String, String> expected = new LinkedHashMap<>();

  @Test
  void refusesWhatCannotFitAndSaysWhatIsNeeded() throws IOException, InterruptedException {
    byte[] array = NpyTest.npy("<f8", false, "100000000, 2", new byte[16]);
    byte[] model = ascii("{\"format\": \"debacl-model\", \"version\": 1, \"rows\": 500000000}");
    add("overstated.npy", array, "cut off or damaged");
    add("overstated.npy.gz", Reading.gzip(array), NEEDS_HEAP);
    add("overstated.json", model, "cut off or damaged");
    add("overstated.json.gz", Reading.gzip(model), NEEDS_HEAP);
    add("short-cells.csv", ascii("1,2\n".repeat(2_000_000)), NEEDS_HEAP);
    add("packed.csv.gz", Reading.gzip(ascii("1,2\n".repeat(10_000_000))), "JAVA_OPTS=-Xmx");
    add("large.csv", ascii("1,2\n"), NEEDS_HEAP);
    try (RandomAccessFile large =
        new RandomAccessFile(directory.resolve("large.csv").toFile(), "rw")) {
      large.setLength(100 << 20);
    }
    byte[] events =
        FcsFormatTest.fcs("$PAR/1/$DATATYPE/I/$BYTEORD/1,2/$P1B/8/", new byte[8], 90_000_000);
    add("overstated.fcs", events, "cut off or damaged");
    add("overstated.fcs.gz", Reading.gzip(events), NEEDS_HEAP);
    add("overstated.npz", Reading.zip("X.npy", array), "cut off or damaged");
    add("overstated.vec", ascii("900000000 2\na 0.5 1\n"), "promises 900000000");
    add("overstated.off", ascii("OFF\n900000000 0 0\n1 2 3\n"), "cut off or damaged");
    add("many.jsonl.gz", Reading.gzip(ascii("[1,2]\n".repeat(5_000_000))), "JAVA_OPTS=-Xmx");
    add(
        "many.vec.gz",
        Reading.gzip(ascii("5000000 2\n" + "a 0.5 1\n".repeat(5_000_000))),
        "JAVA_OPTS=-Xmx");
    add(
        "sparse.arff",
        ascii("@attribute a real\n".repeat(2000) + "@data\n" + "{}\n".repeat(100_000)),
        "JAVA_OPTS=-Xmx");
    add(
        "endless.tck.gz",
        Reading.gzip(Arrays.copyOf(ascii("mrtrix tracks\nEND\n"), 60_000_000)),
        "JAVA_OPTS=-Xmx");
    add("fitting.csv", ascii("1.25,2.5\n".repeat(200_000)), "Read 200000 rows");
    List<String> arguments = new ArrayList<>(List.of("-Xmx32m", Opener.class.getName()));
    arguments.addAll(expected.keySet());
    String output = ChildJvm.run(directory, arguments);
    expected.forEach(
        (file, message) ->
            assertThat(output.lines())
                .as(file)
                .anyMatch(line -> line.startsWith(file + ": ") && line.contains(message)));
  }

  private void add(String file, byte[] content, String message) throws IOException {
    Files.write(directory.resolve(file), content);
    expected.put(file, message);
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  /** Opens each file and prints the outcome. */
  public static final class Opener {
    public static void main(String[] files) {
      for (String file : files) {
        Path path = Path.of(file);
        try {
          System.out.println(
              file
                  + ": "
                  + (file.matches(".*[.]json([.]gz)?")
                      ? ModelFile.read(path)
                      : DataReader.automatic().read(path).summary()));
        } catch (InvalidDataException refusal) {
          System.out.println(file + ": " + refusal.getMessage());
        }
      }
    }
  }
}
