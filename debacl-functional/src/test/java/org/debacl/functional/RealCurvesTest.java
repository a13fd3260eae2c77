package org.debacl.functional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.debacl.Debacl;
import org.debacl.PipelineBuilder;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.api.tree.Node;
import org.debacl.io.DataReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real curves and reference trees, read from the directory {@code shared} beside the checkout. */
class RealCurvesTest {
  private static final Path ROOT = Path.of(System.getProperty("debacl.root", ".."));
  private static final DataReader BY_ID = DataReader.automatic().withCurveId("id");

  @Test
  void theRawPhonemesGiveThePapersTree() throws IOException {
    DataReader reader = DataReader.automatic().withExcluded(List.of("label"));
    Model model =
        pseudoDensity(20)
            .transform("smooth:rss=300")
            .build()
            .fit(reader.read(shared("data/labelled/phoneme.csv")).data());
    double[] scipy = ((Points) reader.read(shared("data/smooth_phoneme.csv")).data()).values();
    double[] ours = ((Points) model.transformedData()).values();
    assertThat(
            IntStream.range(0, scipy.length)
                .mapToDouble(i -> Math.abs(ours[i] - scipy[i]))
                .max()
                .orElseThrow())
        .isLessThan(1e-6);
    // The reference was made from values rounded to six places.
    assertMatches(model, "paper-phoneme", 1e-6);
  }

  @Test
  void theFornixGivesTheReferenceTree() throws IOException {
    Dataset fornix = BY_ID.read(shared("data/fornix.csv")).data();
    assertMatches(
        pseudoDensity(10).metric("max-average-min").build().fit(fornix), "curves-fornix", 1e-8);
  }

  @Test
  void theHurricanesGiveTheReferenceTree() throws IOException {
    Dataset tracks =
        BY_ID.withColumns(List.of("lat", "lon")).read(shared("data/hurricanes.csv")).data();
    assertMatches(
        pseudoDensity(8).metric("hausdorff").build().fit(tracks), "curves-hurricanes", 1e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"smooth", "smooth:rss=1", "smooth:df=5"})
  void hurricanesAreSmoothedDespiteRepeatedTimes(String smooth) {
    Curves tracks = (Curves) BY_ID.withCurveTime("t").read(shared("data/hurricanes.csv")).data();
    Curves smoothed = (Curves) Fixture.transformed(smooth, tracks);
    int repeating = 0;
    for (int row = 0; row < tracks.rowCount(); row++) {
      Curve track = tracks.get(row);
      repeating += Samples.of(track).size() < track.vertexCount() ? 1 : 0;
      assertThat(smoothed.get(row).coordinates())
          .containsExactly(track.coordinates(), within(25.0));
    }
    assertThat(repeating).isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void eachSubjectFallsIntoItsThreeBundles(int subject) {
    Curves all =
        (Curves) BY_ID.withAttributes(List.of("label")).read(shared("data/bundles.csv")).data();
    int[] rows = IntStream.range(150 * subject, 150 * (subject + 1)).toArray();
    Curves own = Curves.of(Arrays.stream(rows).mapToObj(all::get).toList());
    int[] clusters =
        Debacl.builder()
            .metric("mdf")
            .labeler("first-k:k=3")
            .build()
            .fit(own)
            .clustering()
            .labels();
    assertThat(own.dimension()).isEqualTo(3);
    assertThat(Arrays.stream(clusters).distinct()).containsExactlyInAnyOrder(0, 1, 2);
    assertThat(
            Arrays.stream(rows)
                .mapToObj(row -> all.attribute("label", row) + " " + clusters[row - rows[0]])
                .distinct())
        .hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mdf", "max-average-min", "hausdorff"})
  void theExampleHasFourBundles(String metric) {
    Dataset fibers = BY_ID.read(ROOT.resolve("examples/fibers.csv")).data();
    Model model = Debacl.builder().metric(metric).build().fit(fibers);
    assertThat(model.clustering().clusterCount()).isEqualTo(4);
    assertThat(model.predict(fibers).labels()).isEqualTo(model.clustering().labels());
  }

  private static PipelineBuilder pseudoDensity(int k) {
    return Debacl.builder()
        .k(k)
        .gamma(k)
        .ordering("pseudo-density")
        .labeler("all-mode")
        .background("none");
  }

  private static void assertMatches(Model model, String name, double tolerance) throws IOException {
    List<String> lines = Files.readAllLines(shared("cases/" + name + ".tree.csv"));
    assertThat(model.tree().nodes()).hasSize(lines.size() - 1);
    for (Node node : model.tree().nodes()) {
      String[] cells = lines.get(node.id() + 1).split(",", -1);
      assertThat(node.isRoot() ? "" : Integer.toString(node.parentId())).isEqualTo(cells[1]);
      assertThat(node.size()).isEqualTo(Long.parseLong(cells[2]));
      assertThat(node.endLevel().doubleValue())
          .isCloseTo(Double.parseDouble(cells[4]), withinPercentage(100 * tolerance));
      assertThat(node.endMass()).isCloseTo(Double.parseDouble(cells[6]), within(1e-10));
    }
    Dataset labels =
        DataReader.automatic()
            .withColumns(List.of("cluster"))
            .read(shared("cases/" + name + ".labels.csv"))
            .data();
    assertThat(Arrays.stream(model.clustering().labels()).asDoubleStream().toArray())
        .isEqualTo(((Points) labels).values());
  }

  private static Path shared(String name) {
    Path file = ROOT.resolve("../shared").resolve(name);
    assumeTrue(Files.exists(file), "Skipped, as there is no " + file);
    return file;
  }
}
