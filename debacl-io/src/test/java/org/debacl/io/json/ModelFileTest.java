package org.debacl.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.debacl.Debacl;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Items;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.spi.Metric;
import org.debacl.io.LabelWriter;
import org.debacl.io.Reading;
import org.debacl.io.TreeWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ModelFileTest {
  private static final Pipeline PLAIN = Debacl.builder().k(5).gamma(4).build();

  static Stream<Model> models() {
    Points named =
        blobs(60, 2)
            .withColumnNames(List.of("x \"\u00e9\"", "settings"))
            .withLeftOutRows(0, 7)
            .withAttribute("h", new Random(2).doubles(60, -1, 1).toArray());
    return Stream.of(
        Debacl.builder().build().fit(named),
        Debacl.builder().noise(true).build().fit(named),
        Debacl.builder()
            .k(0.1)
            .transform("standardize")
            .grid("mass:levels=9")
            .pruner("size-merge:gamma=3", "size-merge:gamma=5")
            .build()
            .fit(named),
        Debacl.builder().k(5).ordering("column:name=h").background("none").build().fit(named),
        Debacl.builder()
            .k(5)
            .ordering("kde")
            .labeler("upper-set:scale=mass,threshold=0.5")
            .build()
            .fit(named),
        Debacl.builder().k(5).gamma(1000).build().fit(named),
        Debacl.builder().transform("standardize", "embed:search=approximate").build().fit(named),
        PLAIN.fit(blobs(30, 2000)),
        PLAIN.fit(new double[][] {{0}, {0}, {0}, {0}, {-0.0}, {1e-170}, {4.9e-324}, {1e170}}),
        Debacl.builder().build().fit(new double[][] {{1, 2}}));
  }

  @ParameterizedTest
  @MethodSource("models")
  void losesNothing(Model model) throws IOException {
    String saved = save(model);
    Model opened = open(saved, Debacl.builder().build());
    assertThat(save(opened)).isEqualTo(saved);
    assertThat(((Points) opened.data()).values()).containsExactly(((Points) model.data()).values());
    assertThat(opened.settings()).isEqualTo(model.settings());
    assertThat(opened.notices()).isEqualTo(model.notices());
    assertThat(opened.layout().map(Points::values).orElse(null))
        .isEqualTo(model.layout().map(Points::values).orElse(null));
    assertThat(opened.warnings()).isEqualTo(model.warnings());
    assertThat(results(opened)).isEqualTo(results(model));
    assertThat(results(opened.withPruner("size-merge:gamma=1").withLabeler("first-k:k=2")))
        .isEqualTo(results(model.withPruner("size-merge:gamma=1").withLabeler("first-k:k=2")));
    assertThat(opened.predict(model.data()).labels()).isEqualTo(model.clustering().labels());
  }

  @Test
  void aWarningLastsUntilItsStageRunsAgain() throws IOException {
    Points blobs = blobs(60, 2);
    double[][] rows = new double[60][];
    Arrays.setAll(rows, row -> new double[] {blobs.get(row, 0), 1e4 * blobs.get(row, 1)});
    Model model = Debacl.builder().k(5).gamma(1000).build().fit(rows);
    assertThat(model.warnings())
        .satisfiesExactly(
            data -> assertThat(data).contains("--transform standardize"),
            tree -> assertThat(tree).contains("Pruning left no node"));

    Model opened = open(save(model), PLAIN);
    assertThat(opened.withLabeler("first-k:k=2").warnings()).isEqualTo(model.warnings());
    assertThat(opened.withPruner("size-merge:gamma=4").warnings())
        .containsExactly(model.warnings().get(0));
    String withoutStages = save(model).replaceFirst("\"warning_stages\".*", "");
    assertThat(open(withoutStages, PLAIN).withPruner("size-merge:gamma=4").warnings())
        .containsExactly(model.warnings().get(0));
  }

  @Test
  void predictsAsBeforeFromAGzippedFile(@TempDir Path directory) {
    Model model = Debacl.builder().k(5).gamma(4).transform("standardize").build().fit(blobs(60, 2));
    Path file = directory.resolve("model.json.gz");
    ModelFile.write(model, file);
    Points fresh = blobs(90, 2);
    assertThat(ModelFile.read(file).predict(fresh).labels())
        .isEqualTo(model.predict(fresh).labels())
        .contains(0, 1);
  }

  @Test
  void keepsCurvesAndTakesACustomMetricFromThePipeline() throws IOException {
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      Curve curve = Curve.of(new double[] {i % 2 * 100 + i * i / 7.0, i, 2, 3}, 2);
      curves.add(i % 3 == 0 ? curve.withTimes(new double[] {0, i}) : curve);
    }
    Pipeline pipeline =
        Debacl.builder()
            .k(3)
            .gamma(2)
            .metric(Metric.of(Curve.class, (a, b) -> Math.abs(a.get(0, 0) - b.get(0, 0))))
            .build();
    Model model = pipeline.fit(Curves.of(curves).withColumnNames(List.of("lat", "lon")));
    Model opened = open(save(model), pipeline);
    for (int row = 0; row < curves.size(); row++) {
      assertThat(((Curves) opened.data()).get(row)).isEqualTo(curves.get(row));
    }
    assertThat(opened.predict(model.data()).labels()).isEqualTo(model.clustering().labels());
  }

  @Test
  void keepsTheTreeOfTheCallersOwnObjects() throws IOException {
    Metric lengths = Metric.of(String.class, (a, b) -> Math.abs(a.length() - b.length()));
    Model model =
        Debacl.builder()
            .k(2)
            .gamma(1)
            .metric(lengths)
            .build()
            .fit(Items.of(List.of("a", "bb", "cccccccc", "ddddddddd")));
    assertThat(open(save(model), PLAIN).clustering().labels()).containsExactly(0, 0, 1, 1);
  }

  @Test
  void refusesAFileThatIsCutOffAnywhere() throws IOException {
    String saved = save(PLAIN.fit(blobs(8, 1))).strip();
    for (int length = 1; length < saved.length(); length++) {
      String part = saved.substring(0, length);
      assertThatThrownBy(() -> open(part, PLAIN), part)
          .isInstanceOf(InvalidDataException.class)
          .hasMessageContaining("cut off");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "\"version\": 2 @ \"version\": 3, \"novel\": [[1]] @ version 3, from a newer DeBaCl",
        "\"k\": 5, @ \"k\": 5, \"noise\": true, @ noise does not match",
        "debacl-model @ other @ not a saved DeBaCl model",
        "\"rows\": 20 @ \"rows\": 21 @ 'rows' must be 20",
        "\"labels\" @ \"labelz\" @ lacks a value for the key 'labels'",
        "\"columns\": 2 @ \"columns\": 3 @ damaged model",
        "\"parents\": [-1 @ \"parents\": [0 @ damaged model",
        "\"labels\": [ @ \"labels\": [0.5, @ 'labels' must be whole",
        "radius-density @ cubic @ 'level_map.form'"
      })
  void refusesANewerOrDamagedFile(String from, String to, String message) throws IOException {
    String damaged = save(PLAIN.fit(blobs(20, 2))).replace(from, to);
    assertThatThrownBy(() -> open(damaged, PLAIN))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining(message);
  }

  private static Points blobs(int rows, int columns) {
    Random random = new Random(rows);
    double[] values = new double[rows * columns];
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = random.nextGaussian() + 10 * (cell / columns % 2);
    }
    return Points.wrap(values, columns);
  }

  private static String results(Model model) throws IOException {
    return Reading.text(
        out -> {
          TreeWriter.writeCsv(model.unprunedTree(), out);
          TreeWriter.writeCsv(model.tree(), out);
          LabelWriter.of(model.clustering()).write(model.data(), out);
        });
  }

  private static String save(Model model) throws IOException {
    return Reading.text(out -> ModelFile.write(model, out));
  }

  private static Model open(String saved, Pipeline pipeline) {
    return ModelFile.read(
        new ByteArrayInputStream(saved.getBytes(StandardCharsets.UTF_8)), "model", pipeline);
  }
}
