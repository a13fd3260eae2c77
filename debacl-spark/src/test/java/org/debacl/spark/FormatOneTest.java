package org.debacl.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.debacl.Debacl;
import org.debacl.api.model.Model;
import org.junit.jupiter.api.Test;

/** The fixture was saved by release 1.0.0, and must never be regenerated. */
class FormatOneTest {
  private static final double[][] POINTS =
      IntStream.range(0, 60)
          .mapToObj(row -> new double[] {20 * (row % 2) + row * 7 % 11, row * row % 13})
          .toArray(double[][]::new);

  @Test
  void aSavedModelOpensWhole() {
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
}
