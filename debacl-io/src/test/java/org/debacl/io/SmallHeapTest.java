package org.debacl.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.debacl.api.InvalidDataException;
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
                  + (file.contains(".json")
                      ? ModelFile.read(path)
                      : DataReader.automatic().read(path).summary()));
        } catch (InvalidDataException refusal) {
          System.out.println(file + ": " + refusal.getMessage());
        }
      }
    }
  }
}
