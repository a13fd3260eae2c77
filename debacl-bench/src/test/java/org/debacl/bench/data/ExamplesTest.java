package org.debacl.bench.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.debacl.api.data.Points;
import org.debacl.io.DataReader;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  @Test
  void theCommittedExamplesAreWhatTheGeneratorDraws() {
    Path examples = Path.of(System.getProperty("debacl.root"), "examples");
    assertThat(examples.resolve("crater.csv")).hasContent(Examples.crater());
    assertThat(examples.resolve("gaussians.csv")).hasContent(Examples.gaussians());
    Points topics = (Points) DataReader.automatic().read(examples.resolve("topics.npy")).data();
    assertThat(topics.values()).isEqualTo(Examples.topics().values());
  }
}
