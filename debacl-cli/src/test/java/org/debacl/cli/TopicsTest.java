package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.debacl.cli.Outcome.debacl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example's row i is of topic i % 12, and four topics in turn make a theme. */
class TopicsTest {
  private static final Path DATA = Fixtures.ROOT.resolve("examples/topics.npy");

  private static Path model;
  private static Outcome fitted;

  @BeforeAll
  static void fitAndSave(@TempDir Path directory) {
    model = directory.resolve("model.json");
    fitted = debacl("cluster", DATA, "--metric=cosine", "--save", model).succeeded();
  }

  @Test
  void findsTheTopicsAndSaysHow() {
    List<String> clusters = fitted.column("cluster");
    assertThat(clusters.subList(0, 12)).doesNotHaveDuplicates();
    assertThat(clusters.subList(12, 1200)).isEqualTo(clusters.subList(0, 1188));
    assertThat(fitted.err()).contains("Levels describe the embedding", "embed:metric=cosine");
  }

  @Test
  void theSavedModelIsSmallAndPlacesRowsAsTheFitDid() throws IOException {
    assertThat(Files.size(model)).isLessThan(Files.size(DATA) * 8 / 5);
    assertThat(debacl("predict", model, DATA).succeeded().out()).isEqualTo(fitted.out());
  }

  @Test
  void givesTheThemesByTheirNumberOrTheirSize() {
    List<String> themes = debacl("cluster", "--model", model, "--clusters=3").column("cluster");
    assertThat(List.of(themes.get(0), themes.get(4), themes.get(8))).doesNotHaveDuplicates();
    for (int row = 0; row < themes.size(); row++) {
      assertThat(themes.get(row)).isEqualTo(themes.get(row % 12 / 4 * 4));
    }
    assertThat(debacl("cluster", "--model", model, "--min-size=350").column("cluster"))
        .isEqualTo(themes);
    debacl("cluster", "--model", model, "--clusters=0").failedWith(2, "--clusters is 0");
  }

  @Test
  void aSavedLeastSizeGivesWayToASmallerOne(@TempDir Path directory) {
    Path coarse = directory.resolve("coarse.json");
    debacl("cluster", "--model", model, "--min-size=350", "--save", coarse).succeeded();
    assertThat(Set.copyOf(debacl("cluster", "--model", coarse, "--min-size=50").column("cluster")))
        .hasSize(12);
  }
}
