package org.debacl.core.automatic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.debacl.core.automatic.DefaultsTest.cube;
import static org.debacl.core.automatic.DefaultsTest.gaussians;
import static org.debacl.core.automatic.DefaultsTest.rounded;

import java.util.List;
import java.util.Random;
import org.debacl.Debacl;
import org.debacl.PipelineBuilder;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.junit.jupiter.api.Test;

/** Each warning appears when it should, and the setting that it names cures it. */
class DiagnosticsTest {
  private final double[][] twoBlobs = gaussians(new Random(1), 2, 300, 2, 6);

  private static List<String> warnings(PipelineBuilder builder, Points points) {
    Model model = builder.build().fit(points);
    model.clustering();
    return model.warnings();
  }

  private static String warnings(PipelineBuilder builder, double[][] points) {
    return String.join("\n", warnings(builder, Points.of(points)));
  }

  @Test
  void aSoundResultHasNone() {
    assertThat(warnings(Debacl.builder(), twoBlobs)).isEmpty();
  }

  @Test
  void aSwampingColumnIsNamedAtAnyMagnitude() {
    for (double factor : new double[] {1000, 1e250}) {
      double[][] rows = gaussians(new Random(1), 2, 300, 2, 12);
      for (double[] row : rows) {
        row[1] *= factor;
      }
      Points points = Points.of(rows).withColumnNames(List.of("meters", "grams"));
      assertThat(warnings(Debacl.builder().k(10), points).get(0))
          .contains("Column 'grams'", "--transform standardize");
      assertThat(warnings(Debacl.builder().transform("standardize"), points)).isEmpty();
      assertThat(warnings(Debacl.builder().k(10).metric("cosine"), rows))
          .doesNotContain("standardize");
    }
  }

  @Test
  void aConstantColumnIsNotSwamped() {
    for (double[] row : twoBlobs) {
      row[1] = 3;
    }
    assertThat(warnings(Debacl.builder().k(10), twoBlobs)).doesNotContain("standardize");
  }

  @Test
  void oneClusterNamesThePrunerInUse() {
    double[][] blob = gaussians(new Random(1), 1, 300, 2, 0);
    assertThat(warnings(Debacl.builder().k(9), blob))
        .contains("one cluster", "--pruner significance:threshold=2.83");
    assertThat(warnings(Debacl.builder().gamma(400), twoBlobs)).contains("one cluster", "--gamma");
  }

  @Test
  void noClusterNamesTheStepToBlame() {
    assertThat(warnings(Debacl.builder().gamma(601), twoBlobs)).contains("no node", "--gamma");
    assertThat(warnings(Debacl.builder().labeler("upper-set:scale=mass,threshold=1"), twoBlobs))
        .contains("picked no rows", "--labeler");
  }

  @Test
  void aShatteredGraphAsksForMoreEdges() {
    double[][] square = cube(new Random(1), 1000, 2);
    assertThat(warnings(Debacl.builder().k(2), square)).contains("may be noise", "larger --k");
    assertThat(warnings(Debacl.builder().k(3).graph("mutual-knn").gamma(7), square))
        .contains("pruned away", "--graph knn");
  }

  @Test
  void coarseRoundingAsksForALargerK() {
    double[][] whole = rounded(gaussians(new Random(1), 2, 2000, 2, 6), 2);
    assertThat(warnings(Debacl.builder().k(13), whole)).contains("copies", "--k");
    assertThat(warnings(Debacl.builder().k(300), whole)).isEmpty();
    assertThat(warnings(Debacl.builder(), whole)).isEmpty();
  }

  @Test
  void theThresholdThatOneClusterSuggestsGivesTwo() {
    for (int seed = 0; seed < 5; seed++) {
      Model model = Debacl.builder().build().fit(cube(new Random(seed), 600, 2));
      assertThat(model.clustering().clusterCount()).isEqualTo(1);
      String pruner = model.warnings().get(0).replaceAll(".*--pruner ([^,]*),.*", "$1");
      assertThat(model.withPruner(pruner).clustering().clusterCount()).isEqualTo(2);
    }
  }

  @Test
  void theJitterThatStripesSuggestRemovesThem() {
    for (double[] row : twoBlobs) {
      row[0] = Math.rint(row[0]);
    }
    String warning = warnings(Debacl.builder().estimator("multiscale"), Points.of(twoBlobs)).get(0);
    assertThat(warning).contains("Column 1 is rounded", "--transform jitter:step=1,0.");
    assertThat(Debacl.builder().transform("jitter:step=1,0").build().fit(twoBlobs).tree().leaves())
        .hasSize(2);
  }
}
