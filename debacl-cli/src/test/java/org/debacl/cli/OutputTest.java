package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.debacl.cli.Outcome.debacl;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
  @TempDir Path directory;
  private Path data;

  @BeforeEach
  void writeData() {
    data = Fixtures.write(directory.resolve("data.csv"), Fixtures.blobsCsv());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-o", "--save", "--summary"})
  void neverOverwritesAnInput(String flag) throws IOException {
    Path config = Fixtures.write(directory.resolve("config.json"), "{}");
    String chain =
        String.join("\n", IntStream.range(1, 120).mapToObj(i -> i - 1 + "," + i).toList());
    Path edges = Fixtures.write(directory.resolve("edges.csv"), chain);
    String graph = "--graph=edges:file=" + edges;
    Path model = directory.resolve("model.json");
    debacl("tree", data, graph, "--save", model).succeeded();

    assertKept(data, "cluster", data, flag, directory.resolve("./data.csv"));
    assertKept(config, "cluster", data, "--config", config, flag, config);
    assertKept(edges, "cluster", data, graph, flag, edges);
    assertKept(model, "cluster", "--model", model, flag, model);
    assertKept(edges, "cluster", "--model", model, flag, edges);
    assertKept(model, "predict", model, data, "-o", model);
    assertKept(data, "predict", model, data, "-o", data);
  }

  private static void assertKept(Path input, Object... args) throws IOException {
    byte[] before = Files.readAllBytes(input);
    debacl(args).failedWith(2, "would overwrite");
    assertThat(input).hasBinaryContent(before);
  }

  @Test
  void twoOutputsCannotShareAFile() {
    Path both = directory.resolve("both");
    debacl("cluster", data, "-o", both, "--save", both).failedWith(2, "would overwrite");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-o", "--save", "--summary"})
  void checksThePathBeforeReading(String flag) {
    Outcome outcome = debacl("cluster", data, flag, directory.resolve("absent/out"));
    outcome.failedWith(2, "does not exist");
    assertThat(outcome.err()).doesNotContain("Read ");
  }

  @Test
  void aFailedJobLeavesTheEarlierResult() {
    Path labels = Fixtures.write(directory.resolve("labels.csv"), "earlier");
    debacl("cluster", data, "--labeler=nodes:ids=999", "-o", labels).failedWith(2, "999");
    assertThat(labels).hasContent("earlier");
  }

  @Test
  void aClosedPipeIsNoErrorAndTheOtherFilesAreWritten() {
    Path summary = directory.resolve("summary.csv");
    Outcome outcome =
        Outcome.into(failing("Broken pipe"), "", "cluster", data, "--summary", summary);
    assertThat(outcome.succeeded().err()).doesNotContain("Error");
    assertThat(summary).isNotEmptyFile();
  }

  @Test
  void aFullDiskIsAnError() {
    Outcome.into(failing("No space left on device"), "", "tree", data)
        .failedWith(1, "No space left on device", "incomplete");
  }

  private static OutputStream failing(String reason) {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        throw new IOException(reason);
      }
    };
  }
}
