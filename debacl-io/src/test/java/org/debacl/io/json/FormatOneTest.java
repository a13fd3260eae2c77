package org.debacl.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.debacl.Debacl;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.io.DataReader;
import org.debacl.io.LabelWriter;
import org.debacl.io.Reading;
import org.debacl.io.TreeWriter;
import org.junit.jupiter.api.Test;

/** Users keep files of format 1. These fixtures stand for them, so never regenerate one. */
class FormatOneTest {
  @Test
  void theModelStillOpensRelabelsAndPredicts() throws IOException, URISyntaxException {
    Model model = ModelFile.read(fixture("model-1.json"));
    assertGivesTheKeptResults(model);
    assertGivesTheKeptResults(model.withPruner("size-merge:gamma=3"));
    Clustering placed = model.predict(new double[][] {{0, 0}, {6, 60}, {12, 0}, {90, 900}});
    int[] labels = model.clustering().labels();
    assertThat(placed.labels()).startsWith(labels[0], labels[1], labels[2]).containsOnly(0, 1, 2);
    assertThat(placed.mass(3)).isZero();
  }

  @Test
  void theModelOfCurvesStillOpensWithoutItsPlugins() throws URISyntaxException {
    Model model = ModelFile.read(fixture("curves-model-1.json"));
    Curves curves = (Curves) model.data();
    assertThat(curves.ids()).containsExactly("a", "b", "c", "d");
    assertThat(curves.leftOutRows()).containsExactly(2);
    assertThat(curves.get(1))
        .isEqualTo(Curve.of(new double[] {0.5, 1.5}, 1).withTimes(new double[] {0, 2}));
    assertThat(model.clustering().labels()).containsExactly(0, 0, 1, 1);
    assertThat(model.tree().node(0).startLevel()).hasToString("inf");
  }

  @Test
  void theConfigurationStillGivesTheSameFit() throws IOException, URISyntaxException {
    Settings settings = ConfigFile.read(fixture("config-1.json"));
    assertGivesTheKeptResults(
        Debacl.builder()
            .settings(settings)
            .build()
            .fit(DataReader.automatic().read(fixture("rows.csv")).data()));
  }

  private static void assertGivesTheKeptResults(Model model)
      throws IOException, URISyntaxException {
    assertThat(fixture("tree-1.csv"))
        .hasContent(Reading.text(out -> TreeWriter.writeCsv(model.tree(), out)));
    assertThat(fixture("labels-1.csv"))
        .hasContent(
            Reading.text(out -> LabelWriter.of(model.clustering()).write(model.data(), out)));
  }

  private static Path fixture(String name) throws URISyntaxException {
    return Path.of(FormatOneTest.class.getResource(name).toURI());
  }

  @Test
  void itsHaversineStillTakesTheFirstColumnAsTheLatitude() {
    Settings saved = Settings.automatic().with(Kind.METRIC, "haversine");
    assertThat(FormatOne.settingsOf(saved, List.of("lon", "lat")).get(Kind.METRIC))
        .containsExactly(ComponentSpec.parse("haversine:first=latitude"));
    assertThat(FormatOne.settingsOf(saved, List.of("lat", "lon"))).isEqualTo(saved);
  }
}
