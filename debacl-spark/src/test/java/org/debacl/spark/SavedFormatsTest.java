package org.debacl.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.Debacl;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.junit.jupiter.api.Test;

/** Each fixture was saved by the first release of its format, and must never be regenerated. */
class SavedFormatsTest {
  private static final double[][] POINTS =
      IntStream.range(0, 60)
          .mapToObj(row -> new double[] {20 * (row % 2) + row * 7 % 11, row * row % 13})
          .toArray(double[][]::new);

  @Test
  void formatOneOpensWhole() {
    String fixture = Path.of("src/test/resources/format-1").toAbsolutePath().toString();
    Sessions.spark();
    DebaclModel opened = DebaclModel.load(fixture);
    Model local = Debacl.builder().settings(opened.settings()).build().fit(POINTS);

    assertThat(opened.settings().k()).hasValue(5);
    assertThat(opened.clusterNodes()).hasSizeGreaterThan(1);
    assertThat(Sessions.nodes(opened.tree())).isEqualTo(Sessions.nodes(local.tree()));
    assertThat(Sessions.nodes(opened.unprunedTree()))
        .isEqualTo(Sessions.nodes(local.unprunedTree()));
    assertThat(Sessions.labels(opened.transform(Sessions.frame(POINTS, 3))))
        .isEqualTo(Sessions.labels(local.clustering()));
  }

  @Test
  void formatTwoOpensWhole() {
    Points data =
        Points.of(POINTS)
            .withWeights(IntStream.range(0, 60).mapToDouble(row -> 0.5 + row % 3).toArray());
    double[][] rows =
        Stream.concat(Stream.of(POINTS), Stream.of(new double[] {3.5, 2}, new double[] {90, 90}))
            .toArray(double[][]::new);
    Sessions.spark();

    DebaclModel opened =
        DebaclModel.load(Path.of("src/test/resources/format-2").toAbsolutePath().toString());
    Model local = Debacl.builder().settings(opened.settings()).build().fit(data);

    assertThat(opened.settings().toString())
        .contains("standardize", "multiscale:", "scale=25", "--noise");
    assertThat(Sessions.nodes(opened.unprunedTree()))
        .isEqualTo(Sessions.nodes(local.unprunedTree()));
    assertThat(Sessions.labels(opened.transform(Sessions.frame(rows, 3))))
        .isEqualTo(Sessions.labels(local.predict(rows)));
  }
}
