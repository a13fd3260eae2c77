package org.debacl.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.debacl.Debacl;
import org.debacl.api.model.Model;
import org.debacl.api.settings.Settings;
import org.debacl.io.LabelWriter;
import org.debacl.io.Reading;
import org.junit.jupiter.api.Test;

/** Users keep files of format 2. These fixtures stand for them, so never regenerate one. */
class FormatTwoTest {
  @Test
  void theModelStillOpensAndPredictsWithItsNoise() throws IOException, URISyntaxException {
    Model model = ModelFile.read(fixture("model-2.json"));
    assertGivesTheKeptLabels(model);
    assertGivesTheKeptLabels(model.withLabeler("all-mode"));
    assertThat(model.predict(new double[][] {{0, 0}, {-900, 0}}).labels())
        .containsExactly(model.clustering().cluster(0), -1);
  }

  @Test
  void theConfigurationStillGivesTheSameFit() throws IOException, URISyntaxException {
    Settings settings = ConfigFile.read(fixture("config-2.json"));
    assertThat(settings.noise()).contains(true);
    assertGivesTheKeptLabels(
        Debacl.builder()
            .settings(settings)
            .build()
            .fit(ModelFile.read(fixture("model-2.json")).data()));
  }

  private static void assertGivesTheKeptLabels(Model model) throws IOException, URISyntaxException {
    assertThat(fixture("labels-2.csv"))
        .hasContent(
            Reading.text(out -> LabelWriter.of(model.clustering()).write(model.data(), out)));
  }

  private static Path fixture(String name) throws URISyntaxException {
    return Path.of(FormatTwoTest.class.getResource(name).toURI());
  }
}
