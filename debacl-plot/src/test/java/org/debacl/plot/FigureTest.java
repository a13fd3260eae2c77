package org.debacl.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.debacl.Debacl;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.api.tree.Scale;
import org.debacl.io.DataReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FigureTest {
  private static final String BLUE = "#0072b2";
  private static final String RED = "#d55e00";
  private static final Model BLOBS = Samples.fit(Samples.blobs(300, 2, 1));

  @Test
  void theCratersRingIsShortOnLambdaAndTallestOnKappa() throws Exception {
    Figure figure = Figure.of(Samples.crater());
    Drawing lambda = new Drawing(figure);
    Drawing kappa = new Drawing(figure.withScale(Scale.KAPPA));

    Rectangle2D ring = lambda.extent(BLUE, 1);
    assertThat(ring.contains(lambda.extent(RED, 1))).as("the ring surrounds the core").isTrue();
    assertThat(ring.getWidth() / ring.getHeight()).as("it is round").isCloseTo(1, within(0.08));
    assertThat(lambda.extent(BLUE, 0).getHeight())
        .isLessThan(lambda.extent(RED, 0).getHeight() / 2);
    assertThat(kappa.extent(BLUE, 0).getHeight())
        .isGreaterThan(2 * kappa.extent(RED, 0).getHeight());
  }

  @Test
  void theLargerBranchIsLeftAndWider() throws Exception {
    Drawing drawing = new Drawing(Figure.of(BLOBS));
    assertThat(drawing.extent(BLUE, 0).getMaxX()).isLessThan(drawing.extent(RED, 0).getMinX());
    assertThat(drawing.extent(BLUE, 0).getWidth() / drawing.extent(RED, 0).getWidth())
        .isBetween(1.6, 2.1);
  }

  @Test
  void plainStyleHasNoColorAndOneAxis() throws Exception {
    Drawing drawing = new Drawing(Figure.of(BLOBS).withStyle(TreeStyle.PLAIN));
    assertThat(drawing.extent(BLUE, 0).isEmpty()).isTrue();
    assertThat(drawing.texts()).contains("Density λ").doesNotContain("Mass α");
  }

  @Test
  void lambdaAndAlphaCarryEachOtherAndKappaStandsAlone() throws Exception {
    Figure figure = Figure.of(BLOBS.tree());
    assertThat(new Drawing(figure).texts()).contains("Density λ", "Mass α");
    assertThat(new Drawing(figure.withScale(Scale.ALPHA)).texts()).contains("Density λ", "Mass α");
    assertThat(new Drawing(figure.withScale(Scale.KAPPA)).texts())
        .contains("Branch mass κ")
        .doesNotContain("Density λ", "Mass α");
  }

  @Test
  void chosenNodesReplaceTheClustersInBothPanels() throws Exception {
    int smaller = BLOBS.clustering().nodes().get(1).id();
    Drawing clusters = new Drawing(Figure.of(BLOBS));
    Drawing chosen =
        new Drawing(
            Figure.of(BLOBS).withColoredNodes(List.of(smaller)).withPalette(Palette.of("aa0000")));
    for (int half = 0; half < 2; half++) {
      assertThat(chosen.extent("#aa0000", half).getCenterX())
          .isCloseTo(clusters.extent(RED, half).getCenterX(), within(3.0));
      assertThat(chosen.extent(BLUE, half).isEmpty()).isTrue();
    }
    assertThat(chosen.texts()).contains("Node #" + smaller, "Background");
  }

  @Test
  void idsAreWrittenOnRequest() throws Exception {
    Figure figure = Figure.of(Samples.caterpillar(3)).withScale(Scale.KAPPA);
    assertThat(new Drawing(figure).texts()).doesNotContain("#3", "#4", "#5", "#6");
    assertThat(new Drawing(figure.withNodeIds(true)).texts()).contains("#3", "#4", "#5", "#6");
  }

  @Test
  void theCameraTurnsTheBox() throws Exception {
    Figure figure = Figure.of(Samples.fit(Samples.blobs(300, 3, 1)));
    Drawing front = new Drawing(figure.withCamera(-45, 10));
    Drawing back = new Drawing(figure.withCamera(135, 10));
    assertThat(front.extent(BLUE, 1).getCenterX()).isLessThan(front.extent(RED, 1).getCenterX());
    assertThat(back.extent(BLUE, 1).getCenterX()).isGreaterThan(back.extent(RED, 1).getCenterX());
    for (int azimuth = -180; azimuth < 180; azimuth += 45) {
      new Drawing(figure.withCamera(azimuth, azimuth / 2.0)).assertIsLegible();
    }
  }

  @Test
  void columnsChooseTheView() throws Exception {
    Figure figure = Figure.of(Samples.fit(Samples.blobs(300, 5, 1))).withPanels(Panels.DATA);
    assertThat(new Drawing(figure).texts()).anyMatch(text -> text.startsWith("PC 2"));
    assertThat(new Drawing(figure.withColumns(List.of("X4", "x2"))).texts()).contains("x4", "x2");
    assertThat(new Drawing(figure.withColumns(List.of("x3"))).texts()).contains("x3", "Rows");
    assertThat(new Drawing(figure.withView(DataView.CURVES)).texts()).contains("Column", "Value");
  }

  @Test
  void oneColumnIsAHistogramOnTheDensityAxis() throws Exception {
    Drawing drawing =
        new Drawing(
            Figure.of(Samples.fit(Samples.blobs(300, 1, 1)).withLabeler("first-k:k=2"))
                .withPanels(Panels.DATA));
    assertThat(drawing.texts()).contains("Density λ").doesNotContain("Rows");
    assertThat(drawing.extent(BLUE, 0).getHeight())
        .isGreaterThan(drawing.extent(RED, 1).getHeight());
  }

  @Test
  void densityShadesTheRowsAndNotTheTree() throws Exception {
    Drawing drawing = new Drawing(Figure.of(BLOBS).withColoring(Coloring.DENSITY));
    assertThat(drawing.extent(RED, 1).isEmpty()).isTrue();
    assertThat(drawing.extent(RED, 0).isEmpty()).isFalse();
    assertThat(drawing.texts()).filteredOn("Density λ"::equals).hasSize(2);
  }

  @Test
  void drawsStreamlines() throws Exception {
    Path file = Samples.ROOT.resolve("examples/fibers.csv");
    Model model =
        Debacl.builder().build().fit(DataReader.automatic().withCurveId("id").read(file).data());
    Drawing drawing = new Drawing(Figure.of(model));
    drawing.assertIsLegible();
    assertThat(drawing.texts()).contains("x", "y", "z");
    assertThat(drawing.extent(RED, 1).getHeight()).isGreaterThan(20);
  }

  @Test
  void usersTextStaysText() throws Exception {
    List<String> names = List.of("<b>&amp;]]>", "$\\frac{1}$ 1e5\u0000");
    Points points = Points.of(Samples.blobs(50, 2, 1)).withColumnNames(names);
    Figure figure = Figure.of(Debacl.builder().build().fit(points));
    Drawing drawing =
        new Drawing(figure.withTitle("</text><script>").withDataTitle("long ".repeat(99)));
    assertThat(drawing.texts()).contains("<b>&amp;]]>", "$\\frac{1}$ 1e5 ", "</text><script>");
    drawing.assertIsLegible();
  }

  @Test
  void theLabelsThatXChartDrawsAreTextToo() throws Exception {
    Drawing drawing = new Drawing(Figure.of(BLOBS).withPanels(Panels.DATA));
    assertThat(drawing.texts()).contains("x1", "x2", "0", "10", "Cluster 0", "Cluster 1");
  }

  @Test
  void aCurveIsOnePathAndNotASegmentForEachVertex() throws Exception {
    Figure figure = Figure.of(Samples.fit(Samples.blobs(150, 40, 1))).withView(DataView.CURVES);
    String svg = new String(Drawing.bytes(figure, ImageFormat.SVG), StandardCharsets.UTF_8);
    assertThat(svg.split("<path|<line").length).isBetween(150, 300);
  }

  @Test
  void aLegendThatDoesNotFitGivesWayToANote() throws Exception {
    Drawing drawing = new Drawing(Figure.of(BLOBS).withSize(300, 200));
    assertThat(drawing.texts()).contains("No room for the legend.").doesNotContain("Cluster 0");
    drawing.assertIsLegible();
  }

  @ParameterizedTest
  @EnumSource
  void bytesDependOnNeitherTimeNorLocale(ImageFormat format) throws Exception {
    byte[] first = Drawing.bytes(Figure.of(BLOBS), format);
    Locale original = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      assertThat(Drawing.bytes(Figure.of(BLOBS), format)).isEqualTo(first);
    } finally {
      Locale.setDefault(original);
    }
  }

  @Test
  void pngAndPdfHaveTheSizeAndTheSamePicture(@TempDir Path directory) throws Exception {
    Figure figure = Figure.of(BLOBS).withSize(500, 250).withDpi(144);
    figure.write(directory.resolve("a.PNG"));
    figure.write(directory.resolve("a.pdf"));
    BufferedImage png = ImageIO.read(directory.resolve("a.PNG").toFile());
    assertThat(List.of(png.getWidth(), png.getHeight())).containsExactly(1000, 500);
    try (PDDocument document = Loader.loadPDF(directory.resolve("a.pdf").toFile())) {
      BufferedImage pdf = new PDFRenderer(document).renderImage(0, 2);
      int different = 0;
      for (int pixel = 0; pixel < 500_000; pixel++) {
        int x = pixel % 1000;
        int y = pixel / 1000;
        different += Math.abs((png.getRGB(x, y) & 255) - (pdf.getRGB(x, y) & 255)) > 100 ? 1 : 0;
      }
      assertThat(different).isLessThan(1000);
    }
  }

  @Test
  void aFailureLeavesTheFileAlone(@TempDir Path directory) throws Exception {
    Path file = Files.writeString(directory.resolve("old.png"), "old");
    assertRefused(() -> Figure.of(BLOBS).withColumns(List.of("z")).write(file), "'z'", "x1, x2");
    assertThat(file).hasContent("old");
  }

  @Test
  void refusesWithTheRemedy() {
    Figure figure = Figure.of(BLOBS);
    assertRefused(() -> figure.write(Path.of("a.jpg")), "a.jpg", ".png");
    assertRefused(() -> figure.withFontFamily("No Such Font"), "No Such Font", "Serif");
    assertRefused(() -> figure.withCamera(0, Double.NaN), "elevation", "-90 to 90");
    assertRefused(() -> figure.withColoredNodes(List.of(99)), "no node 99");
    assertRefused(() -> Palette.parse("#12345"), "#12345", "okabe-ito");
    assertRefused(() -> new Drawing(figure.withSize(100, 100)), "too small", "font size");
    assertRefused(
        () -> Drawing.bytes(figure.withSize(9000, 9000), ImageFormat.PNG), "million pixels", "SVG");
    assertRefused(
        () -> new Drawing(Figure.of(BLOBS.tree()).withPanels(Panels.DATA)), "coordinates");
  }

  private static void assertRefused(ThrowingCallable call, String... phrases) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContainingAll(phrases);
  }
}
