package org.debacl.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.debacl.Debacl;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Items;
import org.debacl.api.model.Model;
import org.debacl.api.spi.Metric;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Scale;
import org.debacl.io.DataReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HardFigureTest {
  private static final String BLUE = "#0072b2";

  @ParameterizedTest
  @EnumSource
  void hardDataGetsALegibleFigureAndAPage(HardData data) throws Exception {
    for (String estimator : List.of("geometric", "cd")) {
      Model model = Debacl.builder().estimator(estimator).build().fit(data.rows());
      Drawing drawing = new Drawing(Figure.of(model).withNodeIds(true));
      drawing.assertIsLegible();
      assertThat(drawing.extent(BLUE, 0).isEmpty()).as("no branch is drawn").isFalse();
      assertThat(drawing.extent(BLUE, 1).isEmpty()).as("no row is drawn").isFalse();
      new Drawing(Figure.of(model).withScale(Scale.ALPHA).withColoring(Coloring.DENSITY))
          .assertIsLegible();
      ByteArrayOutputStream page = new ByteArrayOutputStream();
      Explorer.of(model).write(page);
      assertThat(ExplorerTest.block(page, "meta") + ExplorerTest.block(page, "pruned-0"))
          .doesNotContain("NaN", "Infinity");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aTreeOfNoNodesSaysSo(Scale scale) throws Exception {
    Model model = Samples.fit(Samples.blobs(90, 2, 1)).withPruner("size-merge:gamma=1000");
    Drawing drawing = new Drawing(Figure.of(model).withScale(scale));
    drawing.assertIsLegible();
    assertThat(drawing.texts()).contains("No branch survived pruning.");
  }

  @Test
  void aVeryDeepTreeIsFoldedAndSaysSo() throws Exception {
    Drawing drawing = new Drawing(Figure.of(Samples.caterpillar(100_000)).withNodeIds(true));
    drawing.assertIsLegible();
    assertThat(drawing.texts())
        .contains("200,001 branches; the smallest are folded, leaving 299.", "−∞");
  }

  @ParameterizedTest
  @EnumSource
  void aTreeWithoutRowsIsDrawn(Scale scale) throws Exception {
    LevelSetTree tree = Samples.withoutRows(Samples.crater().unprunedTree());
    Figure figure =
        Figure.of(tree).withScale(scale).withMaxBranches(40).withColoredNodes(List.of(0));
    Drawing drawing = new Drawing(figure);
    drawing.assertIsLegible();
    assertThat(drawing.extent(BLUE, 0).isEmpty()).isFalse();
  }

  @Test
  void rowsWithoutCoordinatesGetTheTreeAlone() throws Exception {
    Items<String> words = Items.of(List.of("a", "bb", "ccc", "dddd"));
    Model model =
        Debacl.builder()
            .metric(Metric.of(String.class, (a, b) -> Math.abs(a.length() - b.length())))
            .build()
            .fit(words);
    assertThat(new Drawing(Figure.of(model)).texts()).contains("Mass α").doesNotContain("x1");
  }

  @ParameterizedTest
  @CsvSource({"quakes.csv,PC 1 (39%)", "smooth_phoneme.csv,Column", "fornix.csv,z"})
  void realDataIsLegibleOnEveryScale(String name, String axisTitle) throws Exception {
    Path file = Samples.ROOT.resolve("../shared/data").resolve(name);
    assumeTrue(Files.exists(file), "The shared data is absent.");
    DataReader reader = DataReader.automatic();
    Dataset data =
        switch (name) {
          case "fornix.csv" -> reader.withCurveId("id").read(file).data();
          case "quakes.csv" -> reader.read(file).data();
          default -> reader.withExcluded(List.of("label")).read(file).data();
        };
    Figure figure = Figure.of(Debacl.builder().build().fit(data)).withNodeIds(true);
    assertThat(new Drawing(figure).texts()).contains(axisTitle);
    for (Scale scale : Scale.values()) {
      new Drawing(figure.withPanels(Panels.TREE).withScale(scale)).assertIsLegible();
    }
  }
}
