package org.debacl.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import org.debacl.Debacl;
import org.debacl.api.data.Points;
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

  @Test
  void thePackedModelOfAnEmbeddingStillOpensAndItsSettingsGiveTheSameCoordinates()
      throws IOException, URISyntaxException {
    Model model = ModelFile.read(fixture("embedded-model-2.json"));
    Model again = Debacl.builder().settings(model.settings()).build().fit(model.data());

    // Row i is near the corner i % 3 of a simplex.
    int[] labels = model.clustering().labels();
    assertThat(Arrays.copyOf(labels, 3)).containsExactlyInAnyOrder(0, 1, 2);
    assertThat(Arrays.copyOfRange(labels, 3, 90)).isEqualTo(Arrays.copyOf(labels, 87));
    assertThat(model.predict(new double[][] {{20, 200, 20, 20, 20, 20}}).labels())
        .containsExactly(labels[1]);
    assertThat(((Points) again.transformedData()).values())
        .isEqualTo(((Points) model.transformedData()).values());
    assertThat(again.clustering().labels()).isEqualTo(labels);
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
