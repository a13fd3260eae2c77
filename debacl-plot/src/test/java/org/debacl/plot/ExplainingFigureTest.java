package org.debacl.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.debacl.Debacl;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.model.Variable;
import org.debacl.api.tree.Level;
import org.debacl.api.tree.Scale;
import org.debacl.plot.layout.Tick;
import org.debacl.plot.layout.TreeLayout;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.XYChart;

/** What a figure says beyond the clusters: support, profiles and the user's own columns. */
class ExplainingFigureTest {
  private static final double[][] POINTS = Samples.blobs(300, 2, 1);
  private static final Model BLOBS = Samples.fit(POINTS);
  private static final Variable KIND =
      Variable.ofLabels(
          "kind",
          IntStream.range(0, 300).mapToObj(row -> List.of("<a>", "$b$", "").get(row % 3)).toList());
  private static final Variable AGE =
      Variable.ofNumbers(
          "age",
          IntStream.range(0, 300).mapToDouble(row -> row == 7 ? Double.NaN : 1000 + row).toArray());

  private static List<String> texts(Figure figure) throws Exception {
    Drawing drawing = new Drawing(figure);
    drawing.assertIsLegible();
    return drawing.texts().stream().map(String::strip).toList();
  }

  @Test
  void theTreeShowsSupportAndSignificance() throws Exception {
    Model joined = Debacl.builder().k(15).estimator("cd").gamma(45).build().fit(POINTS);
    assertThat(
            texts(
                Figure.of(joined)
                    .withSupport(joined.resample(4, 0))
                    .withSignificance(true)
                    .withNodeIds(true)))
        .contains("100%", "#1", "#2")
        .anyMatch(text -> text.matches("[\\d.]+×"));
    assertThatThrownBy(() -> Figure.of(BLOBS).withSupport(joined.resample(1, 0)))
        .hasMessageContaining("another tree");
  }

  @Test
  void anyVariableGivesColorsOrAnAxis() throws Exception {
    assertThat(texts(Figure.of(BLOBS).withColoring(KIND)))
        .contains("<a>", "$b$", "(no value)")
        .doesNotContain("Cluster 0");
    assertThat(texts(Figure.of(BLOBS).withColoring(AGE))).contains("age", "1200");
    assertThat(
            texts(
                Figure.of(BLOBS)
                    .withVariables(List.of(KIND, AGE))
                    .withColumns(List.of("age", "kind"))))
        .contains("age", "kind (0 $b$, 1 <a>)", "199 of 300 rows are drawn.");
  }

  @Test
  void theHeatMapHasEachClustersMedians() throws Exception {
    List<String> medians =
        BLOBS.profiles(List.of(AGE)).stream()
            .flatMap(profile -> profile.traits().stream())
            .map(trait -> Level.of(trait.inCluster()).format(3).replace('-', '−'))
            .toList();
    assertThat(texts(Figure.of(BLOBS).withVariables(List.of(AGE, KIND)).withPanels(Panels.PROFILE)))
        .contains("x1", "x2", "age")
        .containsAll(medians);
    assertThatThrownBy(
            () -> texts(Figure.of(BLOBS.withLabeler("first-k:k=1")).withPanels(Panels.PROFILE)))
        .hasMessageContaining("two or more clusters");
  }

  @Test
  void fiftyClustersHaveTheirOwnColorsAndNumbers() throws Exception {
    Random random = new Random(1);
    double[][] points = new double[1000][];
    Arrays.setAll(
        points,
        row ->
            new double[] {
              30 * (row % 10) + random.nextGaussian(), 50 * (row / 10 % 5) + random.nextGaussian()
            });
    Model model = Debacl.builder().k(12).gamma(12).build().fit(points);
    assertThat(texts(Figure.of(model).withPanels(Panels.DATA)))
        .containsAll(IntStream.range(0, 50).mapToObj(Integer::toString).toList());
    assertThat(Palette.OKABE_ITO.colorsFor(50))
        .hasSize(50)
        .doesNotHaveDuplicates()
        .startsWith("#0072b2");
  }

  @Test
  void aMapHasItsLongitudeAcrossAndAxesCanBeRenamed() {
    Figure map =
        Figure.of(
            Debacl.builder()
                .build()
                .fit(Points.of(POINTS).withColumnNames(List.of("Lat", "lon_deg"))));
    assertThat(map.dataChart().getXAxisTitle()).isEqualTo("lon_deg");
    XYChart renamed = map.withAxisTitles(List.of("", "North")).dataChart();
    assertThat(List.of(renamed.getXAxisTitle(), renamed.getYAxisTitle()))
        .containsExactly("lon_deg", "North");
  }

  @Test
  void massTicksAreRound() {
    assertThat(TreeLayout.of(Samples.crater().tree()).secondTicks(Scale.LAMBDA, 6))
        .extracting(Tick::label)
        .hasSizeGreaterThan(3)
        .allMatch(label -> label.matches("[01]|0\\.(\\d|9+|0+1)"));
  }

  @Test
  void aWholeWeightDrawsAsCopies() throws Exception {
    double[][] points = Samples.blobs(300, 1, 1);
    Pipeline pipeline = Debacl.builder().k(30).gamma(90).build();
    Model weighted =
        pipeline.fit(
            Points.of(points)
                .withWeights(
                    IntStream.range(0, 300).mapToDouble(row -> row % 3 == 0 ? 3 : 1).toArray()));
    Model repeated =
        pipeline.fit(
            IntStream.range(0, 900)
                .filter(i -> i < 300 || i % 3 == 0)
                .mapToObj(i -> points[i % 300])
                .toArray(double[][]::new));
    assertThat(Drawing.bytes(Figure.of(weighted), ImageFormat.PNG))
        .isEqualTo(Drawing.bytes(Figure.of(repeated), ImageFormat.PNG));
  }
}
