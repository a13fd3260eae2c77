package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.debacl.cli.Outcome.debacl;
import static org.debacl.cli.Outcome.piped;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.debacl.Debacl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreeCommandTest {
  @TempDir Path directory;

  private static Outcome tree(String flags) {
    return piped(Fixtures.blobsCsv(), (Object[]) ("tree - " + flags).split(" ", -1)).succeeded();
  }

  private static String settingsOf(Outcome outcome) {
    return outcome.err().lines().filter(line -> line.startsWith("Settings: ")).findAny().orElse("");
  }

  @Test
  void printsTheLibrarysTree() {
    Outcome outcome = tree("--k 8 --gamma 15");
    assertThat(outcome.out())
        .isEqualTo(Debacl.builder().k(8).gamma(15).build().fit(Fixtures.blobs()).tree().toString());
    assertThat(outcome.err()).contains("120 rows", "x, y", "3 roots", "--k 8", "gamma=15");
  }

  @Test
  void writesCsvAndJson() {
    assertThat(tree("--k 8 --gamma 20 --format csv").column("size")).startsWith("60", "40", "20");
    assertThat(tree("--k 8 --gamma 20 --format JSON").out()).contains("\"rows\": 120");
  }

  @Test
  void takesTheFormatFromTheFileNameUnlessTold() {
    Path csv = directory.resolve("tree.csv");
    assertThat(piped(Fixtures.blobsCsv(), "tree", "-", "-o", csv).succeeded().out()).isEmpty();
    assertThat(csv).hasContent(tree("--format csv").out());
    piped(Fixtures.blobsCsv(), "tree", "-", "-o", csv, "--format", "json").succeeded();
    assertThat(csv).hasContent(tree("--format json").out());
  }

  @Test
  void readsKBelowOneAsAShare() {
    assertThat(settingsOf(tree("--k 0.1"))).contains("--k 12 ");
  }

  @Test
  void chainsShortFormsInTheOrderGiven() {
    assertThat(settingsOf(tree("--pruner significance --gamma 5 --pruner size-merge:gamma=6")))
        .containsSubsequence("--pruner significance", "gamma=5", "gamma=6");
    assertThat(settingsOf(tree("--gamma 5"))).containsOnlyOnce("--pruner");
    assertThat(tree("--standardize").out())
        .isEqualTo(tree("--transform standardize").out())
        .isNotEqualTo(tree("--threads 1").out());
  }

  @Test
  void theSettingsShownGiveTheSameTreeAgain() {
    Outcome automatic = tree("--standardize --ordering kde");
    String flags = settingsOf(automatic).substring("Settings: ".length());
    assertThat(tree(flags + " --threads 1").out()).isEqualTo(automatic.out());
  }

  @Test
  void shortensLongListsInTheSettings() {
    String row = "1,2,3" + ",4".repeat(21) + "\n";
    String scaled = "--transform=standardize:scale=1" + ",1".repeat(23);
    Outcome outcome = piped(row + row.replace('1', '9'), "tree", "-", "--no-header", scaled);
    assertThat(settingsOf(outcome)).contains("center=5,2,3,...(24 in all)");
  }

  @Test
  void aQuietRunKeepsOnlyWarnings() {
    Outcome outcome = piped(Fixtures.blobsCsv() + "NA,1\n", "tree", "-", "--quiet").succeeded();
    assertThat(outcome.err().lines()).isNotEmpty().allMatch(line -> line.startsWith("Warning: "));
  }

  @Test
  void aColumnThatAComponentNamesIsNoCoordinate() {
    Outcome outcome = tree("--ordering column:name=y --k 8 --gamma 20 --format csv");
    assertThat(outcome.err()).contains("using 1 column: x.");
    assertThat(outcome.column("start_level")).startsWith("-inf");
  }

  @Test
  void aDistanceMatrixGivesTheTreeOfItsPoints() {
    double[][] points = Fixtures.blobs();
    double[][] matrix =
        Stream.of(points)
            .map(a -> Stream.of(points).mapToDouble(b -> Math.abs(a[0] - b[0])).toArray())
            .toArray(double[][]::new);
    Outcome outcome =
        piped(Fixtures.csv("", matrix), "tree", "-", "--metric=precomputed", "--k=8", "--gamma=3");
    assertThat(outcome.succeeded().out())
        .isEqualTo(tree("--columns x --k 8 --gamma 3 --ordering pseudo-density").out());
  }

  @Test
  void flagsWinOverTheConfiguration() {
    Path data = Fixtures.write(directory.resolve("data.csv"), Fixtures.blobsCsv());
    String json = "{\"k\": 5, \"gamma\": 7, \"metric\": \"manhattan\"}";
    Path config = Fixtures.write(directory.resolve("config.json"), json);
    for (Outcome outcome :
        List.of(
            debacl("tree", data, "--config", config, "--k", 9),
            piped(json, "tree", data, "--config", "-", "--k", 9))) {
      assertThat(settingsOf(outcome)).contains("--k 9 ", "gamma=7", "manhattan");
    }
  }
}
