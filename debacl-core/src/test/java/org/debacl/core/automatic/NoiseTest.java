package org.debacl.core.automatic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.debacl.core.automatic.DefaultsTest.cube;
import static org.debacl.core.automatic.DefaultsTest.gaussians;
import static org.debacl.core.automatic.DefaultsTest.joined;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.debacl.Debacl;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoiseTest {
  private static final double[][] STRAYS = {{500, 0}, {0, -40}};

  private final Random random = new Random(1);

  private static long noiseAmong(Clustering clustering, int from, int to) {
    return IntStream.range(from, to).filter(row -> clustering.cluster(row) < 0).count();
  }

  @ParameterizedTest
  @CsvSource({"estimator,multiscale", "ordering,kde", "ordering,knn-density"})
  void straysAreNoiseAndTailsAreNot(String kind, String component) {
    Model model =
        (kind.equals("ordering")
                ? Debacl.builder().ordering(component)
                : Debacl.builder().estimator(component))
            .noise(true)
            .build()
            .fit(joined(gaussians(random, 2, 500, 2, 9), STRAYS));
    Clustering clustering = model.clustering();
    assertThat(noiseAmong(clustering, 0, 1000)).isLessThan(3);
    assertThat(noiseAmong(clustering, 1000, 1002)).isEqualTo(2);
    assertThat(clustering.isForeground(1000)).isFalse();
    assertThat(model.clusterSummaries().stream().mapToInt(cluster -> cluster.size()).sum())
        .isEqualTo(1002 - (int) noiseAmong(clustering, 0, 1002));
    assertThat(model.predict(new double[][] {{0, 2.5}, {9, -2.5}, {0, 30}}).labels())
        .containsExactly(clustering.cluster(0), clustering.cluster(1), -1);
  }

  @Test
  void theFieldAroundAClusterIsNoiseForOldAndNewRows() {
    Model model =
        Debacl.builder().noise(true).build().fit(joined(gaussians(random, 1, 300, 2, 0), field()));
    assertThat(model.clustering().clusterCount()).isEqualTo(1);
    assertThat(noiseAmong(model.clustering(), 0, 300)).isLessThan(30);
    assertThat(noiseAmong(model.clustering(), 300, 2300)).isGreaterThan(1950);
    assertThat(noiseAmong(model.predict(gaussians(random, 1, 300, 2, 0)), 0, 300)).isLessThan(30);
    assertThat(noiseAmong(model.predict(field()), 0, 2000)).isGreaterThan(1950);
  }

  private double[][] field() {
    double[][] field = cube(random, 2000, 2);
    for (double[] row : field) {
      Arrays.setAll(row, column -> 80 * row[column] - 40);
    }
    return field;
  }

  @Test
  void evenlySpreadRowsAreOneClusterWithoutNoise() {
    assertThat(Debacl.builder().noise(true).build().fit(field()).clustering().labels())
        .containsOnly(0);
  }

  @Test
  void aFittedModelCanTurnNoiseOnAndOff() {
    Model plain = Debacl.builder().build().fit(joined(gaussians(random, 2, 200, 2, 9), STRAYS));
    assertThat(plain.clustering().labels()).doesNotContain(-1);
    Model marked = plain.with(Settings.automatic().withNoise(true));
    assertThat(marked.withLabeler("first-k:k=2").clustering().labels()).endsWith(-1, -1);
    assertThat(marked.with(Settings.automatic().withNoise(false)).clustering().labels())
        .isEqualTo(plain.clustering().labels());
  }
}
