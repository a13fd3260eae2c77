package org.debacl.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.debacl.Debacl;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Points;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;

class DataChartTest {
  private static final double[][] ROWS = Samples.blobs(300, 2, 1);
  private static final Model BLOBS = Samples.fit(ROWS);

  private static double[] withoutGaps(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
  }

  /** Paints the chart as XChart's Swing panel does, and counts the pixels of a color. */
  private static long pixels(XYChart chart, Color color) {
    BufferedImage image = new BufferedImage(500, 400, BufferedImage.TYPE_INT_RGB);
    chart.paint(image.createGraphics(), 500, 400);
    return Arrays.stream(image.getRGB(0, 0, 500, 400, null, 0, 500))
        .filter(rgb -> rgb == color.getRGB())
        .count();
  }

  @Test
  void aSeriesHoldsTheForegroundOfACluster() {
    XYChart chart = Figure.of(BLOBS).withSize(500, 300).withDataTitle("Blobs").dataChart();
    Clustering clustering = BLOBS.clustering();
    assertThat(withoutGaps(chart.getSeries("Cluster 1").getYData()))
        .isNotEmpty()
        .containsExactly(
            IntStream.range(0, ROWS.length)
                .filter(row -> clustering.isForeground(row) && clustering.cluster(row) == 1)
                .mapToDouble(row -> ROWS[row][1])
                .toArray());
    assertThat(List.of(chart.getTitle(), chart.getXAxisTitle(), chart.getYAxisTitle()))
        .containsExactly("Blobs", "x1", "x2");
    assertThat(List.of(chart.getWidth(), chart.getHeight())).containsExactly(500, 300);
    assertThat(chart.getStyler().isLegendVisible()).isTrue();
  }

  @Test
  void restylingShowsAndLeavesTheFigureAlone() {
    Figure figure = Figure.of(BLOBS);
    XYChart chart = figure.dataChart();
    chart.getSeries("Cluster 0").setMarkerColor(Color.MAGENTA);
    assertThat(pixels(chart, Color.MAGENTA)).isGreaterThan(1000);
    assertThat(pixels(figure.dataChart(), Color.MAGENTA)).isZero();
  }

  @Test
  void theBarsOfAHistogramCountEveryRow() {
    XYChart chart =
        Figure.of(BLOBS).withColoredNodes(List.of()).withColumns(List.of("x2")).dataChart();
    assertThat(chart.getSeriesCollection())
        .extracting(XYSeries::getName)
        .containsExactly("Background");
    // Two corners of each bar are at its top.
    assertThat(Arrays.stream(withoutGaps(chart.getSeries("Background").getYData())).sum())
        .isEqualTo(2 * ROWS.length);
  }

  @Test
  void anAxisOfExtremeNumbersSaysHowItWasShiftedAndScaled() {
    double[][] rows = {{1e9, 0}, {1e9 + 0.002, 3e-170}};
    XYChart chart =
        Figure.of(Debacl.builder().build().fit(rows)).withColoredNodes(List.of()).dataChart();
    assertThat(chart.getXAxisTitle()).isEqualTo("(x1 − 1e9) / 0.001");
    assertThat(chart.getYAxisTitle()).isEqualTo("x2 / 1e−170");
    XYSeries series = chart.getSeries("Background");
    assertThat(withoutGaps(series.getXData())).containsExactly(new double[] {0, 2}, within(1e-3));
    assertThat(withoutGaps(series.getYData())).containsExactly(new double[] {0, 3}, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void hardDataCanBePainted(HardData data) {
    Figure figure =
        Figure.of(Debacl.builder().build().fit(data.rows())).withColoredNodes(List.of());
    XYChart chart = figure.withView(DataView.PCA).withLegend(false).dataChart();
    chart.getSeries("Background").setMarkerColor(Color.MAGENTA);
    assertThat(pixels(chart, Color.MAGENTA)).isPositive();
  }

  @Test
  void noTitleHasTheFormThatXChartReadsAsTex() {
    Points points = Points.of(ROWS).withColumnNames(List.of("$x^2$", "$"));
    XYChart chart =
        Figure.of(Debacl.builder().build().fit(points)).withDataTitle("$5 or 6$").dataChart();
    assertThat(List.of(chart.getXAxisTitle(), chart.getTitle()))
        .containsExactly("$x^2$ ", "$5 or 6$ ");
  }

  @Test
  void refusesWhatXChartCannotDraw() {
    assertThatThrownBy(Figure.of(Samples.fit(Samples.blobs(90, 3, 1)))::dataChart)
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContainingAll("three", "withColumns");
    assertThatThrownBy(Figure.of(BLOBS.tree())::dataChart)
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContaining("no coordinates");
  }
}
